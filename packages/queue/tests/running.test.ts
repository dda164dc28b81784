import { setTimeout as sleep } from 'node:timers/promises'
import { defineJob, PermanentError } from '@atomicjs/queue'
import { logLines } from '../../../tests/support/app.ts'
import { boot, describeEachBackend, gate, reaches, steps, total, until } from './support.ts'

describeEachBackend('running jobs', ({ driver, fresh }) => {
  const start = async (...jobs) => boot(await fresh(), ...jobs)
  const recorder = (name = 'note', options = {}) => {
    const seen: any[] = []
    return { seen, job: defineJob(name, (data) => void seen.push(data), options) }
  }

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

  test('fails a job that the worker does not know, with the reason', async () => {
    const env = await fresh()
    const web = await boot(env, recorder('newer').job)
    const id = await web.queue.push('newer', null, { attempts: 2, backoff: 0 })
    await (await boot(env)).queue.drain()
    const error = { message: 'This worker has no job named "newer". Register it, and restart the worker.' }
    expect(await web.queue.find(id)).toMatchObject({ state: 'failed', errors: [error, error] })
  })
})
