import { Controller } from '@atomicjs/core'
import { wantsJson } from '@atomicjs/errors'
import demoReport from './job.ts'

const LAST_JOB = 'demoReport'

export class DemoReportController extends Controller {
  async start(): Promise<void> {
    const { app, req, res } = this
    const userUuid = req.auth.user?.uuid ?? ''
    const session = app.sessions.of(req)
    // With a key, pressing the button again finds the job that is still running.
    session.set(LAST_JOB, await app.queue.push(demoReport, { userUuid }, { key: `demo-report:${userUuid}` }))
    if (wantsJson(req)) return this.show()
    session.flash('success', req.t('The job is queued.'))
    res.redirect(303, app.router.url('dashboard'))
  }

  /** Where the job stands, for a page that has just connected and may have missed some broadcasts. */
  async show(): Promise<void> {
    const id = this.app.sessions.of(this.req).get<string>(LAST_JOB)
    const job = id === null ? undefined : await this.app.queue.find(id)
    const stopped = !job || job.state === 'failed' || job.state === 'cancelled'
    this.res.json({ percent: stopped ? null : (job.progress ?? 0) })
  }
}
