import { setTimeout as sleep } from 'node:timers/promises'
import { defineJob, PermanentError } from '@atomicjs/queue'
import { logLines } from '../../../tests/support/app.ts'
import { aborted, boot, describeEachBackend, gate, reaches, steps, total, until } from './support.ts'

describeEachBackend('running jobs', ({ driver, fresh }) => {
  const start = async (...jobs) => boot(await fresh(), ...jobs)
  const recorder = (name = 'note', options = {}) => {
    const seen: any[] = []
    return { seen, job: defineJob(name, (data) => void seen.push(data), options) }
  }

  test('hands over the data unchanged, and keeps the result', async () => {
    const data = { text: `a\0b ' " \\ ? $1 😀 \ud800`, list: [1.5, null, true, {}, []], big: 2 ** 53 - 1 }
    const app = await boot(
      { ...(await fresh()), DB_PREFIX: 'site_' },
      defineJob('echo', (given) => given),
    )
    const [id, other] = await app.queue.pushMany('echo', [data, undefined])
    expect(await app.queue.find(id)).toMatchObject({ state: 'pending', attempt: 0, queue: 'default', data })

    await app.queue.drain()
    const job = await app.queue.find(id)
    expect(job).toMatchObject({ state: 'completed', result: data, attempt: 1, progress: 100, errors: [] })
    expect(steps(job)).toEqual(['pushed', 'started', 'completed'])
    expect(await app.queue.find(other)).toMatchObject({ state: 'completed', result: undefined })
  })

  test('runs higher priorities first, and equal ones in the order pushed', async () => {
    const { seen, job } = recorder()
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
    const app = await start(defineJob('time', () => Date.now()))
    const worker = await app.queue.work({ poll: 60, lease: 600 })
    await until(() => worker.idle)
    const later = await app.queue.push('time', null, { delay: 3600 })
    await reaches(app, await app.queue.push('time', null, { queue: 'unheard-of' }), 'completed')
    const job = await reaches(app, await app.queue.push('time', null, { delay: 0.3 }), 'completed')
    expect(job.result - job.createdAt).toBeGreaterThanOrEqual(300)
    const waiting: any = await app.queue.find(later)
    expect([waiting.state, waiting.runAt - waiting.createdAt]).toEqual(['pending', 3_600_000])
  })

  test('works only on the queues it is given, and finds the others when given none', async () => {
    const { seen, job } = recorder('note', { queue: 'mail' })
    const app = await start(job)
    await app.queue.push(job, 'mail')
    await app.queue.push(job, 'reports', { queue: 'reports' })
    await app.queue.drain({ queues: ['default', 'mail'] })
    expect(seen).toEqual(['mail'])
    await app.queue.drain()
    expect(seen).toEqual(['mail', 'reports'])
  })

  test('runs as many at once as each queue allows', async () => {
    const release = gate()
    const running = { default: 0, narrow: 0 }
    const most = { ...running }
    const hold = defineJob('hold', async (queue: 'default' | 'narrow') => {
      most[queue] = Math.max(most[queue], ++running[queue])
      await release.opened.then(() => sleep(Math.random() * 5))
      running[queue]--
    })
    const app = await start(hold)
    for (const queue of ['default', 'narrow'] as const)
      await app.queue.pushMany(hold, Array(12).fill(queue), { queue })
    const drained = app.queue.drain({ concurrency: 9, perQueue: { narrow: 1 } })
    await until(() => running.default === 9 && running.narrow === 1)
    release.open()
    await drained
    expect([most, await total(app, 'completed')]).toEqual([{ default: 9, narrow: 1 }, 24])
  })

  test('retries with a doubling wait, keeps every error, and then fails', async () => {
    const failed: any[] = []
    const flaky = defineJob(
      'flaky',
      (_, { attempt }) => Promise.reject(new RangeError(`try ${attempt} password=hunter22`)),
      {
        backoff: 0.1,
        failed: (data, error: any) => failed.push([data, error.name]),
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
      stack: expect.stringContaining('running.test'),
    })
    expect(steps(job)).toEqual(['pushed', ...Array(3).fill(['started', 'error']).flat(), 'failed'])
    const at = job.timeline.map((step) => step.at)
    expect(at[3] - at[2]).toBeGreaterThanOrEqual(100)
    expect(at[5] - at[4]).toBeGreaterThanOrEqual(200)
    expect(job.attempt).toBe(3)
    expect(await until(() => failed.length > 0 && failed)).toEqual([[7, 'RangeError']])
  })

  test('completes on a later attempt, announcing each step', async () => {
    const app = await start(
      defineJob('second', (_, { attempt }) => (attempt === 1 ? Promise.reject('not yet') : 'done'), {
        backoff: [0],
      }),
    )
    const events: string[] = []
    app.events.on('job.*', (job: any, { name }) => events.push(`${name} ${job.attempt}`))
    const id = await app.queue.push('second')
    await app.queue.drain()
    expect(await app.queue.find(id)).toMatchObject({
      state: 'completed',
      attempt: 2,
      errors: [{ message: 'not yet' }],
    })
    expect(events).toEqual(['job.started 1', 'job.retrying 1', 'job.started 2', 'job.completed 2'])
  })

  test('does not retry a permanent error', async () => {
    const app = await start(defineJob('doomed', () => Promise.reject(new PermanentError('No such mailbox.'))))
    const id = await app.queue.push('doomed')
    await app.queue.drain()
    expect(await app.queue.find(id)).toMatchObject({
      state: 'failed',
      attempt: 1,
      errors: [{ message: 'No such mailbox.' }],
    })
    expect(logLines(app).filter(({ context }) => context?.job === id)).toHaveLength(1)
  })

  test('times out, freeing the slot even if the handler ignores its signal', async () => {
    const signals: AbortSignal[] = []
    const app = await start(defineJob('stuck', (_, { signal }) => new Promise(() => signals.push(signal))))
    const id = await app.queue.push('stuck', null, { timeout: 0.05, attempts: 2, backoff: 0 })
    await app.queue.drain({ concurrency: 1 })
    expect(signals.map(({ reason }) => reason.reason)).toEqual(['timeout', 'timeout'])
    const error = { message: 'It did not finish within its timeout of 0.05 s.' }
    expect(await app.queue.find(id)).toMatchObject({ state: 'failed', errors: [error, error] })
  })

  test('fails a job that outlived its ttl without running it', async () => {
    const { seen, job } = recorder()
    const app = await start(job)
    const stale = await app.queue.push(job, 'stale', { ttl: 0.01 })
    await app.queue.push(job, 'fresh', { ttl: 600 })
    await sleep(20)
    await app.queue.drain()
    expect(seen).toEqual(['fresh'])
    expect(await app.queue.find(stale)).toMatchObject({
      state: 'failed',
      errors: [{ message: expect.stringContaining('expired') }],
    })
  })

  test('keeps one unfinished job for a key', async () => {
    const { seen, job } = recorder()
    const app = await start(job, recorder('other').job)
    const ids = await Promise.all(
      Array.from({ length: 8 }, () => app.queue.push(job, 'first', { key: 'user 1' })),
    )
    expect(new Set(ids).size).toBe(1)
    expect(await app.queue.push('other', null, { key: 'user 1' })).not.toBe(ids[0])
    const many = await app.queue.pushMany(job, ['user 2', 'user 1', 'user 2'], { key: (data: any) => data })
    expect(many.slice(1)).toEqual([ids[0], many[0]])

    await app.queue.drain()
    expect(seen).toEqual(['first', 'user 2'])
    for (const free of [(id) => app.queue.cancel(id), (id) => app.queue.delete(id), () => {}]) {
      const id = await app.queue.push(job, 'again', { key: 'user 1' })
      expect(ids).not.toContain(id)
      ids.push(id)
      await free(id)
    }
  })

  test('stores progress while it runs', async () => {
    const release = gate()
    const app = await start(
      defineJob('export', async (_, { progress }) => {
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

  // SQLite has one writer, so there nothing else is stored until a transaction ends.
  const eachOnServers = driver === 'mysql' || driver === 'postgres' ? test.each : () => () => {}

  eachOnServers([
    ['reports progress', '10', (progress) => progress(40)],
    ['holds the last connection', '1', () => {}],
  ])('keeps the lease of a job whose long transaction %s', async (_, pool, step) => {
    const release = gate()
    let inside = false
    const long = defineJob('long', (_, { app, progress }) =>
      app.transaction(async () => {
        await step(progress)
        inside = true
        await release.opened
      }),
    )
    const env = await fresh()
    const [app, observer] = [await boot({ ...env, DB_POOL: pool }, long), await boot(env)]
    const id = await app.queue.push(long)
    await app.queue.work()
    await until(() => inside)
    const leaseEnd = async () => (await observer.db('queue_jobs').first('at')).at
    const first = await leaseEnd()
    await until(async () => (await leaseEnd()) > first + 200, 10).finally(release.open)
    expect(steps(await reaches(observer, id, 'completed'))).toEqual(['pushed', 'started', 'completed'])
  })

  test('runs a job under the id of the request that pushed it, and no other', async () => {
    const app = await start(
      defineJob('who', async (_, context) => (await sleep(1), context.app.requestId ?? 'none')),
    )
    await app.queue.work()
    const ids = await app.trace('request-1', async () => {
      const first = await app.queue.push('who', null, { queue: 'new' })
      await reaches(app, first, 'completed')
      return [first, await app.queue.push('who', null, { queue: 'new', requestId: 'request-2' })]
    })
    ids.push(await app.queue.push('who', null, { queue: 'new' }))
    const jobs = await Promise.all(ids.map((id) => reaches(app, id, 'completed')))
    expect(jobs.map(({ result }) => result)).toEqual(['request-1', 'request-2', 'none'])
    expect(jobs[0].requestId).toBe('request-1')
  })

  test('runs a job pushed in a transaction after the commit, and never after a rollback', async () => {
    const { seen, job } = recorder()
    const app = await start(job)
    await app.queue.work()
    const undone: string[] = []
    const rolledBack = async () => {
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
    expect([seen, await app.queue.find(undone[0])]).toEqual([['committed'], undefined])
    expect((await app.queue.list()).jobs).toHaveLength(1)
  })

  test('fails a job that the worker does not know, with the reason', async () => {
    const env = await fresh()
    const web = await boot(env, recorder('newer').job)
    const id = await web.queue.push('newer', null, { attempts: 2, backoff: 0 })
    await (await boot(env)).queue.drain()
    const error = { message: 'This worker has no job named "newer". Register it, and restart the worker.' }
    expect(await web.queue.find(id)).toMatchObject({ state: 'failed', errors: [error, error] })
  })

  test('stopping waits for a job, and hands back one that takes too long without using an attempt', async () => {
    const release = gate()
    let patient = true
    const app = await start(
      defineJob('wait', (long, { signal }) => (long && patient ? aborted(signal) : release.opened)),
    )
    const [short, long, queued] = await app.queue.pushMany('wait', [false, true, false], { attempts: 1 })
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
})
