import { AtomicError } from '@atomicjs/errors'

/** A response whose body has been read whole. */
export class HttpResponse {
  constructor(
    /** Where it came from, after redirects. */
    readonly url: string,
    readonly status: number,
    readonly headers: Headers,
    readonly bytes: Buffer,
  ) {}

  get ok(): boolean {
    return this.status >= 200 && this.status < 300
  }

  /** The seconds that `Retry-After` asks for, in either of its forms. */
  get retryAfter(): number | undefined {
    const value = this.headers.get('retry-after') ?? ''
    const seconds = /^\d+(\.\d+)?$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds)
  }

  text(): string {
    return new TextDecoder().decode(this.bytes)
  }

  json<T = unknown>(): T {
    try {
      return JSON.parse(this.text()) as T
    } catch {
      const type = this.headers.get('content-type') ?? 'no content type'
      throw new HttpClientError('invalid', this.url, `answered with something other than JSON (${type})`, {
        response: this,
      })
    }
  }
}

/** An outbound call failed. The message names only the origin, since paths and queries can hold tokens. */
export class HttpClientError extends AtomicError {
  readonly response: HttpResponse | undefined

  constructor(
    readonly reason: 'timeout' | 'network' | 'too_large' | 'status' | 'invalid',
    url: string,
    problem: string,
    { response }: { response?: HttpResponse } = {},
  ) {
    super(`${new URL(url).origin} ${problem}.`)
    this.response = response
  }
}
