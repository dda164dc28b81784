import { LONGEST_TIMER } from '../expiry.ts'
import { LockLostError } from './errors.ts'
import type { Lock } from './lock.ts'

/** Runs work while renewing the lock, then releases it. `since` is a `performance.now()` from before it was taken. */
export async function keepAlive<T>(
  lock: Lock,
  { ttl, since }: { ttl: number; since: number },
  work: (signal: AbortSignal) => T | PromiseLike<T>,
): Promise<T> {
  const life = ttl * 1000
  const loss = new AbortController()
  const lose = (): void => loss.abort(new LockLostError(lock.name))
  let heldUntil = 0
  let expiry: NodeJS.Timeout | undefined
  let working = true

  function confirm(asked: number): void {
    clearTimeout(expiry)
    heldUntil = asked + life
    if (working) expiry = setTimeout(lose, Math.min(heldUntil - performance.now(), LONGEST_TIMER)).unref()
  }

  // A renewal that fails is tried again, and the expiry timer decides when it is too late.
  function renew(): void {
    const asked = performance.now()
    lock.renew().then(
      (held) => (held ? confirm(asked) : working && lose()),
      () => {},
    )
  }

  confirm(since)
  const renewal = setInterval(renew, Math.min(life, LONGEST_TIMER) / 3).unref()
  let value: T
  try {
    value = await work(loss.signal)
  } finally {
    working = false
    clearInterval(renewal)
    clearTimeout(expiry)
    const inTime = performance.now() < heldUntil
    // A release that fails does not fail the finished work, since the lock will expire anyway.
    if (!(await lock.release().catch(() => inTime))) lose()
  }
  loss.signal.throwIfAborted()
  return value
}
