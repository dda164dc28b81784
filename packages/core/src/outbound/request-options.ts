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
  signal?: AbortSignal
}
