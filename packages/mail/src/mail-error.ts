import { AtomicError } from '@atomicjs/errors'
import type { Rejection } from './transports/transport.ts'

interface Details extends ErrorOptions {
  permanent?: boolean
  responseCode?: number
  rejected?: Rejection[]
}

/** A message is invalid, or reached nobody. */
export class MailError extends AtomicError {
  /** False when the same message may get through later. The queue retries only those. */
  readonly permanent: boolean
  /** The SMTP reply code, if the server gave one. */
  readonly responseCode: number | undefined
  readonly rejected: Rejection[]

  constructor(message: string, { permanent = true, responseCode, rejected = [], ...options }: Details = {}) {
    super(message, options)
    this.permanent = permanent
    this.responseCode = responseCode
    this.rejected = rejected
  }
}

/** A bad value as an error message may show it: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
  return value === null ? 'null' : typeof value
}
