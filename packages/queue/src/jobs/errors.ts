import { AtomicError } from '@atomicjs/errors'

/** Throw it from a handler to fail the job with no retry. Any error with `permanent: true` does the same. */
export class PermanentError extends AtomicError {
  readonly permanent = true
}

/** Why a job's signal aborted. */
export class JobAbortedError extends AtomicError {
  constructor(
    readonly reason: 'timeout' | 'cancelled' | 'lost' | 'shutdown',
    message: string,
  ) {
    super(message)
  }
}

export function isPermanent(error: unknown): boolean {
  return (error as { permanent?: unknown } | undefined)?.permanent === true
}

export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: unknown; code?: unknown }
  if (typeof message === 'string' && message) return message
  try {
    return typeof error === 'object' && !code ? JSON.stringify(error) : String(code ?? error)
  } catch {
    return 'A value that is not an error was thrown.'
  }
}
