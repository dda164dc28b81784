import { setTimeout as sleep } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'

const MAX_RETRIES = 100

/** One run of an outermost transaction, shared with the savepoints inside it. */
export interface Attempt {
  /** The server reported a deadlock or a serialization failure, even if the caller caught it. */
  conflicted?: boolean
  /** The caller commits by hand, so there is no function to run again. */
  manual?: boolean
}

/** Runs a transaction again, after a short random pause, while it fails because of a conflict with another. */
export async function withRetries<T>(retries: number, run: (attempt: Attempt) => Promise<T>): Promise<T> {
  if (!Number.isInteger(retries) || retries < 0 || retries > MAX_RETRIES)
    throw new AtomicError(
      `A transaction's retries are ${retries}. Give a whole number from 0 to ${MAX_RETRIES}.`,
    )
  for (let failures = 0; ; failures++) {
    const attempt: Attempt = {}
    try {
      return await run(attempt)
    } catch (error) {
      if (failures === retries || !attempt.conflicted || attempt.manual) throw error
      await sleep(Math.random() * Math.min(10 * 2 ** failures, 500))
    }
  }
}
