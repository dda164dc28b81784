import type { App, Terminal } from '@atomicjs/core'
import { ConnectionError } from '@atomicjs/database'
import { messageOf } from '../jobs/errors.ts'
import { queueSettings } from '../queue-settings.ts'
import type { JobEvent } from '../worker-context.ts'
import { workerService } from '../worker/worker-service.ts'

interface Options {
  queue: string | undefined
  concurrency: number | undefined
  stopWhenEmpty: boolean
  quiet: boolean
}

export async function work(
  app: App,
  terminal: Terminal,
  { queue, concurrency, stopWhenEmpty, quiet }: Options,
): Promise<void> {
  const settings = app.settings(queueSettings)
  const queues = queue?.split(',').map((name) => name.trim()) ?? settings.queues
  if (!quiet) narrate(app, terminal)
  if (stopWhenEmpty) {
    let drained: Promise<void> | undefined
    const start = (): Promise<void> =>
      (drained = app.queue.drain({ queues, concurrency, signal: app.stopping }))
    return app.start({ start, stop: () => drained?.catch(() => {}) })
  }
  // A server that is away may come back, but a missing table will not.
  await app.queue.workers().catch((error: unknown) => {
    if (!(error instanceof ConnectionError)) throw error
    terminal.warn(`${error.message} The worker keeps trying.`)
  })
  await app.start(workerService(app, { queues, concurrency }))
  terminal.line(
    `Working on ${queues.join(', ') || 'all queues'} with the ${settings.driver} driver. Ctrl-C lets running jobs finish.`,
  )
  await app.stopped
}

function narrate(app: App, terminal: Terminal): void {
  const say = (state: string, { name, id }: JobEvent, error?: unknown): void => {
    const reason = error === undefined ? '' : `  ${app.log.redactor.text(messageOf(error)).slice(0, 300)}`
    terminal.line(`${new Date().toISOString()}  ${state.padEnd(9)}  ${name}  ${id}${reason}`)
  }
  app.events.on('job.completed', (job) => say('completed', job))
  app.events.on('job.cancelled', (job) => say('cancelled', job))
  app.events.on('job.retrying', (job) => say('retrying', job, job.error))
  app.events.on('job.failed', (job) => say('failed', job, job.error))
}
