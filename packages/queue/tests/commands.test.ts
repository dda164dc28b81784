import { defineJob, PermanentError } from '@atomicjs/queue'
import { boot, reaches, total, until } from './support.ts'

const fine = defineJob('fine', () => {})
const broken = defineJob('broken', () => Promise.reject(new PermanentError('Out of paper.')))

/** Runs a command as the binary would, for a person who agrees to nothing. */
function run(app, name, { ids = [], id, ...options }: any = {}, printed: any[] = []) {
  const terminal = {
    line: (text = '') => printed.push(text),
    json: (value) => printed.push(value),
    table: (rows, empty) => printed.push(rows.length > 0 ? rows : empty),
    progress: () => ({ update() {}, finish() {} }),
    confirm: (question, force) => (force ? Promise.resolve() : Promise.reject(new Error(question))),
  }
  return app.commands
    .get(name)
    .run({ app, terminal, args: { ids, id }, options })
    .then(() => printed)
}

test('queue/worker prints each outcome, keeps to its queues, and can stop when empty', async () => {
  const app = await boot({}, fine, broken)
  await app.queue.push(fine)
  await app.queue.push(broken, null, { queue: 'print' })
  await app.queue.push(fine, null, { queue: 'other' })
  const printed = await run(app, 'queue/worker', { queue: 'default, print', stopWhenEmpty: true })
  expect(printed).toHaveLength(2)
  expect(printed).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/completed +fine/),
      expect.stringMatching(/failed +broken.*Out of paper/),
    ]),
  )
  expect(await total(app, 'pending')).toBe(1)
})

test('queue/monitor shows counts, the oldest wait and live workers', async () => {
  const app = await boot({}, fine)
  expect(await run(app, 'queue/monitor')).toEqual([
    'There are no jobs.',
    '',
    expect.stringContaining('No worker is running'),
  ])
  await app.queue.push(fine, null, { queue: 'unattended' })
  const working = run(app, 'queue/worker', { queue: 'default' })
  await until(async () => (await app.queue.workers()).length)

  const [queues, , workers] = await run(app, 'queue/monitor')
  expect(queues).toMatchObject([
    { queue: 'unattended', pending: 1, 'oldest wait': expect.stringMatching(/^\d+ s$/) },
  ])
  expect(workers).toMatchObject([{ worker: expect.stringContaining(`:${process.pid}:`), queues: 'default' }])
  expect(await run(app, 'queue/monitor', { json: true })).toMatchObject([
    { queues: [{ pending: 1 }], workers: [{ pid: process.pid }] },
  ])
  await app.shutdown()
  expect(await working).toEqual([expect.stringContaining('Working on default with the database driver')])
})

test('queue/monitor lists jobs and shows one, without its secrets', async () => {
  const app = await boot({}, broken)
  const id = await app.queue.push(broken, { user: 'ada', password: 'hunter22' })
  await app.queue.drain()
  expect(await run(app, 'queue/monitor', { state: 'failed' })).toMatchObject([
    [{ id, 'last error': 'Out of paper.' }],
  ])
  for (const options of [{ id }, { id, json: true }, { name: 'broken', json: true }]) {
    const text = JSON.stringify(await run(app, 'queue/monitor', options))
    expect(text).toMatch(/ada.*Out of paper/)
    expect(text).not.toContain('hunter22')
  }
  await expect(run(app, 'queue/monitor', { id: '12' })).rejects.toThrow('There is no job "12"')
})

test('queue/retry takes ids, or all failed jobs that match', async () => {
  const app = await boot({}, broken)
  const [first] = await app.queue.pushMany(broken, Array(250).fill(0))
  await app.queue.push(broken, null, { queue: 'other' })
  await app.queue.drain()
  await expect(run(app, 'queue/retry', { ids: ['missing', first] })).rejects.toThrow(
    'There is no job "missing"',
  )
  await reaches(app, first, 'pending')
  expect(await run(app, 'queue/retry', { queue: 'default' })).toEqual(['Retried 249 jobs.'])
  expect(await run(app, 'queue/retry')).toEqual(['Retried 1 job.'])
  expect(await run(app, 'queue/retry')).toEqual(['No job matches.'])
})

test('queue/cancel and queue/delete need to be told which jobs, and ask first', async () => {
  const app = await boot({}, fine)
  const ids = await app.queue.pushMany(fine, [1, 2, 3])
  for (const name of ['queue/cancel', 'queue/delete']) {
    await expect(run(app, name)).rejects.toThrow('Say which jobs')
    await expect(run(app, name, { ids, state: 'pending' })).rejects.toThrow('not both')
    await expect(run(app, name, { state: 'pending' })).rejects.toThrow(/3 jobs.*\?/)
  }
  expect(await run(app, 'queue/cancel', { ids: [ids[0]] })).toEqual(['Cancelled 1 job.'])
  expect(await run(app, 'queue/delete', { state: 'pending', force: true })).toEqual(['Deleted 2 jobs.'])
  expect((await app.queue.list()).jobs).toMatchObject([{ id: ids[0], state: 'cancelled' }])
})
