import { AtomicError } from '@atomicjs/errors'

/** Rejects if the work takes longer. The clock starts after the call, which may have a driver to load. */
export async function within<T>(seconds: number, work: () => Promise<T>): Promise<T> {
  const working = work()
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new AtomicError(`No answer within ${seconds} s.`)), seconds * 1000)
  })
  try {
    return await Promise.race([working, late])
  } finally {
    clearTimeout(timer)
  }
}
