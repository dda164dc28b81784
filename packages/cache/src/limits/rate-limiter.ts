import { randomBytes } from 'node:crypto'
import type { RequestHandler } from '@atomicjs/core'
import { ConnectionError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import { Area, digest, requireKey } from '../area.ts'
import { expiryOf } from '../expiry.ts'
import type { CacheStore } from '../store.ts'
import { limitRequests } from './middleware.ts'
import { toPolicy, type Policy, type RateLimitPolicy } from './policy.ts'
import { RateLimitError } from './rate-limit-error.ts'
import { chargesOf, entryOf, statusOf, type RateLimitResult, type RateLimitStatus } from './status.ts'
import { refund, STRATEGIES, totalOf } from './strategies.ts'

export interface RateLimiterOptions {
  /** Or a function that gives it on first use. */
  store: CacheStore | (() => CacheStore)
  policies?: Readonly<Record<string, RateLimitPolicy>>
  /** Whether attempts pass while the store is away. `closed` by default, which throws its 503. */
  fail?: 'open' | 'closed'
  warn?: (message: string) => void
}

const WARN_EVERY = 10_000
const nothing = (): Promise<void> => Promise.resolve()

/** Named rate limits, exact among all processes that share the store. */
export class RateLimiter {
  readonly #options: RateLimiterOptions
  readonly #policies = new Map<string, Policy>()
  #opened: Area | undefined
  #nextWarning = 0

  constructor(options: RateLimiterOptions) {
    this.#options = options
    for (const [name, policy] of Object.entries(options.policies ?? {})) this.define(name, policy)
  }

  /** Adds a policy unless the name has one, so `config/rate_limiter.ts` wins over a plugin's default. */
  define(name: string, policy: RateLimitPolicy): this {
    const checked = toPolicy(name, policy)
    if (!this.#policies.has(name)) this.#policies.set(name, checked)
    return this
  }

  /** Counts an attempt if it is allowed. A refused one counts nothing. */
  async consume(name: string, key: string, { cost = 1 }: { cost?: number } = {}): Promise<RateLimitResult> {
    const policy = this.#policy(name)
    if (!Number.isInteger(cost) || cost < 1 || cost > policy.limit) {
      throw new AtomicError(
        `A cost of ${cost} can never pass "${name}". Give a whole number from 1 to ${policy.limit}.`,
      )
    }
    const stored = keyOf(name, policy, key)
    const id = randomBytes(6).toString('base64url')
    const counted = this.#area.update<RateLimitResult>(stored, (entry, now) => {
      const before = chargesOf(entry, now)
      if (totalOf(before) + cost > policy.limit)
        return [entry, { ...statusOf(policy, before, cost, now), release: nothing }]
      const after = STRATEGIES[policy.strategy](before, { until: expiryOf(policy.window, now), cost, id })
      const release = this.#releaser(policy, stored, after.at(-1)?.[2], cost)
      return [entryOf(after), { ...statusOf(policy, after, 0, now), release }]
    })
    return this.#despiteOutage(policy, counted, () => ({ ...statusOf(policy, [], 0, 0), release: nothing }))
  }

  /** As {@link consume}, but a refusal throws a `RateLimitError`. */
  async enforce(name: string, key: string, options?: { cost?: number }): Promise<RateLimitResult> {
    const result = await this.consume(name, key, options)
    if (result.allowed) return result
    throw new RateLimitError(result.retryAfter)
  }

  /** Whether one more attempt would pass now. Counts nothing. */
  async peek(name: string, key: string): Promise<RateLimitStatus> {
    const policy = this.#policy(name)
    const entry = await this.#despiteOutage(
      policy,
      this.#area.read(keyOf(name, policy, key)),
      () => undefined,
    )
    const now = Date.now()
    return statusOf(policy, chargesOf(entry, now), 1, now)
  }

  /** Forgets a key's attempts. */
  async reset(name: string, key: string): Promise<void> {
    const policy = this.#policy(name)
    await this.#despiteOutage(policy, this.#area.delete(keyOf(name, policy, key)), () => false)
  }

  /** Express middleware for a policy. `rate_limit:<name>` stands for it. */
  middleware(name: string): RequestHandler {
    return limitRequests(
      this.#policy(name),
      (key) => this.consume(name, key),
      (error) => this.#warn(error),
    )
  }

  get #area(): Area {
    const { store } = this.#options
    return (this.#opened ??= new Area(typeof store === 'function' ? store() : store, 'limits'))
  }

  #policy(name: string): Policy {
    const policy = this.#policies.get(name)
    if (policy) return policy
    const known =
      this.#policies.size > 0 ? `, or use one of ${[...this.#policies.keys()].sort().join(', ')}` : ''
    throw new AtomicError(
      `There is no rate limit "${name}". Add it to the policies of config/rate_limiter.ts${known}.`,
    )
  }

  #releaser(policy: Policy, key: string, id: string | undefined, cost: number): () => Promise<void> {
    let released: Promise<void> | undefined
    const giveBack = (): Promise<void> =>
      this.#area.update(key, (entry, now) => [entryOf(refund(chargesOf(entry, now), id, cost)), undefined])
    return () => (released ??= this.#despiteOutage(policy, giveBack(), () => undefined))
  }

  /**
   * With `fail: 'open'`, only a store that is unreachable lets an attempt pass. Any other error, such as a
   * missing table, is thrown.
   */
  #despiteOutage<T>(policy: Policy, work: Promise<T>, fallback: () => NoInfer<T>): Promise<T> {
    if ((policy.fail ?? this.#options.fail) !== 'open') return work
    return work.catch((error: unknown) => {
      if (!(error instanceof ConnectionError)) throw error
      this.#warn(error)
      return fallback()
    })
  }

  #warn(error: unknown): void {
    if (performance.now() < this.#nextWarning) return
    this.#nextWarning = performance.now() + WARN_EVERY
    const { warn = console.warn } = this.#options
    warn(`Rate limits are not being counted. ${(error as Error).message}`)
  }
}

/** Keys are addresses and account names, so only their hashes are stored. */
function keyOf(name: string, { strategy }: Policy, key: string): string {
  return `1:${name}:${digest(`${strategy} ${requireKey(key)}`)}`
}
