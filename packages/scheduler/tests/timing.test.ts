import type { Task } from '@atomicjs/scheduler'
import { MemoryStore } from '../src/stores/memory.ts'
import { Timetable } from '../src/timing/timetable.ts'
import { at, minuteOf, newScheduler } from './boot.ts'

type Declare = (task: Task) => unknown

async function nextRuns(declare: Declare, from: string, count: number) {
  const scheduler = newScheduler()
  declare(scheduler.call(() => {}))
  const runs = [at(from)]
  while (runs.length <= count) runs.push((await scheduler.status(runs.at(-1)))[0]!.nextRun)
  return runs.slice(1).map((date) => minuteOf(date).slice(5))
}

// 1 January 2030 is a Tuesday.
test.each<[Declare, string]>([
  [(t) => t.everyMinute(), '01-01T00:01 01-01T00:02'],
  [(t) => t.everyTwoMinutes(), '01-01T00:02 01-01T00:04'],
  [(t) => t.everyThreeMinutes(), '01-01T00:03 01-01T00:06'],
  [(t) => t.everyFourMinutes(), '01-01T00:04 01-01T00:08'],
  [(t) => t.everyFiveMinutes(), '01-01T00:05 01-01T00:10'],
  [(t) => t.everyTenMinutes(), '01-01T00:10 01-01T00:20'],
  [(t) => t.everyFifteenMinutes(), '01-01T00:15 01-01T00:30'],
  [(t) => t.everyThirtyMinutes(), '01-01T00:30 01-01T01:00'],
  [(t) => t.hourly(), '01-01T01:00 01-01T02:00'],
  [(t) => t.hourlyAt([5, 50]), '01-01T00:05 01-01T00:50 01-01T01:05'],
  [(t) => t.everyOddHour(), '01-01T01:00 01-01T03:00'],
  [(t) => t.everyTwoHours(10), '01-01T00:10 01-01T02:10'],
  [(t) => t.everyThreeHours(), '01-01T03:00 01-01T06:00'],
  [(t) => t.everyFourHours(), '01-01T04:00 01-01T08:00'],
  [(t) => t.everySixHours(), '01-01T06:00 01-01T12:00'],
  [(t) => t.daily(), '01-02T00:00 01-03T00:00'],
  [(t) => t.dailyAt('9:05'), '01-01T09:05 01-02T09:05'],
  [(t) => t.at('03:00').daily(), '01-01T03:00 01-02T03:00'],
  [(t) => t.daily().at('03:00').timezone('Asia/Kathmandu'), '01-01T21:15 01-02T21:15'],
  [(t) => t.twiceDaily(), '01-01T01:00 01-01T13:00'],
  [(t) => t.twiceDailyAt(2, 14, 30), '01-01T02:30 01-01T14:30'],
  [(t) => t.weekdays().at('08:00'), '01-01T08:00 01-02T08:00 01-03T08:00 01-04T08:00 01-07T08:00'],
  [(t) => t.daily().weekends(), '01-05T00:00 01-06T00:00 01-12T00:00'],
  [(t) => t.weekly(), '01-06T00:00 01-13T00:00'],
  [(t) => t.weekly().mondays().wednesdays().fridays(), '01-02T00:00 01-04T00:00 01-07T00:00'],
  [
    (t) => t.daily().sundays().tuesdays().thursdays().saturdays(),
    '01-03T00:00 01-05T00:00 01-06T00:00 01-08T00:00',
  ],
  [(t) => t.weeklyOn('monday', '08:00'), '01-07T08:00 01-14T08:00'],
  [(t) => t.monthly(), '02-01T00:00 03-01T00:00'],
  [(t) => t.monthlyOn(31, '15:00'), '01-31T15:00 03-31T15:00'],
  [(t) => t.twiceMonthly(), '01-16T00:00 02-01T00:00'],
  [(t) => t.lastDayOfMonth('23:00'), '01-31T23:00 02-28T23:00'],
  [(t) => t.quarterly(), '04-01T00:00 07-01T00:00'],
  [(t) => t.quarterlyOn(4, '14:00'), '01-04T14:00 04-04T14:00'],
  [(t) => t.yearly(), '01-01T00:00'],
  [(t) => t.yearlyOn(2, 29, '17:00'), '02-29T17:00'],
  [(t) => t.hourly().between('22:00', '01:00'), '01-01T01:00 01-01T22:00 01-01T23:00 01-02T00:00'],
  [(t) => t.hourly().unlessBetween('01:00', '22:00'), '01-01T23:00 01-02T00:00'],
  [(t) => t.cron('0 0 13 * FRI'), '01-04T00:00 01-11T00:00 01-13T00:00 01-18T00:00'],
  [(t) => t.cron('0 0 31 feb mon'), '02-04T00:00'],
  [(t) => t.cron('0 0 * * fri-sun,0,7'), '01-04T00:00 01-05T00:00 01-06T00:00 01-11T00:00'],
  [(t) => t.cron('@weekly'), '01-06T00:00'],
])('%s', async (declare, expected) => {
  const times = expected.split(' ')
  expect(await nextRuns(declare, '2030-01-01T00:00', times.length)).toEqual(times)
})

test('random POSIX expressions agree with a day-by-day search', () => {
  let seed = 4
  const pick = (min: number, max: number) =>
    min + ((seed = (seed * 48_271) % 2_147_483_647) % (max - min + 1))
  const field = (min: number, max: number) => {
    if (pick(0, 2) === 0) return { text: '*', any: true, has: () => true }
    const ranges = Array.from({ length: pick(1, 3) }, () => pick(min, max)).map((from) => [
      from,
      pick(from, max),
      pick(1, 8),
    ])
    return {
      text: ranges.map(([from, to, step]) => `${from}-${to}/${step}`).join(','),
      any: false,
      has: (n: number) =>
        ranges.some(([from, to, step]) => n >= from! && n <= to! && (n - from!) % step! === 0),
    }
  }
  for (let round = 0; round < 80; round++) {
    const fields = [field(0, 59), field(0, 23), field(1, 29), field(1, 12), field(0, 7)] as const
    const [minute, hour, day, month, weekday] = fields
    const onDay = (date: Date) => {
      const byDay = day.has(date.getUTCDate())
      const byWeekday = weekday.has(date.getUTCDay()) || (date.getUTCDay() === 0 && weekday.has(7))
      return (
        month.has(date.getUTCMonth() + 1) &&
        (day.any || weekday.any ? byDay && byWeekday : byDay || byWeekday)
      )
    }
    const from = Date.UTC(2030, 0, pick(1, 700), 0, pick(0, 1439), pick(0, 59))
    const found = new Date(from - (from % 60_000) + 60_000)
    while (!(onDay(found) && hour.has(found.getUTCHours()) && minute.has(found.getUTCMinutes()))) {
      if (onDay(found)) found.setTime(found.getTime() + 60_000)
      else found.setUTCHours(24, 0)
    }
    const expression = fields.map(({ text }) => text).join(' ')
    const timetable = new Timetable(expression, 'UTC')
    expect([expression, new Date(timetable.next(from))]).toEqual([expression, found])
    expect(timetable.last(from - 400 * 86_400_000, timetable.next(found.getTime()) - 1)).toBe(found.getTime())
  }
})

describe('clock changes', () => {
  /** A new scheduler for every minute of some hours, so that each tick follows a restart. */
  async function runsWithRestarts(declare: Declare, from: string, hours: number) {
    const store = new MemoryStore()
    const runs: string[] = []
    for (let minute = 0; minute < hours * 60; minute++) {
      const now = new Date(at(from).getTime() + minute * 60_000 + 500)
      const scheduler = newScheduler({ store })
      declare(scheduler.call(() => runs.push(minuteOf(now).slice(11))))
      await scheduler.tick(now)
    }
    return runs.join(' ')
  }

  test.each([
    ['America/New_York', '02:30', '2030-03-10T05:00', '07:00'],
    ['America/New_York', '01:30', '2030-11-03T04:00', '05:30'],
    ['America/New_York', '02:00', '2030-11-03T04:00', '07:00'],
    ['Europe/London', '01:00', '2030-03-31T00:00', '01:00'],
    ['Europe/London', '01:59', '2030-10-26T23:00', '00:59'],
    ['Australia/Lord_Howe', '02:15', '2030-10-05T14:00', '15:30'],
    ['Australia/Lord_Howe', '01:45', '2030-04-06T13:00', '14:45'],
    ['America/Havana', '00:00', '2030-03-10T03:00', '05:00'],
  ])('in %s a task at %s runs once from %s, at %s UTC', async (zone, time, from, expected) => {
    expect(await runsWithRestarts((task) => task.dailyAt(time).timezone(zone), from, 4)).toBe(expected)
  })

  test.each(['2030-03-10T05:00', '2030-11-03T05:00'])('an interval keeps its pace from %s', async (from) => {
    const runs = await runsWithRestarts(
      (task) => task.everyThirtyMinutes().timezone('America/New_York'),
      from,
      3,
    )
    expect(runs).toBe('05:00 05:30 06:00 06:30 07:00 07:30')
  })

  test('a scheduler that first starts in the repeated hour does not run the repeat', async () => {
    const declare: Declare = (task) => task.dailyAt('01:30').timezone('America/New_York')
    expect(await runsWithRestarts(declare, '2030-11-03T06:10', 1)).toBe('')
  })

  // Each time is one that the zone's clocks skip or repeat.
  test.each([
    ['America/Santiago', '0 0 * * *'],
    ['America/Santiago', '30 23 * * *'],
    ['Europe/Berlin', '50 2 * * *'],
    ['Pacific/Chatham', '50 2 * * *'],
  ])('%s has 365 runs of %s in a year', (zone, expression) => {
    const timetable = new Timetable(expression, zone)
    const first = timetable.next(Date.UTC(2030, 0, 1))
    let slot = first
    for (let day = 0; day < 365; day++) slot = timetable.next(slot)
    expect(slot - first).toBe(365 * 86_400_000)
  })
})

test.each<[Declare, RegExp]>([
  [(t) => t, /no frequency/],
  [(t) => t.weekdays(), /no frequency/],
  [(t) => t.cron('* * * * * *'), /five fields/],
  [(t) => t.cron('60 * * * *'), /the minute is "60", and must be 0 to 59/],
  [(t) => t.cron('*/0 * * * *'), /the minute is "\*\/0"/],
  [(t) => t.cron('*/90 * * * *'), /steps of 1 to 60/],
  [(t) => t.cron('0 5-1 * * *'), /the hour is "5-1"/],
  [(t) => t.cron('0 0 * smarch *'), /the month is "smarch"/],
  [(t) => t.cron('0 0 30 2 *'), /none of its months has such a day/],
  [(t) => t.cron('0 0 * * *').at('03:00'), /cannot be combined/],
  [(t) => t.dailyAt('24:00'), /"24:00" is not a time of day/],
  [(t) => t.hourly().at('03:00'), /once a day or less/],
  [(t) => t.monthly().weekdays(), /would add to its day of the month/],
  [(t) => t.daily().days(8), /the day of the week is "8"/],
  [(t) => t.daily().timezone('Mars/Olympus'), /"Mars\/Olympus" is not a time zone/],
  [(t) => t.daily().between('9', '17'), /"9" is not a time of day/],
  [(t) => t.daily().timeout(0), /timeout is 0/],
  [(t) => t.daily().when(true as any), /take a function/],
])('%s is refused under the name given later', (declare, expected) => {
  const scheduler = newScheduler()
  const task = scheduler.call(() => {})
  declare(task)
  task.name('report')
  expect(() => scheduler.names).toThrow('The scheduled task "report" is invalid.')
  expect(() => scheduler.names).toThrow(expected)
})

test('tasks name themselves, and a given name must be unique', () => {
  const scheduler = newScheduler()
  scheduler.call(function cleanUp() {}).daily()
  scheduler.call(() => {}).hourly()
  scheduler.call(() => {}).hourly()
  scheduler.exec('/usr/bin/backup', ['--password=x']).daily()
  expect(scheduler.names).toEqual(['cleanUp', 'call 0 * * * *', 'call 0 * * * * #2', 'backup'])
  scheduler
    .call(() => {})
    .name('backup')
    .daily()
  expect(() => scheduler.names).toThrow(/"backup" is invalid. Another task has that name/)
})
