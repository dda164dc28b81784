import { AtomicError } from '@atomicjs/errors'

type Query = Readonly<Record<string, string | number | boolean | undefined>>

export interface HttpRequestOptions {
  method?: string
  headers?: Readonly<Record<string, string>>
  query?: Query
  json?: unknown
  form?: Readonly<Record<string, string>>
  body?: string | Uint8Array | FormData
  /** Seconds for each attempt, body included. For a stream, the longest silence. 10 by default. */
  timeout?: number
  /** The largest response body, after decompression. 10 MB by default. */
  maxBytes?: number
  /** Further attempts after the first. 2 by default. */
  retries?: number
  /** Allows repeating a call other than GET, HEAD and OPTIONS. Set it only if doing it twice does no harm. */
  idempotent?: boolean
  /** Statuses by which this service says that it did nothing, so that any call may be repeated. */
  refusedWith?: readonly number[]
  /** The longest `Retry-After` to wait for, in seconds. 30 by default. */
  maxRetryWait?: number
  /** False returns a 4xx or 5xx response in place of throwing. */
  throwOnError?: boolean
  /** Changes the address before each attempt, for signatures that may be used only once. */
  sign?: (url: URL, method: string) => void
  signal?: AbortSignal
}

const DAY = 86_400

/** Refuses invalid options up front. Otherwise they would look like a failing service, or turn a limit off. */
export function checkOptions(options: HttpRequestOptions): void {
  const { method, json, form, body, timeout = 1 } = options
  if ((method === 'GET' || method === 'HEAD') && (json !== undefined || form || body !== undefined)) {
    throw new AtomicError(`A ${method} call cannot have a body. Use "query", or another method.`)
  }
  if (!(timeout > 0 && timeout <= DAY)) {
    throw new AtomicError(`"timeout" is ${timeout}. It must be seconds, above 0 and up to ${DAY}.`)
  }
  for (const name of ['maxBytes', 'retries', 'maxRetryWait'] as const) {
    const value = options[name] ?? 0
    if (!(value >= 0)) throw new AtomicError(`"${name}" is ${value}. It must be a number of 0 or more.`)
  }
}
