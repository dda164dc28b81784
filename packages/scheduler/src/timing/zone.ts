import { AtomicError } from '@atomicjs/errors'

export const MINUTE = 60_000
export const DAY = 86_400_000

/** A time zone. A "wall time" is what its clocks show, written as the UTC timestamp that looks the same. */
export class Zone {
  readonly name: string
  /** Left out for UTC, because the first use of `Intl` slows the start. */
  readonly #format: Intl.DateTimeFormat | undefined

  constructor(name: string) {
    this.name = name
    try {
      if (typeof name !== 'string') throw new RangeError()
      if (name !== 'UTC')
        this.#format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })
    } catch {
      throw new AtomicError(
        `${JSON.stringify(name)} is not a time zone. Use a name such as UTC or Europe/Kyiv.`,
      )
    }
  }

  offsetAt(instant: number): number {
    const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(this.#format?.format(instant) ?? '') ?? []
    return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE : 0
  }

  /** When clocks show a wall time: never if they skip it, and twice if they repeat it. Earliest first. */
  instantsOf(wall: number): number[] {
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)])
    return [...offsets]
      .map((offset) => wall - offset)
      .filter((instant) => instant + this.offsetAt(instant) === wall)
  }

  /** The moment at which clocks jump over a wall time. */
  jumpOver(wall: number): number {
    let instant = wall - this.offsetAt(wall + DAY)
    while (instant + this.offsetAt(instant) < wall) instant += MINUTE
    return instant
  }
}
