import type { App, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { JobFilter } from '../drivers/driver.ts'
import type { JobRecord } from '../jobs/job-record.ts'

interface Options extends JobFilter {
  id: string | undefined
  limit: number
  json: boolean
}

export async function monitor(
  { queue, log }: App,
  terminal: Terminal,
  { id, json, ...filter }: Options,
): Promise<void> {
  const masked = (job: JobRecord): JobRecord => ({
    ...job,
    data: log.redactor.value(job.data),
    result: log.redactor.value(job.result),
  })
  if (id) {
    const job = await queue.find(id)
    if (!job) throw new AtomicError(`There is no job "${id}". List jobs with queue/monitor --state failed.`)
    return json ? terminal.json(masked(job)) : showJob(terminal, masked(job))
  }
  if (filter.state ?? filter.name) {
    const { jobs, next } = await queue.list(filter)
    if (json) return terminal.json(jobs.map(masked))
    terminal.table(jobs.map(toRow), 'No job matches.')
    return next ? terminal.line('There are older ones too. Raise --limit to see more.') : undefined
  }

  const [all, workers] = await Promise.all([queue.stats(), queue.workers()])
  const queues = all.filter((stats) => !filter.queue || stats.queue === filter.queue)
  if (json) return terminal.json({ queues, workers })
  terminal.table(
    queues.map(({ oldestWait, ...counts }) => ({
      ...counts,
      'oldest wait': counts.pending > counts.delayed ? span(oldestWait) : '',
    })),
    'There are no jobs.',
  )
  terminal.line()
  terminal.table(
    workers.map(({ id: worker, queues, running, startedAt }) => ({
      worker,
      queues: queues.join(', '),
      running,
      up: span((Date.now() - startedAt.getTime()) / 1000),
    })),
    'No worker is running. Start one with "atomic queue/worker".',
  )
}

function toRow({ id, name, queue, state, attempt, attempts, createdAt, errors }: JobRecord): object {
  const error = errors.at(-1)?.message.slice(0, 60) ?? ''
  return {
    id,
    name,
    queue,
    state,
    attempt: `${attempt}/${attempts}`,
    pushed: createdAt.toISOString(),
    'last error': error,
  }
}

function showJob(terminal: Terminal, job: JobRecord): void {
  terminal.line(
    `${job.name} on ${job.queue} is ${job.state}, after ${job.attempt} of ${job.attempts} attempts.`,
  )
  const { data, result, runAt, requestId, progress, note } = job
  for (const [name, value] of Object.entries({
    data,
    result,
    runAt,
    requestId,
    progress: progress || undefined,
    note,
  })) {
    if (value !== undefined) terminal.line(`${name}: ${JSON.stringify(value).slice(0, 2000)}`)
  }
  terminal.line()
  terminal.table(
    job.timeline.map(({ at, type, worker, message }) => ({
      at: at.toISOString(),
      event: type,
      detail: message?.slice(0, 200) ?? worker ?? '',
    })),
  )
  const stack = job.errors.at(-1)?.stack
  if (stack) terminal.line(`\n${stack}`)
}

function span(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`
}
