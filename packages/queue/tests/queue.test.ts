import { z } from '@atomicjs/core'
import { Connections, DatabasePlugin } from '@atomicjs/database'
import { DatabaseStore, defineJob, Queue, QueuePlugin } from '@atomicjs/queue'
import { bootApp, logLines } from '../../../tests/support/app.ts'
import { JobIds } from '../src/jobs/job-ids.ts'
import { backoffAfter } from '../src/jobs/options.ts'
import { boot, reaches } from './support.ts'

const task = defineJob('task', (data) => data)
const loop: any = { inner: {} }
loop.inner.outer = loop

describe('push refuses, and stores nothing for', () => {
  test.each([
    [{ when: new Date() }, 'data.when is an instance of Date'],
    [{ files: [Buffer.from('a')] }, 'data.files[0] is an instance of Buffer'],
    [new Map(), 'data is an instance of Map'],
    [{ total: NaN }, 'data.total is NaN'],
    [{ id: 1n }, 'data.id is a bigint'],
    [{ toJSON() {} }, 'data.toJSON is a function'],
    [[1, undefined], 'data[1] is undefined'],
    [loop, 'data.inner.outer contains itself'],
    [JSON.parse('['.repeat(99) + ']'.repeat(99)), 'nested more than 64 deep'],
    ['é'.repeat(600_000), 'the limit is 1048576'],
  ])('data that JSON would not bring back (%#)', async (data, reason) => {
    const { queue } = await boot({}, task)
    await expect(queue.push(task, data)).rejects.toThrow(reason)
    await expect(queue.pushMany(task, ['fine', data])).rejects.toThrow(reason)
    expect(await queue.stats()).toEqual([])
  })

  test('an unknown name, a bad option, or too many at once', async () => {
    const { queue } = await boot({}, task)
    await expect(queue.push('tsak')).rejects.toThrow(/no job named "tsak".*registered jobs are task/)
    await expect(queue.push(defineJob('stray', () => {}))).rejects.toThrow('no job named "stray"')
    const bad = {
      delay: -1,
      priority: 101,
      attempts: 0,
      timeout: '5',
      ttl: NaN,
      backoff: [],
      queue: 'a:b',
      key: '',
    }
    for (const [name, value] of Object.entries(bad)) {
      await expect(queue.push(task, 1, { [name]: value })).rejects.toThrow(
        `The ${name} of the job "task" must be`,
      )
    }
    await expect(queue.push(task, 1, { retries: 2 } as any)).rejects.toThrow('has no option retries')
    await expect(queue.pushMany(task, Array(5001).fill(1))).rejects.toThrow('up to 5000 jobs')
    await expect(queue.pushMany(task, [1], { key: 'k' as any })).rejects.toThrow('must be a function')
    expect(await queue.stats()).toEqual([])
  })
})

test('a bad definition, worker or listing is refused', async () => {
  const { queue } = await boot({}, task)
  expect(() => defineJob('two words', () => {})).toThrow('"two words" cannot name a job')
  expect(() => defineJob('a', undefined as any)).toThrow('has no handler')
  expect(() => defineJob('a', () => {}, { delay: 1 } as any)).toThrow('has no option delay')
  expect(() => queue.register(defineJob('task', () => {}))).toThrow('Two jobs are named "task"')
  await expect(queue.work({ concurrency: 0 })).rejects.toThrow(
    'concurrency must be a whole number from 1 to 1000',
  )
  await expect(queue.work({ queues: ['a b'] })).rejects.toThrow('cannot name a queue')
  for (const filter of [{ state: 'done' }, { limit: 201 }, { cursor: 'x' }]) {
    await expect(queue.list(filter as any)).rejects.toMatchObject({ status: 400 })
  }
  expect(await queue.find('\0')).toBeUndefined()
})

test('a schema checks the push and shapes what the handler gets', async () => {
  const schema = z.object({ to: z.email(), copies: z.number().default(1) })
  const { queue } = await boot(
    {},
    defineJob('email', (data) => data, { schema }),
  )
  await expect(queue.push('email', { to: 'nobody' })).rejects.toThrow(/does not fit its schema. data.to: /)
  const id = await queue.push('email', { to: 'a@example.com' })
  await queue.drain()
  expect((await queue.find(id))?.result).toEqual({ to: 'a@example.com', copies: 1 })
})

test('a result that cannot be kept, or a listener that throws, does not fail the job', async () => {
  const app = await boot(
    {},
    defineJob('odd', () => loop),
  )
  app.events.on('job.completed', () => Promise.reject(new Error('Oops.')))
  const id = await app.queue.push('odd')
  await app.queue.drain()
  expect(await app.queue.find(id)).toMatchObject({ state: 'completed', result: undefined, attempt: 1 })
  expect(JSON.stringify(logLines(app))).toMatch(
    /its result was not kept.*A listener of job.completed threw: Oops/,
  )
})

test("a later release's job is left for a worker that can read it", async () => {
  const app = await boot({}, task)
  const id = await app.queue.push(task)
  await app.db('queue_jobs').update({ payload: '{"v":2}' })
  await app.queue.drain()
  expect(await app.queue.find(id)).toMatchObject({
    state: 'pending',
    errors: [{ message: expect.stringContaining('Update the worker') }],
  })
})

test('divert receives committed pushes in place of the driver, and runNow calls the handler', async () => {
  const app = await boot({}, task)
  const pushed: unknown[] = []
  const undo = app.queue.divert((job) => pushed.push(job))
  await app
    .transaction(() => app.queue.push(task, 'undone').then(() => Promise.reject(new Error('undo'))))
    .catch(() => {})
  const id = await app.queue.push(task, { n: 1 }, { delay: 5 })
  expect(pushed).toEqual([{ id, name: 'task', queue: 'default', data: { n: 1 }, options: { delay: 5 } }])
  expect(await app.queue.runNow(task, { n: 2 })).toEqual({ n: 2 })
  expect(await app.queue.stats()).toEqual([])
  undo()
  expect(await app.queue.find(await app.queue.push(task))).toBeDefined()
})

test('the plugin registers the jobs folder, and its worker runs beside the server', async () => {
  const files = {
    'apps/skeleton/jobs/greet.ts': `import { defineJob } from '@atomicjs/queue'
      export default defineJob('greet', (name) => 'Hello, ' + name)`,
    'config/queue.ts': 'export default { attempts: 7 }',
  }
  const app = await bootApp({ files, plugins: [DatabasePlugin, QueuePlugin] })
  await app.migrator.migrate()
  await app.listen({ withWorkers: true })
  expect(await reaches(app, await app.queue.push('greet', 'Ada'), 'completed')).toMatchObject({
    result: 'Hello, Ada',
    attempts: 7,
  })
  expect(app.config.get('QUEUE.driver')).toBe('database')
})

test('works with no application', async () => {
  const { sql } = new Connections({ database: ':memory:' })
  for (const _ of ['creates', 'finds']) await DatabaseStore.createTables(sql)
  const queue = new Queue({ store: new DatabaseStore({ sql }) }).register(task)
  await queue.work()
  expect((await reaches({ queue }, await queue.push(task, 5), 'completed')).result).toBe(5)
  await queue.close()
  await sql.destroy()
})

test('backoff doubles up to an hour, or follows a list', () => {
  expect([1, 2, 3, 99].map((attempt) => backoffAfter(attempt, 5))).toEqual([5, 10, 20, 3600])
  expect([1, 2, 3].map((attempt) => backoffAfter(attempt, [1, 7200]))).toEqual([1, 7200, 7200])
})

test('ids keep their order through a crowded millisecond and a clock that goes back', () => {
  const ids = new JobIds()
  const made = [...Array(10_000).fill(5000), 4000, 6000].map((now) => ids.next(now))
  expect([...new Set(made)].sort()).toEqual(made)
})
