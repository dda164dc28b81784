import { HttpError, interpolate, type Translate } from '@atomicjs/errors'

/** A 429 with `Retry-After`. */
export class RateLimitError extends HttpError {
  constructor(
    /** In whole seconds. */
    readonly retryAfter: number,
    t: Translate = interpolate,
  ) {
    super(429, t('Too many requests. Try again in {seconds} s.', { seconds: retryAfter }), {
      headers: { 'Retry-After': retryAfter },
    })
  }
}
