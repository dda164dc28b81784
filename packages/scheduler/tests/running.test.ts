import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CachePlugin } from '@atomicjs/cache'
import { defineJob, QueuePlugin } from '@atomicjs/queue'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { MemoryStore } from '../src/stores/memory.ts'
import { at, bootScheduler, gate, newScheduler, until } from './boot.ts'

const NOON = at('2030-01-01T12:00')
const fail = (message: string) => () => Promise.reject(new Error(message))
const never = () => new Promise(() => {})

test('a task that fails or hangs does not stop the others, and is logged and announced', async () => {
  const app = await bootScheduler({ SCHEDULER_TIMEOUT: '0.05' })
  const heard: string[] = []
  app.events.on('schedule', ({ name }: any, event) => heard.push(`${event.name} ${name}`))
  let signal!: AbortSignal
  app.scheduler.call(fail('Bad password=hunter22')).name('fails').everyMinute()
  app.scheduler
    .call((context) => ((signal = context.signal), never()))
    .name('hangs')
    .everyMinute()
  app.scheduler
    .call(() => {})
    .name('works')
    .everyMinute()
    .timeout(30)

  expect((await app.scheduler.tick(NOON)).map(({ state }) => state)).toEqual([
    'failed',
    'timed_out',
    'succeeded',
  ])
  expect(signal.aborted).toBe(true)
  expect(heard.sort()).toEqual(['schedule.failed fails', 'schedule.failed hangs', 'schedule.succeeded works'])
  expect((await app.scheduler.status()).map(({ lastRun }) => lastRun!.error)).toEqual([
    'Bad password=[REDACTED]',
    expect.stringContaining('did not finish in 0.05 s'),
    null,
  ])
  expect(logLines(app, 'schedule').filter(({ level }) => level === 'error')).toHaveLength(2)
})

test.each([
  ['succeeds', () => {}, () => {}, 'before work success after'],
  ['fails', () => {}, fail('No ink'), 'before work failure:No ink after'],
  ['fails in before', fail('Not ready'), () => {}, 'before failure:Not ready after'],
])('callbacks of a run that %s, one of which throws', async (_name, before, work, expected) => {
  const calls: string[] = []
  const scheduler = newScheduler()
  scheduler
    .call(() => (calls.push('work'), work()))
    .hourly()
    .before(() => (calls.push('before'), before()))
    .after(fail('A broken callback'))
    .onSuccess(() => calls.push('success'))
    .onFailure(({ error }) => calls.push(`failure:${(error as Error).message}`))
    .after(() => calls.push('after'))
  await scheduler.runDue(NOON)
  expect(calls.join(' ')).toBe(expected)
})

test('conditions skip a run and its callbacks, but not a run by hand', async () => {
  const ran: string[] = []
  const scheduler = newScheduler()
  const task = (name: string) =>
    scheduler
      .call(() => {})
      .name(name)
      .hourly()
      .after(() => ran.push(name))
  task('yes')
    .when(async () => true)
    .skip(() => false)
    .between('13:00', '15:00')
    .timezone('Europe/Berlin')
  task('when').when(async () => false)
  task('skip').skip(({ dueAt }) => dueAt.getUTCHours() === 12)
  task('window').between('13:00', '15:00')
  task('broken').when(fail('No database'))
  const states = (await scheduler.runDue(NOON)).map(({ state }) => state)
  expect(states).toEqual(['succeeded', 'skipped', 'skipped', 'skipped', 'failed'])
  await scheduler.run('when')
  expect(ran.sort()).toEqual(['broken', 'when', 'yes'])
  await expect(scheduler.run('nope')).rejects.toThrow(
    'No scheduled task is named "nope". There are: yes, when',
  )
})

describe('withoutOverlapping', () => {
  test('holds between two applications', async () => {
    const env = { STORAGE_PATH: makeFolder() }
    const [started, done] = [gate(), gate()]
    const schedulers = []
    for (const _ of [1, 2]) {
      const { scheduler } = await bootScheduler(env, { plugins: [CachePlugin] })
      scheduler
        .call(() => (started.open(), done.opened))
        .name('slow')
        .everyMinute()
        .withoutOverlapping()
      schedulers.push(scheduler)
    }
    const first = schedulers[0]!.tick(NOON)
    await started.opened
    expect(await schedulers[1]!.tick(at('2030-01-01T12:01'))).toMatchObject([
      { state: 'skipped', reason: 'overlap' },
    ])
    done.open()
    await first
    expect(await schedulers[1]!.tick(at('2030-01-01T12:02'))).toMatchObject([{ state: 'succeeded' }])
  })

  test('holds while work that has timed out is still going', async () => {
    const done = gate()
    const scheduler = newScheduler()
    scheduler
      .call(() => done.opened)
      .name('slow')
      .daily()
      .timeout(0.02)
      .withoutOverlapping()
    expect([(await scheduler.run('slow')).state, (await scheduler.run('slow')).state]).toEqual([
      'timed_out',
      'skipped',
    ])
    done.open()
    await until(async () => (await scheduler.run('slow')).state === 'succeeded')
  })
})

describe('exec', () => {
  const run = (command: string, args: string[], options = {}) => {
    const scheduler = newScheduler()
    scheduler.exec(command, args, options).name('program').daily()
    return scheduler.run('program')
  }

  test('passes arguments as they are, with cwd and env', async () => {
    const cwd = makeFolder()
    const script = 'console.log(JSON.stringify([process.argv[1], process.cwd(), process.env.COLOUR]))'
    const { output } = await run(process.execPath, ['-e', script, '$HOME; echo *'], {
      cwd,
      env: { COLOUR: 'red' },
    })
    expect(JSON.parse(output!)).toEqual(['$HOME; echo *', cwd, 'red'])
  })

  test('fails with the exit code and the end of the output', async () => {
    const result = await run(process.execPath, [
      '-e',
      'console.error("x".repeat(1e6) + "END"); process.exitCode = 3',
    ])
    expect(result).toMatchObject({
      state: 'failed',
      error: { message: expect.stringContaining('exited with code 3') },
    })
    expect(result.output).toBe(`${'x'.repeat(3996)}END\n`)
  })

  test('explains that there is no shell', async () => {
    expect((await run('echo hello', [])).error).toMatchObject({
      message: expect.stringContaining('There is no shell'),
    })
  })

  test('an abort ends a program that ignores SIGTERM, and its children', async () => {
    const file = join(makeFolder({ pids: '' }), 'pids')
    const scheduler = newScheduler()
    scheduler
      .exec('sh', ['-c', 'trap "" TERM; sleep 60 & echo $$ $! > "$0"; wait', file])
      .name('stubborn')
      .daily()
    const running = scheduler.run('stubborn')
    await until(() => readFileSync(file, 'utf8'))
    await scheduler.stop({ timeout: 0 })
    expect((await running).state).toBe('failed')
    const alive = (pid: string) => {
      try {
        // A container may have no init to collect orphans.
        return process.platform === 'linux'
          ? !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
          : process.kill(Number(pid), 0)
      } catch {
        return false
      }
    }
    await until(() => !readFileSync(file, 'utf8').trim().split(' ').some(alive))
  })
})

describe('the clock', () => {
  const RealDate = Date
  afterEach(() => void (globalThis.Date = RealDate))

  /** Shifts `Date` and lets it run on. Timers stay real. */
  function setClock(time: string) {
    const shift = new RealDate(`${time}Z`).getTime() - RealDate.now()
    const now = () => RealDate.now() + shift
    globalThis.Date = new Proxy(RealDate, {
      construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
      get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
    })
  }

  test('an event loop blocked across the minute makes the run late, not lost', async () => {
    await import('node-cron')
    const lateness: number[] = []
    const scheduler = newScheduler()
    scheduler.call(({ dueAt }) => lateness.push(Date.now() - dueAt.getTime())).dailyAt('03:00')
    await scheduler.tick(at('2030-01-01T02:58'))
    setClock('2030-01-01T02:59:59')
    await scheduler.start()
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500)
    await until(() => lateness.length > 0)
    await scheduler.stop()
    expect(lateness).toHaveLength(1)
    expect(lateness[0]).toBeGreaterThan(1000)
  })

  test('a store that is down is reported, and its slot runs at the next tick', async () => {
    const store = new MemoryStore()
    const scheduler = newScheduler({ store })
    scheduler.call(() => {}).dailyAt('12:00')
    await scheduler.tick(at('2030-01-01T11:59'))
    store.claim = fail('Down')
    await expect(scheduler.tick(NOON)).rejects.toThrow('Down')
    delete (store as any).claim
    expect(await scheduler.tick(at('2030-01-01T12:01'))).toMatchObject([{ state: 'succeeded', dueAt: NOON }])
  })
})

test('shutdown waits for a running task, and aborts one that outlasts SHUTDOWN_TIMEOUT', async () => {
  const app = await bootScheduler({ SHUTDOWN_TIMEOUT: '1' })
  const started = gate()
  const stopping = () => new Promise((resolve) => app.stopping.addEventListener('abort', resolve))
  app.scheduler
    .call(() => stopping().then(() => app.db.raw('select 1')))
    .name('finishes')
    .daily()
  app.scheduler
    .call(() => (started.open(), never()))
    .name('hangs')
    .daily()
  const runs = Promise.all(app.scheduler.names.map((name) => app.scheduler.run(name)))
  await started.opened
  await app.shutdown()
  expect(await runs).toMatchObject([
    { state: 'succeeded' },
    { state: 'failed', error: { message: expect.stringContaining('SHUTDOWN_TIMEOUT') } },
  ])
})

test.each([
  ["s.call(() => {}).cron('61 * * * *').name('report')", {}, /task "report" is invalid.*the minute is "61"/],
  [
    "s.call(() => {}).daily().timezone('Kyiv')",
    {},
    /task number 1 \(an unnamed call\) is invalid.*not a time zone/,
  ],
  ["s.exec('ls', '-l').daily()", {}, /task "ls" is invalid.*list of strings/],
  ["s.job('digest').daily()", {}, /task "digest" is invalid.*List QueuePlugin/],
  ['s', { SCHEDULER_TIMEZONE: 'Kyiv' }, /SCHEDULER_TIMEZONE/],
])('routes/schedule with %s %j stops the boot', async (code, env, expected) => {
  const files = { 'routes/schedule.js': `export default (s) => { ${code} }` }
  await expect(bootScheduler(env, { files })).rejects.toThrow(expected)
})

test('job() pushes to the queue, and an unknown job is refused by name', async () => {
  const app = await bootScheduler({}, { plugins: [QueuePlugin] })
  const handled: unknown[] = []
  const digest = defineJob('digest', (data) => void handled.push(data))
  app.queue.register(digest)
  app.scheduler.job(digest, { days: 7 }, { queue: 'reports' }).hourly()
  await app.scheduler.tick(NOON)
  await app.queue.drain()
  expect(handled).toEqual([{ days: 7 }])
  expect((await app.queue.list()).jobs).toMatchObject([{ queue: 'reports', state: 'completed' }])
  app.scheduler.job('digets').hourly()
  expect(() => app.scheduler.names).toThrow('No job is named "digets"')
})
