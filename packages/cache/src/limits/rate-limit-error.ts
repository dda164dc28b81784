import { HttpError } from '@atomicjs/errors'

/** A 429 with `Retry-After`, which `retryAfter` gives in whole seconds. */
export class RateLimitError extends HttpError {
  constructor(readonly retryAfter: number) {
    super(429, 'Too many requests. Try again in {seconds} s.', {
      params: { seconds: retryAfter },
      headers: { 'Retry-After': retryAfter },
    })
  }
}
