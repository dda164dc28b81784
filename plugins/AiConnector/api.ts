import { HttpClientError, Redactor, type HttpClient, type HttpRequestOptions } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { eventData } from './events.ts'

/** The provider refused or broke off. `code` is its own, such as `context_length_exceeded`. */
export class AiError extends AtomicError {
  constructor(
    message: string,
    readonly responseStatus: number,
    readonly code?: string,
  ) {
    super(message)
  }
}

type Details = { message?: string; code?: string | number | null; type?: string }
type Problem = string | Details
type Body = { error?: Problem; choices?: { error?: Problem }[] }

const ADVICE: Record<number, string> = {
  401: ' Check AI_API_KEY.',
  402: ' The account has no credit.',
  404: " Check the model's name, and AI_BASE_URL if it is set.",
}

/** Requests to one provider, and its errors wherever they turn up: in a status, a 200 or a stream. */
export class Api {
  readonly #http: HttpClient
  readonly #base: string
  readonly #label: string
  readonly #redactor = new Redactor()

  constructor(
    http: HttpClient,
    options: { label: string; baseUrl: string; apiKey?: string; timeout: number },
  ) {
    const { label, baseUrl, apiKey, timeout } = options
    this.#http = http.with({
      headers: apiKey ? { Authorization: `Bearer ${apiKey}` } : {},
      timeout,
      maxBytes: 64 * 1024 * 1024,
      // These statuses are retried. A request that timed out here is not, as it may have been answered and
      // billed.
      refusedWith: [408, 409, 429, 500, 502, 503, 504],
    })
    this.#base = baseUrl.replace(/\/+$/, '')
    this.#label = label
    this.#redactor.addSecrets(apiKey ?? '')
  }

  async post<T>(path: string, options: HttpRequestOptions): Promise<T> {
    const response = await this.#http.post(this.#base + path, { ...options, throwOnError: false })
    return this.#read(response.text(), response.status) as T
  }

  async *stream<T>(path: string, options: HttpRequestOptions): AsyncGenerator<T> {
    try {
      for await (const data of eventData(
        this.#http.stream(this.#base + path, { ...options, method: 'POST' }),
      )) {
        if (data.trim() === '[DONE]') return
        yield this.#read(data, 200) as T
      }
    } catch (error) {
      const response = error instanceof HttpClientError && error.response
      if (response) this.#read(response.text(), response.status)
      throw error
    }
    throw this.malformed('ended its stream before the answer was complete')
  }

  malformed(problem: string): AiError {
    return new AiError(`${this.#label} ${problem}.`, 200)
  }

  #read(text: string, httpStatus: number): object {
    const body = parse(text)
    const problem = body?.error ?? body?.choices?.[0]?.error
    if (httpStatus < 300 && !problem) {
      if (body) return body
      throw this.malformed('answered with something other than JSON. Check AI_BASE_URL')
    }
    const { message, code, type }: Details = typeof problem === 'object' ? problem : { message: problem }
    // OpenRouter puts the real status in the code, once it has sent a 200.
    const status = httpStatus < 300 && typeof code === 'number' ? code : httpStatus
    const said = message ? `: ${this.#redactor.text(String(message)).slice(0, 500).replace(/\.$/, '')}` : ''
    const how = status < 300 ? 'reported an error' : `answered ${status}`
    throw new AiError(
      `${this.#label} ${how}${said}.${ADVICE[status] ?? ''}`,
      status,
      (code ?? type)?.toString(),
    )
  }
}

function parse(text: string): Body | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return (typeof value === 'object' && value) || undefined
  } catch {
    return undefined
  }
}
