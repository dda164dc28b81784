import { AtomicError } from '@atomicjs/errors'
import { HttpClientError, HttpResponse } from './http-response.ts'
import type { HttpRequestOptions } from './request-options.ts'

const MAX_REDIRECTS = 5
const REDIRECTS = new Set([301, 302, 303, 307, 308])
/** All other headers may be credentials, and stay with the origin they were meant for. */
const PORTABLE_HEADER = /^(accept|user-agent$|if-|range$)/

export const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS'])

/** One attempt at a request: its redirects, its deadline and its bounded body. */
export class Exchange {
  #url: string
  readonly #options: HttpRequestOptions
  readonly #abort = new AbortController()
  readonly #seconds: number
  #timer: NodeJS.Timeout | undefined

  constructor(url: string, options: HttpRequestOptions) {
    this.#url = url
    this.#options = options
    this.#seconds = options.timeout ?? 10
  }

  async open(): Promise<Response> {
    const { method = 'GET', signal } = this.#options
    const { headers, body } = encode(this.#options)
    const signals = AbortSignal.any([this.#abort.signal, ...(signal ? [signal] : [])])
    this.#startTimer()
    try {
      for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await fetch(this.#url, {
          method,
          headers,
          body,
          signal: signals,
          redirect: 'manual',
        })
        const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null
        if (location === null) return response
        await response.body?.cancel()
        this.#follow(location, headers, SAFE_METHODS.has(method))
      }
      throw new HttpClientError('invalid', this.#url, `redirected more than ${MAX_REDIRECTS} times`)
    } catch (error) {
      throw this.#explain(error)
    }
  }

  async read(response: Response): Promise<HttpResponse> {
    const parts: Uint8Array[] = []
    for await (const part of this.chunks(response, { timeEach: false })) parts.push(part)
    return new HttpResponse(this.#url, response.status, response.headers, Buffer.concat(parts))
  }

  /** With `timeEach`, the clock runs only while waiting for the next chunk. */
  async *chunks(response: Response, { timeEach }: { timeEach: boolean }): AsyncGenerator<Uint8Array> {
    const { maxBytes = 10 * 1024 * 1024 } = this.#options
    let size = 0
    try {
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        size += chunk.length
        if (size > maxBytes)
          throw new HttpClientError('too_large', this.#url, `sent more than the limit of ${maxBytes} bytes`)
        if (timeEach) clearTimeout(this.#timer)
        yield chunk
        if (timeEach) this.#startTimer()
      }
    } catch (error) {
      throw this.#explain(error)
    } finally {
      clearTimeout(this.#timer)
    }
  }

  #follow(location: string, headers: Headers, safe: boolean): void {
    const target = URL.canParse(location, this.#url) ? new URL(location, this.#url) : undefined
    if (!target?.protocol.startsWith('http'))
      throw new HttpClientError('invalid', this.#url, 'redirected to a bad address')
    if (!safe)
      throw new HttpClientError(
        'invalid',
        this.#url,
        `redirected a write to ${target.origin}; send it to the final address`,
      )
    if (target.origin !== new URL(this.#url).origin) {
      for (const name of Array.from(headers.keys())) if (!PORTABLE_HEADER.test(name)) headers.delete(name)
    }
    this.#url = target.href
  }

  #startTimer(): void {
    this.#timer = setTimeout(() => this.#abort.abort(), this.#seconds * 1000)
  }

  #explain(error: unknown): unknown {
    clearTimeout(this.#timer)
    if (this.#options.signal?.aborted) return this.#options.signal.reason
    if (error instanceof HttpClientError) return error
    if (this.#abort.signal.aborted)
      return new HttpClientError('timeout', this.#url, `did not answer within ${this.#seconds} s`)
    const { code = 'the connection failed' } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException
    return new HttpClientError('network', this.#url, `could not be reached (${code})`)
  }
}

function encode({ headers: given, json, form, body }: HttpRequestOptions): {
  headers: Headers
  body?: RequestInit['body']
} {
  const headers = new Headers()
  for (const [name, value] of Object.entries(given ?? {})) {
    try {
      headers.set(name, value)
    } catch {
      // The original error quotes the value, which is often a key.
      throw new AtomicError(
        `The ${JSON.stringify(name)} header holds a line break or another character that HTTP forbids.`,
      )
    }
  }
  if (json === undefined) return { headers, body: form ? new URLSearchParams(form) : body }
  if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  return { headers, body: JSON.stringify(json) }
}
