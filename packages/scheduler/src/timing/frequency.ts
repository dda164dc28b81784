import { combine } from './combine.ts'

/** 0 and 7 are Sunday. */
export type Weekday =
  | number
  | 'sunday'
  | 'monday'
  | 'tuesday'
  | 'wednesday'
  | 'thursday'
  | 'friday'
  | 'saturday'

/** The fluent frequencies: one flat list, long as it is. A frequency, `at` and days combine in any order. */
export class Frequency {
  #base: string | undefined
  #custom = false
  #time: string | undefined
  readonly #days: Weekday[] = []

  /** Five POSIX fields. With both day fields restricted, a day that matches either is due. */
  cron(expression: string): this {
    this.#every(String(expression)).#custom = true
    return this
  }

  everyMinute(): this {
    return this.#every('* * * * *')
  }

  everyTwoMinutes(): this {
    return this.#every('*/2 * * * *')
  }

  everyThreeMinutes(): this {
    return this.#every('*/3 * * * *')
  }

  everyFourMinutes(): this {
    return this.#every('*/4 * * * *')
  }

  everyFiveMinutes(): this {
    return this.#every('*/5 * * * *')
  }

  everyTenMinutes(): this {
    return this.#every('*/10 * * * *')
  }

  everyFifteenMinutes(): this {
    return this.#every('*/15 * * * *')
  }

  everyThirtyMinutes(): this {
    return this.#every('*/30 * * * *')
  }

  hourly(): this {
    return this.hourlyAt(0)
  }

  hourlyAt(minute: number | readonly number[]): this {
    return this.#every(`${String(minute)} * * * *`)
  }

  everyOddHour(minute = 0): this {
    return this.#every(`${minute} 1-23/2 * * *`)
  }

  everyTwoHours(minute = 0): this {
    return this.#every(`${minute} */2 * * *`)
  }

  everyThreeHours(minute = 0): this {
    return this.#every(`${minute} */3 * * *`)
  }

  everyFourHours(minute = 0): this {
    return this.#every(`${minute} */4 * * *`)
  }

  everySixHours(minute = 0): this {
    return this.#every(`${minute} */6 * * *`)
  }

  daily(): this {
    return this.#every('0 0 * * *')
  }

  dailyAt(time: string): this {
    return this.daily().at(time)
  }

  twiceDaily(firstHour = 1, secondHour = 13): this {
    return this.twiceDailyAt(firstHour, secondHour, 0)
  }

  twiceDailyAt(firstHour: number, secondHour: number, minute: number): this {
    return this.#every(`${minute} ${firstHour},${secondHour} * * *`)
  }

  /** On Sunday, unless a day is named. */
  weekly(): this {
    return this.#every('0 0 * * 0')
  }

  weeklyOn(day: Weekday | readonly Weekday[], time = '00:00'): this {
    return this.weekly().days(day).at(time)
  }

  monthly(): this {
    return this.#every('0 0 1 * *')
  }

  /** Skips the months that have no such day; see `lastDayOfMonth`. */
  monthlyOn(day: number, time = '00:00'): this {
    return this.#every(`0 0 ${day} * *`).at(time)
  }

  twiceMonthly(firstDay = 1, secondDay = 16, time = '00:00'): this {
    return this.#every(`0 0 ${firstDay},${secondDay} * *`).at(time)
  }

  lastDayOfMonth(time = '00:00'): this {
    return this.#every('0 0 L * *').at(time)
  }

  quarterly(): this {
    return this.#every('0 0 1 1,4,7,10 *')
  }

  quarterlyOn(day: number, time = '00:00'): this {
    return this.#every(`0 0 ${day} 1,4,7,10 *`).at(time)
  }

  yearly(): this {
    return this.#every('0 0 1 1 *')
  }

  yearlyOn(month: number, day: number, time = '00:00'): this {
    return this.#every(`0 0 ${day} ${month} *`).at(time)
  }

  /** A time of day such as `03:00`. With no frequency it means daily. */
  at(time: string): this {
    this.#time = String(time)
    return this
  }

  /** Keeps the task to these days of the week. Calls add up. */
  days(...days: (Weekday | readonly Weekday[])[]): this {
    this.#days.push(...days.flat())
    return this
  }

  weekdays(): this {
    return this.days(1, 2, 3, 4, 5)
  }

  weekends(): this {
    return this.days(6, 0)
  }

  sundays(): this {
    return this.days(0)
  }

  mondays(): this {
    return this.days(1)
  }

  tuesdays(): this {
    return this.days(2)
  }

  wednesdays(): this {
    return this.days(3)
  }

  thursdays(): this {
    return this.days(4)
  }

  fridays(): this {
    return this.days(5)
  }

  saturdays(): this {
    return this.days(6)
  }

  /**
   * @internal Mistakes are thrown here and not by the calls above, since the task may not have had its name
   * yet for the message.
   */
  get expression(): string {
    return combine({ base: this.#base, custom: this.#custom, time: this.#time, days: this.#days })
  }

  #every(expression: string): this {
    this.#base = expression
    this.#custom = false
    return this
  }
}
