import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import { Area } from '../area.ts'
import { expiryOf, requireTtl } from '../expiry.ts'
import type { CacheStore } from '../store.ts'
import { LockBusyError } from './errors.ts'
import { keepAlive } from './keep-alive.ts'
import { Lock } from './lock.ts'

export interface LockOptions {
  /** Seconds after which the lock frees itself unless renewed. 60 by default. */
  ttl?: number
  /** Seconds to wait for a lock that is taken. 0 by default. */
  wait?: number
  /** Ends the waiting, with the signal's reason. */
  signal?: AbortSignal
}

type Work<T> = (signal: AbortSignal) => T | PromiseLike<T>

const TTL = 60
const LONGEST_POLL = 100

/** Named locks, exclusive among all processes that share the store. They are not re-entrant. */
export class Locks {
  readonly #area: Area

  constructor(store: CacheStore) {
    this.#area = new Area(store, 'locks')
  }

  /** The lock, or undefined if someone else holds it. */
  async acquire(name: string, options: LockOptions = {}): Promise<Lock | undefined> {
    return (await this.#take(name, options))?.lock
  }

  /** Runs work under the lock, renewing it meanwhile. Throws a `LockBusyError` or a `LockLostError`. */
  async withLock<T>(name: string, work: Work<T>, options: LockOptions = {}): Promise<T> {
    const outcome = await this.tryWithLock(name, work, options)
    if (outcome.acquired) return outcome.value
    throw new LockBusyError(name)
  }

  /** As {@link withLock}, but skips the work if the lock is taken. */
  async tryWithLock<T>(
    name: string,
    work: Work<T>,
    options: LockOptions = {},
  ): Promise<{ acquired: true; value: T } | { acquired: false }> {
    if (typeof work !== 'function')
      throw new AtomicError('Call withLock(name, work, options) with a function second.')
    const taken = await this.#take(name, options)
    return taken ? { acquired: true, value: await keepAlive(taken.lock, taken, work) } : { acquired: false }
  }

  /** The lock that was acquired with this token, perhaps in another process. */
  restore(name: string, token: string, { ttl = TTL }: Pick<LockOptions, 'ttl'> = {}): Lock {
    if (typeof token !== 'string')
      throw new AtomicError('restore() needs the token of the lock that was acquired.')
    return new Lock(this.#area, name, token, ttl)
  }

  async isLocked(name: string): Promise<boolean> {
    return (await this.#area.read(name)) !== undefined
  }

  /** Frees a lock whoever holds it, and says whether anyone did. */
  async forceRelease(name: string): Promise<boolean> {
    return this.#area.delete(name)
  }

  async #take(
    name: string,
    options: LockOptions,
  ): Promise<{ lock: Lock; ttl: number; since: number } | undefined> {
    if (typeof options !== 'object')
      throw new AtomicError('The options of a lock are an object, such as { ttl: 60 }.')
    const { ttl = TTL, wait = 0, signal } = options
    requireTtl('A lock', ttl)
    if (!(wait >= 0)) throw new AtomicError(`A lock's wait must be 0 seconds or more, not ${wait}.`)
    const token = randomUUID()
    const deadline = performance.now() + wait * 1000
    for (let pause = 4; ; pause = Math.min(pause * 2, LONGEST_POLL)) {
      signal?.throwIfAborted()
      const since = await this.#area.update(name, (current, now) =>
        current ? [current, undefined] : [{ value: token, expiresAt: expiryOf(ttl, now) }, performance.now()],
      )
      if (since !== undefined) return { lock: new Lock(this.#area, name, token, ttl), ttl, since }
      const left = deadline - performance.now()
      if (left <= 0) return undefined
      await sleep(Math.min(left, pause * (0.5 + Math.random() / 2)))
    }
  }
}
