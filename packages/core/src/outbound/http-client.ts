import { setTimeout as sleep } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import { Exchange, SAFE_METHODS } from './exchange.ts'
import { HttpClientError, type HttpResponse } from './http-response.ts'
import { checkOptions, type HttpRequestOptions } from './request-options.ts'

const PASSING_STATUSES = new Set([408, 429, 500, 502, 503, 504])
const FIRST_BACKOFF = 0.25

/** Calls other services over `fetch`, with a timeout, a size limit and careful retries. */
export class HttpClient {
  readonly #defaults: HttpRequestOptions

  constructor(defaults: HttpRequestOptions = {}) {
    this.#defaults = defaults
  }

  /** A client with more defaults, such as a service's credentials. */
  with(defaults: HttpRequestOptions): HttpClient {
    return new HttpClient(this.#merge(defaults))
  }

  get(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.request(url, { ...options, method: 'GET' })
  }

  post(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.request(url, { ...options, method: 'POST' })
  }

  async request(url: string | URL, given: HttpRequestOptions = {}): Promise<HttpResponse> {
    const options = this.#merge(given)
    try {
      return await attempt(url, options, (exchange, response) => exchange.read(response))
    } catch (error) {
      const response = error instanceof HttpClientError && error.reason === 'status' && error.response
      if (response && options.throwOnError === false) return response
      throw error
    }
  }

  /** The body as it arrives. Nothing is retried once the first byte has been handed over. */
  async *stream(url: string | URL, given: HttpRequestOptions = {}): AsyncGenerator<Uint8Array> {
    yield* await attempt(url, this.#merge(given), (exchange, response) =>
      exchange.chunks(response, { timeEach: true }),
    )
  }

  #merge(options: HttpRequestOptions): HttpRequestOptions {
    const defined = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
    return {
      ...this.#defaults,
      ...defined,
      method: (options.method ?? this.#defaults.method ?? 'GET').toUpperCase(),
      headers: { ...this.#defaults.headers, ...options.headers },
      query: { ...this.#defaults.query, ...options.query },
    }
  }
}

async function attempt<T>(
  address: string | URL,
  options: HttpRequestOptions,
  consume: (exchange: Exchange, response: Response) => T | Promise<T>,
): Promise<T> {
  checkOptions(options)
  const url = withQuery(address, options.query)
  for (let failures = 0; ; failures++) {
    const target = new URL(url)
    options.sign?.(target, options.method ?? 'GET')
    const exchange = new Exchange(target.href, options)
    try {
      const response = await exchange.open()
      if (response.status < 400) return await consume(exchange, response)
      throw new HttpClientError('status', url, `answered ${response.status}`, {
        response: await exchange.read(response),
      })
    } catch (error) {
      const wait = error instanceof HttpClientError ? secondsUntilRetry(error, failures, options) : undefined
      if (wait === undefined) throw error
      await sleep(wait * 1000, undefined, { signal: options.signal })
    }
  }
}

function secondsUntilRetry(
  { reason, response }: HttpClientError,
  failures: number,
  options: HttpRequestOptions,
): number | undefined {
  const { method = 'GET', retries = 2, maxRetryWait = 30 } = options
  const status = reason === 'status' ? (response?.status ?? 0) : 0
  const passing = reason === 'network' || reason === 'timeout' || PASSING_STATUSES.has(status)
  const harmless = options.idempotent ?? SAFE_METHODS.has(method)
  if (failures >= retries || !((passing && harmless) || options.refusedWith?.includes(status)))
    return undefined

  const backoff = Math.min(maxRetryWait, FIRST_BACKOFF * 2 ** failures * (0.5 + Math.random()))
  const wait = response?.retryAfter ?? backoff
  return wait <= maxRetryWait ? wait : undefined
}

function withQuery(address: string | URL, query: HttpRequestOptions['query'] = {}): string {
  const url = URL.canParse(String(address)) ? new URL(address) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new AtomicError(
      'An outbound call needs a full http:// or https:// address, with any credentials in a header.',
    )
  }
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, String(value))
  return url.href
}
