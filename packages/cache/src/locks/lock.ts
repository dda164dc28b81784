import type { Area } from '../area.ts'
import { expiryOf, requireTtl } from '../expiry.ts'

/** One holder's claim to a lock. */
export class Lock {
  readonly #area: Area
  readonly #ttl: number

  /** @internal */
  constructor(
    area: Area,
    readonly name: string,
    /** Proves ownership. With it, `locks.restore()` gives this lock to another process. */
    readonly token: string,
    ttl: number,
  ) {
    this.#area = area
    this.#ttl = ttl
  }

  /** Makes it last `ttl` seconds from now. False if it has expired or has another owner. */
  async renew(ttl = this.#ttl): Promise<boolean> {
    requireTtl('A lock', ttl)
    return this.#area.update(this.name, (current, now) =>
      current?.value === this.token
        ? [{ value: this.token, expiresAt: expiryOf(ttl, now) }, true]
        : [current, false],
    )
  }

  /** False if it had expired or has another owner, whose lock stays. */
  release(): Promise<boolean> {
    return this.#area.update(this.name, (current) =>
      current?.value === this.token ? [undefined, true] : [current, false],
    )
  }
}
