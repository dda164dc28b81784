import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '@atomicjs/core'
import type { Job, ListOptions } from '@atomicjs/queue'
import { gate, runner, until } from '../runner.ts'
import { aborted, reaches, steps, total, type QueueSuite } from './support.ts'

export function inspectionTests(suite: QueueSuite): void {
  const { test, expect } = runner()
  const fail = (): Promise<never> => Promise.reject(Object.assign(new Error('Broken.'), { permanent: true }))
  const start = (...jobs: Job[]): Promise<App> =>
    suite.start(
      suite.defineJob('fine', () => {}),
      suite.defineJob('broken', fail),
      ...jobs,
    )

  test('cancels waiting jobs, which can then be retried', async () => {
    const app = await start()
    const ids = [await app.queue.push('fine'), await app.queue.push('fine', null, { delay: 600 })] as const
    for (const id of ids) expect(await app.queue.cancel(id)).toBe('cancelled')
    await app.queue.drain()
    expect(await total(app, 'cancelled')).toBe(2)
    expect(steps(await app.queue.find(ids[0]))).toEqual(['pushed', 'cancelled'])
    await expect(app.queue.cancel(ids[0])).rejects.toMatchObject({
      status: 409,
      message: expect.stringContaining('is cancelled'),
    })

    for (const id of ids) await app.queue.retry(id)
    await app.queue.drain()
    for (const id of ids)
      expect(steps(await app.queue.find(id))).toEqual(['pushed', 'retried', 'started', 'completed'])
  })

  test('cancels a job that runs in another process once its handler has stopped, and does not retry it', async () => {
    const [heard, cleanedUp] = [gate(), gate()]
    const long = suite.defineJob(
      'long',
      (_, { signal }) => aborted(signal).finally(() => (heard.open(), cleanedUp.opened)),
      { backoff: 0 },
    )
    const [web, worker] = [await start(long), await start(long)]
    await worker.queue.work()
    const id = await web.queue.push(long)
    await reaches(web, id, 'running')
    await expect(web.queue.delete(id)).rejects.toThrow('is running. Cancel it')

    expect(await web.queue.cancel(id)).toBe('cancel_requested')
    await heard.opened
    expect(await web.queue.stats()).toMatchObject([{ running: 0, cancel_requested: 1 }])
    expect((await web.queue.list({ state: 'cancel_requested' })).jobs).toMatchObject([{ id }])
    cleanedUp.open()
    const job = await reaches(web, id, 'cancelled')
    expect([job.attempt, steps(job)]).toEqual([1, ['pushed', 'started', 'cancel_requested', 'cancelled']])
  })

  test('a job that fails before its worker hears of the cancellation is not retried either', async () => {
    const release = gate()
    const racing = suite.defineJob(
      'racing',
      () => release.opened.then(() => Promise.reject(new Error('No.'))),
      {
        backoff: 0,
      },
    )
    const [web, worker] = [await start(racing), await start(racing)]
    const id = await web.queue.push(racing)
    await worker.queue.work({ poll: 60, lease: 600 })
    await reaches(web, id, 'running')
    await web.queue.cancel(id)
    release.open()
    expect(await reaches(web, id, 'cancelled')).toMatchObject({ attempt: 1, errors: [{ message: 'No.' }] })
  })

  test('a retry gives a failed job all its attempts again and keeps its errors', async () => {
    const app = await start(
      suite.defineJob('twice', () => Promise.reject(new Error('No.')), { attempts: 2, backoff: 0 }),
    )
    const id = await app.queue.push('twice')
    await expect(app.queue.retry(id)).rejects.toThrow('is pending. Only a failed or cancelled job')
    await app.queue.drain()
    const results = await Promise.allSettled([app.queue.retry(id), app.queue.retry(id)])
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    expect(await app.queue.stats()).toMatchObject([{ pending: 1, delayed: 0, failed: 0 }])
    await app.queue.drain()
    expect((await app.queue.find(id))?.errors.map(({ attempt }) => attempt)).toEqual([1, 2, 1, 2])
  })

  test('counts by queue and state, with the oldest wait', async () => {
    const app = await start()
    await app.queue.pushMany('fine', [1, 2])
    await app.queue.push('broken')
    await app.queue.drain()
    const before = Date.now()
    await app.queue.push('fine', null, { priority: -5 })
    await sleep(100)
    await app.queue.push('fine', null, { priority: 5 })
    await app.queue.push('fine', null, { delay: 600, queue: 'later' })

    const none = {
      pending: 0,
      running: 0,
      cancel_requested: 0,
      cancelled: 0,
      completed: 0,
      failed: 0,
      delayed: 0,
    }
    const stats = await app.queue.stats()
    expect(stats).toEqual([
      { ...none, queue: 'default', pending: 2, completed: 2, failed: 1, oldestWait: expect.any(Number) },
      { ...none, queue: 'later', pending: 1, delayed: 1, oldestWait: 0 },
    ])
    expect(stats[0]?.oldestWait).toBeGreaterThanOrEqual(0.099)
    expect(stats[0]?.oldestWait).toBeLessThanOrEqual((Date.now() - before) / 1000)
  })

  test('lists the newest first, filtered and in pages, among thousands', async () => {
    const app = await start()
    const failed = await app.queue.pushMany('broken', [1, 2, 3], { queue: 'old' })
    await app.queue.drain()
    const early = await app.queue.pushMany('fine', [1, 2, 3], { queue: 'old', delay: 600 })
    const many = await app.queue.pushMany('fine', Array(5000).fill(0))
    const pages = async (filter: ListOptions, most = Infinity): Promise<string[][]> => {
      const found: string[][] = []
      for (let cursor: string | undefined; found.length < most;) {
        const { jobs, next } = await app.queue.list({ ...filter, limit: 2, cursor })
        found.push(jobs.map(({ id }) => id))
        if (!(cursor = next)) break
      }
      return found
    }
    const inPages = ([a, b, c]: string[]): unknown => [[c, b], [a]]

    expect((await pages({}, 2)).flat()).toEqual(many.slice(-4).reverse())
    expect((await pages({ state: 'pending' }, 2)).flat()).toEqual(many.slice(-4).reverse())
    expect(await pages({ state: 'failed' })).toEqual(inPages(failed))
    expect(await pages({ name: 'broken' })).toEqual(inPages(failed))
    expect(await pages({ state: 'pending', queue: 'old' })).toEqual(inPages(early))
    expect(await pages({ state: 'pending', name: 'broken' })).toEqual([[]])
    expect(await pages({ queue: "' or 1\0" })).toEqual([[]])
  })

  test('deletes a job, and prunes the finished ones that are old enough', async () => {
    const app = await start()
    const [done = ''] = await app.queue.pushMany('fine', Array(1100).fill(0))
    await app.queue.push('broken')
    await app.queue.drain({ concurrency: 100 })
    const [waiting, cancelled = '', deleted = ''] = await app.queue.pushMany('fine', [1, 2, 3])
    await app.queue.cancel(cancelled)
    await app.queue.delete(deleted)
    await expect(app.queue.delete(deleted)).rejects.toMatchObject({ status: 404 })

    expect(await app.queue.prune()).toBe(0)
    expect(await app.queue.prune({ keepCompleted: 0 })).toBe(1100)
    expect(await app.queue.find(done)).toBeUndefined()
    expect(await app.queue.prune({ keepFailed: 0 })).toBe(2)
    expect((await app.queue.list()).jobs).toMatchObject([{ id: waiting }])
  })

  test('shows a worker while it lives', async () => {
    const [web, other] = [await start(), await start()]
    const worker = await other.queue.work({ queues: ['mail'], concurrency: 3 })
    const shown = await until(async () => (await web.queue.workers())[0])
    expect(shown).toMatchObject({
      id: worker.id,
      pid: process.pid,
      queues: ['mail'],
      concurrency: 3,
      running: 0,
    })
    await worker.stop()
    expect(await web.queue.workers()).toEqual([])
  })
}
