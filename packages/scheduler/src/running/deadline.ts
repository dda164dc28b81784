import { AtomicError } from '@atomicjs/errors'

/** A run took longer than its timeout. */
export class TaskTimeoutError extends AtomicError {}

/** Rejects at the timeout or when `outer` aborts, whether or not the work heeds its signal. */
export async function withDeadline<T>(
  seconds: number,
  outer: readonly AbortSignal[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController()
  const { signal } = controller
  const message = `It did not finish in ${seconds} s. Give it a longer .timeout(), or queue the work as a job.`
  const timer = setTimeout(() => controller.abort(new TaskTimeoutError(message)), seconds * 1000)
  const forward = (): void => controller.abort(outer.find(({ aborted }) => aborted)?.reason)
  try {
    for (const each of outer) {
      each.throwIfAborted()
      each.addEventListener('abort', forward)
    }
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason))
      work(signal).then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
    for (const each of outer) each.removeEventListener('abort', forward)
  }
}
