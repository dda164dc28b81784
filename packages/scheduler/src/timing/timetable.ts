import { createRequire } from 'node:module'
import type { CronExpression, CronExpressionParser } from 'cron-parser'
import { expand } from './expression.ts'
import { DAY, MINUTE, Zone } from './zone.ts'

/** The instants, called slots, at which a cron expression falls due in a time zone. */
export class Timetable {
  readonly expression: string
  readonly zone: Zone
  readonly #fields: string[]
  /**
   * A task that runs every hour follows real time through a clock change. Any other runs once for each wall
   * time.
   */
  readonly #everyHour: boolean
  #walls: CronExpression | undefined

  constructor(expression: string, zone: string) {
    this.expression = expression
    this.#fields = expand(expression)
    this.zone = new Zone(zone)
    this.#everyHour = this.#fields[1] === '*' || this.#fields[1]?.split(',').length === 24
  }

  /** The first slot after an instant. It depends on nothing but the instant, so a restart cannot change it. */
  next(after: number): number {
    const { zone } = this
    // cron-parser counts in UTC here, where no hour is skipped or repeated.
    const walls = (this.#walls ??= parse(this.#fields.join(' ')))
    walls.reset(new Date(after + Math.min(zone.offsetAt(after), zone.offsetAt(after + DAY / 8))))
    let best = Infinity
    for (;;) {
      const slots = this.#slotsOf(walls.next().getTime())
      best = Math.min(best, ...slots.filter((slot) => slot > after))
      if ((slots[0] ?? after) > after) return best
    }
  }

  /** The last slot in `(after, until]`, found by halving, as there may be a year of minutes between them. */
  last(after: number, until: number): number | undefined {
    let found = this.next(after)
    if (found > until) return undefined
    for (let high = until; high - found >= MINUTE;) {
      const middle = Math.floor((found + high) / 2)
      const slot = this.next(middle)
      if (slot <= until) found = slot
      else high = middle
    }
    return found
  }

  #slotsOf(wall: number): number[] {
    const instants = this.zone.instantsOf(wall)
    return this.#everyHour ? instants : [instants[0] ?? this.zone.jumpOver(wall)]
  }
}

function parse(expression: string): CronExpression {
  const library = createRequire(import.meta.url)('cron-parser') as {
    CronExpressionParser: typeof CronExpressionParser
  }
  return library.CronExpressionParser.parse(expression, { tz: 'UTC' })
}
