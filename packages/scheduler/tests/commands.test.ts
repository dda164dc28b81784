import { TestProject, until } from '../../cli/tests/project.ts'

const SCHEDULE = `
import { appendFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
export default (scheduler, app) => {
  scheduler.call(({ dueAt }) => appendFileSync('runs', dueAt.toISOString().slice(11, 16) + ' ')).name('count').everyMinute()
  scheduler.call(() => { throw new Error('No ink') }).name('print').dailyAt('09:00').timezone('Asia/Tokyo')
  scheduler.call(async () => {
    console.log('slow began')
    while (!app.stopping.aborted) await setTimeout(10)
    await setTimeout(100)
  }).name('slow').dailyAt('05:00')
}`

/** Runs the process's clock from the moment in CLOCK_SHIFT. Timers stay real. */
const CLOCK = `
const real = Date.now, now = () => real() + Number(process.env.CLOCK_SHIFT)
globalThis.Date = new Proxy(Date, {
  construct: (target, args, self) => Reflect.construct(target, args.length > 0 ? args : [now()], self),
  get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
})`

const clockAt = (time: string) => ({
  env: {
    NODE_OPTIONS: '--require ./clock.cjs',
    CLOCK_SHIFT: String(Date.parse(`2030-01-01T${time}Z`) - Date.now()),
  },
})

async function newProject({ migrate = true } = {}) {
  const project = new TestProject({
    'config/providers.js': `import { DatabasePlugin } from '@atomicjs/database'
      import { SchedulerPlugin } from '@atomicjs/scheduler'
      export default { plugins: [DatabasePlugin, SchedulerPlugin] }`,
    'routes/schedule.js': SCHEDULE,
    'clock.cjs': CLOCK,
    runs: '',
  })
  if (migrate) await project.run('migrations/migrate')
  return project
}

test('schedule/run runs a slot once however often it is called, and fails if a task does', async () => {
  const project = await newProject()
  const first = await project.run('schedule/run', clockAt('00:00:01'))
  expect(first).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/count succeeded.*\nprint failed.*No ink/),
  })
  expect(await project.run('schedule/run', clockAt('00:00:10'))).toMatchObject({
    code: 0,
    stdout: 'No task is due.\n',
  })
  expect(project.read('runs')).toBe('00:00 ')

  const { stdout, stderr } = await project.run('schedule/list', clockAt('02:00:00'))
  expect(stdout).toMatch(/print +0 9 \* \* \* +Asia\/Tokyo +2030-01-02 09:00 +2030-01-01 09:00 +failed/)
  expect(stderr).toContain('no scheduler seems to be running')
})

test('three processes share the slots', async () => {
  const project = await newProject()
  await project.run('schedule/run', clockAt('00:57:00'))
  const clock = clockAt('00:59:55')
  const workers = ['schedule/work', 'schedule/work', 'serve --with-workers'].map((line) =>
    project.start(line, clock),
  )
  await Promise.all(workers.map((worker) => worker.printed(/Scheduling 3 tasks|running at/)))
  await until(() => project.read('runs').includes('01:00'))
  for (const { child } of workers) child.kill('SIGTERM')
  expect(await Promise.all(workers.map(({ done }) => done))).toMatchObject([
    { code: 0 },
    { code: 0 },
    { code: 0 },
  ])
  expect(project.read('runs').trim().split(' ').sort()).toEqual(['00:57', '00:58', '00:59', '01:00'])
})

test('SIGTERM lets a running task finish', async () => {
  const project = await newProject()
  const worker = project.start('schedule/work', clockAt('05:00:00'))
  await worker.printed(/slow began/)
  worker.child.kill('SIGTERM')
  expect(await worker.done).toMatchObject({ code: 0, stdout: expect.stringContaining('slow succeeded') })
})

test('schedule/test runs one task by name', async () => {
  const project = await newProject()
  expect(JSON.parse((await project.run('schedule/test count --json')).stdout)).toMatchObject([
    { state: 'succeeded' },
  ])
  expect(await project.run('schedule/test')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('count, print, slow'),
  })
})

test('schedule/work says to migrate first', async () => {
  const project = await newProject({ migrate: false })
  expect(await project.run('schedule/work')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('migrations/migrate'),
  })
})
