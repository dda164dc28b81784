/** A failure whose message names the cause and the fix, so that commands print it without a trace. */
export class AtomicError extends Error {
  readonly expected: boolean = true

  constructor(message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = new.target.name
  }
}

/** Whether an error's message is meant to be read on its own. */
export function isExpected(error: unknown): error is Error {
  return typeof error === 'object' && error !== null && 'expected' in error && error.expected === true
}
