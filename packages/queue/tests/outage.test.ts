import { defineJob } from '@atomicjs/queue'
import { Queue as BullQueue } from 'bullmq'
import { logLines } from '../../../tests/support/app.ts'
import { describeOn, startProxy, startServer } from '../../../tests/support/servers.ts'
import { crew } from './crew.ts'
import { boot, describeEachBackend, gate, reaches, steps, total, until } from './support.ts'

const task = defineJob('task', () => {})
const messages = (app) => logLines(app).map(({ msg, message }) => msg ?? message)
const recovered = (app) => until(() => app.queue.stats().catch(() => false))

describeEachBackend('a worker whose server goes away', ({ driver, fresh }) => {
  if (driver === 'sqlite') return

  test('stores the outcome when it is back, without running the job again, and warns once', async () => {
    const env = await fresh()
    const proxy = await startProxy(env)
    const release = gate()
    let runs = 0
    const app = await boot(
      { ...proxy.env, QUEUE_LEASE: '0.3' },
      defineJob('held', () => (runs++, release.opened)),
      task,
    )
    const observer = await boot(env)
    const id = await app.queue.push('held')
    await app.queue.work()
    await until(() => runs === 1)

    await proxy.stop()
    release.open()
    await until(() => messages(app).length > 0)
    // Longer than the lease.
    await new Promise((resolve) => setTimeout(resolve, 500))
    await proxy.start()
    expect(steps(await reaches(observer, id, 'completed'))).toEqual(['pushed', 'started', 'completed'])
    await recovered(app)
    await reaches(observer, await app.queue.push(task), 'completed')
    expect([
      runs,
      messages(app).filter((text) => text.includes('queue worker met a problem')).length,
    ]).toEqual([1, 1])
  })

  test.each({ mysql: ['stop'], postgres: ['freeze'] }[driver] ?? ['stop', 'freeze'])(
    'exits on SIGTERM after a %s, and its job is not lost',
    async (outage) => {
      const env = { ...(await fresh()), QUEUE_LEASE: '0.5' }
      const proxy = await startProxy(env)
      const { app, hire, starts, ends, signal, go } = await crew(env)
      const id = await app.queue.push('task', { until: signal })
      const worker = hire({ ...proxy.env, SHUTDOWN_TIMEOUT: '0.5', DB_TIMEOUT: '1' })
      await until(() => starts().length === 1)
      await proxy[outage]()
      worker.kill('SIGTERM')
      go()

      expect(await worker.exited).toBe(0)
      expect(ends()).toHaveLength(1)
      expect(worker.log()).toContain('without storing how 1 of its jobs ended')
      await proxy.stop()
      await app.queue.work()
      await until(async () => steps(await app.queue.find(id)).includes('lost'))
    },
  )
})

describeOn('redis', 'pushing', ({ fresh }) => {
  const redis = async () => ({ ...(await fresh()), QUEUE_DRIVER: 'redis' })

  test.each([
    ['stop', 'start'],
    ['freeze', 'thaw'],
  ])('rejects within 2 s after a %s, and the job does not appear later', async (down, up) => {
    const server = await startServer('redis')
    const app = await boot({ ...server.env, QUEUE_DRIVER: 'redis' }, task)
    await app.queue.cancel(await app.queue.push(task))
    await server[down]()

    const started = performance.now()
    const results = await Promise.allSettled([
      app.queue.push(task),
      app.queue.pushMany(task, [1, 2], { delay: 1 }),
      app.transaction(() => app.queue.push(task)),
    ])
    expect(performance.now() - started).toBeLessThan(2000)
    for (const result of results)
      expect(result).toMatchObject({ reason: { status: 503, message: expect.stringContaining('Redis at') } })

    await server[up]()
    await recovered(app)
    const id = await app.queue.push(task)
    expect((await app.queue.list({ state: 'pending' })).jobs).toMatchObject([{ id }])
    expect(await app.db('queue_outbox')).toEqual([])
  })

  test('rejects when Redis was never there, and works once it is', async () => {
    const proxy = await startProxy(await redis())
    await proxy.stop()
    const app = await boot(proxy.env, task)
    await expect(app.queue.push(task)).rejects.toMatchObject({ status: 503 })
    await expect(app.health.get('redis')?.()).rejects.toMatchObject({ status: 503 })
    await proxy.start()
    await recovered(app)
    await app.queue.push(task)
    await app.queue.drain()
    expect(await app.queue.stats()).toMatchObject([{ pending: 0, completed: 1 }])
  })

  test('keeps a committed job when Redis goes away just before the commit', async () => {
    const proxy = await startProxy(await redis())
    const app = await boot({ ...proxy.env, QUEUE_LEASE: '0.6' }, task)
    const id = await app.transaction(async () => {
      const pushed = await app.queue.push(task)
      await proxy.stop()
      return pushed
    })
    expect(messages(app)).toEqual([expect.stringContaining('Committed jobs wait in queue_outbox')])
    await app.db('queue_outbox').update({ created_at: 0 })

    await proxy.start()
    await recovered(app)
    await app.queue.work()
    await reaches(app, id, 'completed')
    await until(async () => (await app.db('queue_outbox')).length === 0)
    expect(await total(app, 'completed')).toBe(1)
  })

  test('stores jobs that BullMQ itself can read', async () => {
    const env = await redis()
    const app = await boot(
      env,
      task,
      defineJob('broken', () => Promise.reject(new Error('No.')), { attempts: 1 }),
    )
    const [done, failed] = [await app.queue.push(task, 7), await app.queue.push('broken')]
    await app.queue.drain()
    await app.queue.push(task)
    await app.queue.push(task, null, { delay: 60 })

    const bull = new BullQueue('default', {
      connection: app.connections.redisOptions() as any,
      prefix: `${env.REDIS_PREFIX}queue`,
    })
    const [counts, ...jobs] = await Promise.all([
      bull.getJobCounts(),
      bull.getJob(done),
      bull.getJob(failed),
    ]).finally(() => bull.close())
    expect(counts).toMatchObject({ completed: 1, failed: 1, prioritized: 1, delayed: 1, active: 0 })
    expect(jobs).toMatchObject([{ name: 'task', data: { v: 1, data: 7 } }, { failedReason: 'No.' }])
  })

  test('warns once about a Redis that evicts, and not about one that does not', async () => {
    const server = await startServer('redis')
    const warnings = async () => {
      const app = await boot({ ...server.env, QUEUE_DRIVER: 'redis' }, task)
      for (const queue of ['a', 'b']) await app.queue.push(task, null, { queue })
      await app.queue.drain()
      await app.connections.redis.config('SET', 'maxmemory-policy', 'allkeys-lru')
      return messages(app)
    }
    expect(await warnings()).toEqual([])
    expect(await warnings()).toEqual([
      expect.stringMatching(/maxmemory-policy allkeys-lru.*Set it to noeviction/),
    ])
  })
})
