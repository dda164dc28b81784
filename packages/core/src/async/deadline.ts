import { AtomicError } from '@atomicjs/errors'

/** Node runs a timer at once if its delay, in milliseconds, is longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1

/** Waits for work, but no longer than this. Resolves to whether it finished, and rejects if it failed in time. */
export async function finishesWithin(seconds: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(seconds * 1000, LONGEST_TIMER), false)
  })
  try {
    return await Promise.race([work.then(() => true), late])
  } finally {
    clearTimeout(timer)
  }
}

/**
 * Starts work and resolves to its result, or rejects if it takes longer than this. The clock starts
 * once `start` has returned, so that loading a driver does not count. Late work is not stopped.
 */
export async function within<T>(seconds: number, start: () => Promise<T>): Promise<T> {
  const work = start()
  if (await finishesWithin(seconds, work)) return work
  throw new AtomicError(`No answer within ${seconds} s.`)
}
