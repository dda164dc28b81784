import { HttpError } from '@atomicjs/errors'
import { JOB_STATES } from '@atomicjs/queue'
import type { PanelRequest } from '../panel-request.ts'

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const filter = {
    state: filters.choice('state', JOB_STATES),
    queue: filters.text('queue'),
    name: filters.text('name'),
    cursor: filters.text('before'),
  }
  const [{ jobs, next }, queues, workers] = await Promise.all([
    app.queue.list(filter),
    app.queue.stats(),
    app.queue.workers(),
  ])
  const counted = queues.filter(({ queue }) => !filter.queue || queue === filter.queue)

  request.show('queue', {
    driver: app.config.get('QUEUE.driver'),
    totals: Object.fromEntries(
      JOB_STATES.map((state) => [state, counted.reduce((sum, each) => sum + each[state], 0)]),
    ),
    queues,
    workers,
    names: app.queue.names,
    jobs: jobs.map(
      ({
        id,
        name,
        queue,
        state,
        attempt,
        attempts,
        progress,
        createdAt,
        runAt,
        startedAt,
        finishedAt,
        errors,
      }) => {
        const last = errors.at(-1)
        const error = last ? app.log.redactor.text(last.message).slice(0, 300) : null
        return {
          id,
          name,
          queue,
          state,
          attempt,
          attempts,
          progress,
          createdAt,
          runAt,
          startedAt,
          finishedAt,
          error,
        }
      },
    ),
    next: next ?? null,
  })
}

export async function show(request: PanelRequest): Promise<void> {
  const { app } = request
  const job = await app.queue.find(request.id)
  if (!job) throw new HttpError(404, 'There is no such job. It may have been pruned or deleted.')
  const { key, ...rest } = job
  // The de-duplication key is passed under another name, as the redactor masks any field called `key`.
  request.show('job', { job: app.log.redactor.value({ ...rest, uniqueBy: key }) })
}

export function retry(request: PanelRequest): Promise<void> {
  const { app, id } = request
  return request.act('job_retried', { job: id }, '/queue', async () => {
    await app.queue.retry(id)
    return 'The job will run again.'
  })
}

export function cancel(request: PanelRequest): Promise<void> {
  const { app, id } = request
  return request.act('job_cancelled', { job: id }, '/queue', async () =>
    (await app.queue.cancel(id)) === 'cancelled'
      ? 'The job is cancelled.'
      : 'The job has been asked to stop.',
  )
}

export function remove(request: PanelRequest): Promise<void> {
  const { app, id } = request
  return request.act('job_deleted', { job: id }, '/queue', async () => {
    await app.queue.delete(id)
    return 'The job is deleted.'
  })
}
