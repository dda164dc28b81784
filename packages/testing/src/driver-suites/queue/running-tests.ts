import { setTimeout as sleep } from 'node:timers/promises'
import { gate, runner, until } from '../runner.ts'
import { aborted, reaches, steps, type QueueSuite } from './support.ts'

export function runningTests(suite: QueueSuite): void {
  const { test, expect } = runner()
  const { start } = suite

  test('hands over the data unchanged, and keeps the result', async () => {
    const data = { text: `a\0b ' " \\ ? $1 😀 \ud800`, list: [1.5, null, true, {}, []], big: 2 ** 53 - 1 }
    const app = await start(suite.defineJob('echo', (given) => given))
    const [id = '', other = ''] = await app.queue.pushMany('echo', [data, undefined])
    expect(await app.queue.find(id)).toMatchObject({ state: 'pending', attempt: 0, queue: 'default', data })

    await app.queue.drain()
    const job = await app.queue.find(id)
    expect(job).toMatchObject({ state: 'completed', result: data, attempt: 1, progress: 100, errors: [] })
    expect(steps(job)).toEqual(['pushed', 'started', 'completed'])
    expect(await app.queue.find(other)).toMatchObject({ state: 'completed', result: undefined })
  })

  test('runs higher priorities first, and equal ones in the order pushed', async () => {
    const { seen, job } = suite.recorder()
    const app = await start(job)
    for (const concurrency of [1, 10]) {
      await app.queue.push(job, 'low', { priority: -100 })
      await app.queue.pushMany(job, ['a', 'b', 'c'])
      await app.queue.push(job, 'd')
      await app.queue.push(job, 'high', { priority: 100 })
      await app.queue.drain({ concurrency })
      expect(seen.splice(0)).toEqual(['high', 'a', 'b', 'c', 'd', 'low'])
    }
  })

  test('starts a job from this process, and a delayed one when it is due, without a poll', async () => {
    const app = await start(suite.defineJob('time', () => Date.now()))
    const worker = await app.queue.work({ poll: 60, lease: 600 })
    await until(() => worker.idle)
    const later = await app.queue.push('time', null, { delay: 3600 })
    await reaches(app, await app.queue.push('time', null, { queue: 'unheard-of' }), 'completed')
    const job = await reaches(app, await app.queue.push('time', null, { delay: 0.3 }), 'completed')
    expect(Number(job.result) - Number(job.createdAt)).toBeGreaterThanOrEqual(300)
    const waiting = await app.queue.find(later)
    expect([waiting?.state, Number(waiting?.runAt) - Number(waiting?.createdAt)]).toEqual([
      'pending',
      3_600_000,
    ])
  })

  test('works only on the queues it is given, and finds the others when given none', async () => {
    const { seen, job } = suite.recorder('note', { queue: 'mail' })
    const app = await start(job)
    await app.queue.push(job, 'mail')
    await app.queue.push(job, 'reports', { queue: 'reports' })
    await app.queue.drain({ queues: ['default', 'mail'] })
    expect(seen).toEqual(['mail'])
    await app.queue.drain()
    expect(seen).toEqual(['mail', 'reports'])
  })

  test('retries with a doubling wait, keeps every error, and then fails', async () => {
    const failed: unknown[] = []
    const flaky = suite.defineJob(
      'flaky',
      (_, { attempt }) => Promise.reject(new RangeError(`try ${attempt} password=hunter22`)),
      {
        backoff: 0.1,
        failed: (data, error) => failed.push([data, (error as Error).name]),
      },
    )
    const app = await start(flaky)
    await app.queue.work({ poll: 60, lease: 600 })
    const job = await reaches(app, await app.queue.push(flaky, 7), 'failed')

    expect(job.errors.map(({ attempt, message }) => [attempt, message])).toEqual(
      [1, 2, 3].map((n) => [n, `try ${n} password=[REDACTED]`]),
    )
    expect(job.errors[0]).toMatchObject({
      name: 'RangeError',
      stack: expect.stringContaining('RangeError'),
    })
    expect(steps(job)).toEqual(['pushed', ...[1, 2, 3].flatMap(() => ['started', 'error']), 'failed'])
    const at = (step: number): number => Number(job.timeline[step]?.at)
    expect(at(3) - at(2)).toBeGreaterThanOrEqual(100)
    expect(at(5) - at(4)).toBeGreaterThanOrEqual(200)
    expect(job.attempt).toBe(3)
    expect(await until(() => failed.length > 0 && failed)).toEqual([[7, 'RangeError']])
  })

  test('keeps one unfinished job for a key', async () => {
    const { seen, job } = suite.recorder()
    const app = await start(job, suite.recorder('other').job)
    const ids = await Promise.all(
      Array.from({ length: 8 }, () => app.queue.push(job, 'first', { key: 'user 1' })),
    )
    expect(new Set(ids).size).toBe(1)
    expect(await app.queue.push('other', null, { key: 'user 1' })).not.toBe(ids[0])
    const many = await app.queue.pushMany(job, ['user 2', 'user 1', 'user 2'], {
      key: (data) => String(data),
    })
    expect(many.slice(1)).toEqual([ids[0], many[0]])

    await app.queue.drain()
    expect(seen).toEqual(['first', 'user 2'])
    for (const free of [
      (id: string) => app.queue.cancel(id),
      (id: string) => app.queue.delete(id),
      async () => {},
    ]) {
      const id = await app.queue.push(job, 'again', { key: 'user 1' })
      expect(ids).not.toContain(id)
      ids.push(id)
      await free(id)
    }
  })

  test('stores progress while it runs', async () => {
    const release = gate()
    const app = await start(
      suite.defineJob('export', async (_, { progress }) => {
        for (let percent = 1; percent < 40; percent++) void progress(percent)
        await progress(40, 'Page 4 of 10')
        await release.opened
      }),
    )
    const heard: number[] = []
    app.events.on('job.progress', ({ progress }) => heard.push(progress))
    const id = await app.queue.push('export')
    await app.queue.work()
    const job = await until(async () => (await app.queue.find(id))?.progress === 40 && app.queue.find(id))
    expect(job).toMatchObject({ state: 'running', note: 'Page 4 of 10', attempt: 1 })
    expect(heard).toHaveLength(40)
    release.open()
  })

  test('runs a job pushed in a transaction after the commit, and never after a rollback', async () => {
    const { seen, job } = suite.recorder()
    const app = await start(job)
    await app.queue.work()
    const undone: string[] = []
    const rolledBack = async (): Promise<void> => {
      undone.push(await app.queue.push(job, 'rolled back', { key: 'k' }))
      throw new Error('undo')
    }
    await expect(app.transaction(rolledBack)).rejects.toThrow('undo')
    const id = await app.transaction(async () => {
      const pushed = await app.queue.push(job, 'committed', { key: 'k' })
      expect(await app.queue.push(job, 'duplicate', { key: 'k' })).toBe(pushed)
      await expect(
        app.transaction(() => app.queue.push(job, 'savepoint').then(() => Promise.reject(new Error('undo')))),
      ).rejects.toThrow('undo')
      // Several polls, in which a job that was already visible would have run.
      await sleep(200)
      expect(seen).toEqual([])
      return pushed
    })
    await reaches(app, id, 'completed')
    expect([seen, await app.queue.find(undone[0] ?? '')]).toEqual([['committed'], undefined])
    expect((await app.queue.list()).jobs).toHaveLength(1)
  })

  test('stopping waits for a job, and hands back one that takes too long without using an attempt', async () => {
    const release = gate()
    let patient = true
    const app = await start(
      suite.defineJob('wait', (long, { signal }) => (long && patient ? aborted(signal) : release.opened)),
    )
    const [short = '', long = '', queued = ''] = await app.queue.pushMany('wait', [false, true, false], {
      attempts: 1,
    })
    const worker = await app.queue.work({ concurrency: 2, shutdownTimeout: 0.3 })
    await reaches(app, long, 'running')
    const stopped = worker.stop()
    release.open()
    await stopped

    await reaches(app, long, 'pending')
    expect([(await app.queue.find(short))?.state, steps(await app.queue.find(queued))]).toEqual([
      'completed',
      ['pushed'],
    ])
    patient = false
    await app.queue.drain()
    const job = await app.queue.find(long)
    expect([job?.attempt, steps(job)]).toEqual([
      1,
      ['pushed', 'started', 'interrupted', 'started', 'completed'],
    ])
  })
}
