import { Redactor, type HttpClient, type HttpRequestOptions, type HttpResponse } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { toParams } from '../wordpress-rest.ts'
import type { Query } from './types.ts'

export interface WordPressOptions {
  url: string
  username?: string
  password?: string
  prettyPermalinks?: boolean
  timeout?: number
}

/** WordPress refused a call. `code` and `data` are its own, such as `term_exists` and `{ term_id }`. */
export class WordPressError extends AtomicError {
  constructor(
    message: string,
    readonly responseStatus: number,
    readonly code?: string,
    readonly data?: Record<string, unknown>,
  ) {
    super(message)
  }
}

type Call = Pick<HttpRequestOptions, 'json' | 'body'> & { query?: Query }
type Refusal = { code?: string; message?: string; data?: Record<string, unknown> }

/** Addresses, credentials and errors of one site's REST API. */
export class Api {
  readonly #http: HttpClient
  readonly #home: string
  readonly #pretty: boolean
  readonly #redactor = new Redactor()

  constructor(http: HttpClient, options: WordPressOptions) {
    const { url, username, password = '', prettyPermalinks = true, timeout = 30 } = options
    const basic = Buffer.from(`${username}:${password}`).toString('base64')
    this.#redactor.addSecrets(password, basic)
    this.#home = url.replace(/(\/wp-json(\/wp\/v2)?)?\/*$/, '')
    this.#pretty = prettyPermalinks
    this.#http = http.with({
      headers: { Accept: 'application/json', ...(username && { Authorization: `Basic ${basic}` }) },
      timeout,
      maxBytes: 50 * 1024 * 1024,
      refusedWith: [429],
      throwOnError: false,
    })
  }

  async call(method: string, path: string, { query = {}, ...body }: Call = {}): Promise<HttpResponse> {
    const route = `/wp/v2/${path}`
    const response = await this.#http.request(this.#home + (this.#pretty ? `/wp-json${route}` : '/'), {
      ...body,
      method,
      query: { ...toParams(query), rest_route: this.#pretty ? undefined : route },
    })
    const isJson = /json/i.test(response.headers.get('content-type') ?? '')
    if (response.ok && isJson) return response

    const { code, message = '', data }: Refusal = (isJson && response.json<Refusal | null>()) || {}
    const said = code ? ` ${code}: ${this.#redactor.text(String(message)).slice(0, 500)}` : '.'
    const text = `WordPress answered ${method} ${route} with ${response.status}${said}`
    throw new WordPressError(text + advice(response.status, isJson), response.status, code, data)
  }
}

function advice(status: number, isJson: boolean): string {
  if (status === 401) return ' Check WORDPRESS_USERNAME and WORDPRESS_APP_PASSWORD.'
  if (status === 429) return ' The site is limiting requests; try again later.'
  if (isJson || (status !== 200 && status !== 404)) return ''
  return ' That is a page, not the API. Check WORDPRESS_URL, or set WORDPRESS_PRETTY_PERMALINKS=false.'
}
