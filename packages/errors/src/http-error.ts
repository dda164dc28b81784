import { STATUS_CODES } from 'node:http'
import { AtomicError } from './atomic-error.ts'

export interface HttpErrorOptions extends ErrorOptions {
  /** Sent with the response, such as `Retry-After`. */
  headers?: Readonly<Record<string, string | number>>
}

/** Throw it to answer with a status. Error pages show the message of a 4xx, so write it for visitors. */
export class HttpError extends AtomicError {
  readonly status: number
  readonly headers: Readonly<Record<string, string | number>>

  constructor(status: number, message?: string, options: HttpErrorOptions = {}) {
    super(message ?? STATUS_CODES[status] ?? 'Error', options)
    this.status = status
    this.headers = options.headers ?? {}
  }
}
