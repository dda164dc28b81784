import { STATUS_CODES } from 'node:http'
import { AtomicError } from './atomic-error.ts'
import { interpolate } from './interpolate.ts'

export interface HttpErrorOptions extends ErrorOptions {
  /** Sent with the response, such as `Retry-After`. */
  headers?: Readonly<Record<string, string | number>>
  /** Fills `{name}` placeholders, so that the message can serve as a translation key. */
  params?: Readonly<Record<string, unknown>>
}

/** Throw it to answer with a status. Error pages show the message of a 4xx, so write it for visitors. */
export class HttpError extends AtomicError {
  readonly status: number
  readonly headers: Readonly<Record<string, string | number>>
  /** The message as it was given, before `params` filled it. */
  readonly template: string
  readonly params: Readonly<Record<string, unknown>> | undefined

  constructor(status: number, message?: string, options: HttpErrorOptions = {}) {
    const template = message ?? STATUS_CODES[status] ?? 'Error'
    super(interpolate(template, options.params), options)
    this.template = template
    this.params = options.params
    this.status = status
    this.headers = options.headers ?? {}
  }
}
