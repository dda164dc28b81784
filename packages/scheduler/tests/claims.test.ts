import { DatabaseStore, type SchedulerStore, type Task } from '@atomicjs/scheduler'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { MemoryStore } from '../src/stores/memory.ts'
import { at, bootScheduler, gate, minuteOf, newScheduler, QUIET } from './boot.ts'

function contract(open: () => Promise<SchedulerStore>) {
  let store: SchedulerStore
  let runs: string[]
  beforeEach(async () => {
    store = await open()
    runs = []
  })

  /** A scheduler of its own for each tick, as with `schedule/run`. */
  function tick(time: string, declare: (task: Task) => unknown = (task) => task.everyMinute(), options = {}) {
    const scheduler = newScheduler({ store, ...options })
    declare(scheduler.call(({ dueAt }) => runs.push(minuteOf(dueAt).slice(8))).name('report'))
    return scheduler.tick(at(`2030-01-${time}`))
  }
  const daily = (time: string) => (task: Task) => task.dailyAt(time)

  test('three schedulers, each ticking twice a minute, run each slot once', async () => {
    for (const time of ['00:00:00', '00:00:40', '00:01:00', '00:01:59', '00:04:10']) {
      await Promise.all([1, 2, 3].map(() => tick(`01T${time}`)))
    }
    expect(runs.sort()).toEqual(['01T00:00', '01T00:01', '01T00:02', '01T00:03', '01T00:04'])
  })

  test('after an outage only the latest slot runs, and only within catchUp', async () => {
    const warnings: string[] = []
    const options = { catchUp: 3600, log: { ...QUIET, warn: (text: string) => warnings.push(text) } }
    for (const time of ['01T02:00', '04T03:20', '04T03:21', '05T09:00', '05T09:01'])
      await tick(time, daily('03:00'), options)
    expect(runs).toEqual(['04T03:00'])
    expect(warnings).toEqual([expect.stringContaining('missed its run of 2030-01-05T03:00')])
  })

  test('a new or rescheduled task is owed nothing from the past', async () => {
    await tick('01T10:00', daily('09:00'))
    await tick('02T08:00', daily('03:00'))
    await tick('03T03:00', daily('03:00'))
    await tick('03T03:00', (task) => task.hourly())
    expect(runs).toEqual(['03T03:00'])
  })

  test('a clock set back repeats nothing, and one that was days ahead silences nothing', async () => {
    for (const time of ['09T00:10', '09T00:08', '09T00:10', '01T00:00', '01T00:01']) await tick(`${time}`)
    expect(runs).toEqual(['09T00:10', '01T00:00', '01T00:01'])
  })

  test('another scheduler sees the last result, the next run and what is overdue', async () => {
    const [one, other] = [newScheduler({ store }), newScheduler({ store })]
    for (const each of [one, other])
      each
        .call(() => Promise.reject(new Error('No \0 ink')))
        .name('Звіт')
        .dailyAt('03:00')
    expect(await other.status()).toMatchObject([{ lastRun: null, overdue: false }])
    const [result] = await one.tick(at('2030-01-01T03:00'))
    expect(await other.status(at('2030-01-01T03:01'))).toEqual([
      {
        name: 'Звіт',
        description: null,
        kind: 'call',
        expression: '0 3 * * *',
        timezone: 'UTC',
        nextRun: at('2030-01-02T03:00'),
        overdue: false,
        lastRun: {
          state: 'failed',
          startedAt: result!.startedAt,
          duration: result!.duration,
          error: 'No \0 ink',
          output: null,
        },
      },
    ])
    expect(await other.status(at('2030-01-02T03:05'))).toMatchObject([{ overdue: true }])
  })

  test('a run shows as running, and as interrupted if it never reports back', async () => {
    const [started, done] = [gate(), gate()]
    const scheduler = newScheduler({ store })
    scheduler
      .call(() => (started.open(), done.opened))
      .name('slow')
      .daily()
    const run = scheduler.run('slow')
    await started.opened
    const stateIn = async (seconds: number) =>
      (await scheduler.status(new Date(Date.now() + seconds * 1000)))[0]!.lastRun!.state
    expect([await stateIn(0), await stateIn(600)]).toEqual(['running', 'interrupted'])
    done.open()
    await run
    expect(await stateIn(600)).toBe('succeeded')
  })

  test('a run by hand and runDue take no slot', async () => {
    const scheduler = newScheduler({ store })
    scheduler
      .call(() => runs.push('by hand'))
      .name('report')
      .dailyAt('03:00')
    await scheduler.run('report')
    for (const time of ['2030-01-02T03:00:30', '2030-01-01T03:01', '2030-01-01T03:00'])
      await scheduler.runDue(at(time))
    await tick('01T03:00', daily('03:00'))
    expect(runs).toEqual(['by hand', 'by hand', 'by hand', '01T03:00'])
  })
}

describe('in memory', () => {
  contract(async () => new MemoryStore())
})

describeEachDatabase('in the database', ({ fresh }) => {
  contract(async () => new DatabaseStore((await bootScheduler(await fresh())).connections))
})
