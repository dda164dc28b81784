import { within } from '@atomicjs/core/internal'
import { HttpError } from '@atomicjs/errors'
import { messageOf } from '../../outage.ts'
import { duration } from '../format.ts'
import type { PanelRequest } from '../panel-request.ts'

const WAIT_SECONDS = 1.5

export async function list(request: PanelRequest): Promise<void> {
  const { scheduler, log } = request.app
  request.show('schedule', { tasks: log.redactor.value(await scheduler.status()) })
}

export function run(request: PanelRequest): Promise<void> {
  const { app, req } = request
  const { name } = req.body as { name?: unknown }
  return request.act('task_run', { task: name }, '/schedule', async () => {
    if (typeof name !== 'string' || !app.scheduler.names.includes(name))
      throw new HttpError(404, 'No scheduled task has that name.')

    const running = app.scheduler.run(name).catch((error: unknown) => {
      app.errors.report(error, { task: name })
      return { state: 'failed', error, duration: 0 } as const
    })
    const result = await within(WAIT_SECONDS, () => running).catch(() => undefined)
    if (!result) return `${name} is running. Its result will be shown here.`
    if (result.state === 'skipped')
      throw new HttpError(409, `${name} is already running, and may not overlap.`)
    if (result.state === 'succeeded') return `${name} succeeded in ${duration(result.duration * 1000)}.`
    await request.audit('task_run', { task: name })
    throw new HttpError(
      422,
      `${name} failed: ${app.log.redactor.text(messageOf(result.error)).slice(0, 300)}`,
    )
  })
}
