import { Redactor, type HttpClient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { toParams } from '../wordpress-rest.ts'
import { authentication, type Credentials } from './authentication.ts'
import type { Query } from './types.ts'

export type WooCommerceOptions = Credentials & { timeout?: number }

/** The shop refused a call. `code` is its own, such as `product_invalid_sku`. */
export class WooCommerceError extends AtomicError {
  constructor(
    message: string,
    readonly responseStatus: number,
    readonly code?: string,
    readonly data?: Record<string, unknown>,
  ) {
    super(message)
  }
}

type Refusal = { code?: string; message?: string; data?: Record<string, unknown> }

/** Addresses, credentials and errors of one shop's REST API. No response leaves it: its URL may hold the secret. */
export class Api {
  readonly #http: HttpClient
  readonly #base: string
  readonly #redactor = new Redactor()

  constructor(http: HttpClient, options: WooCommerceOptions) {
    this.#redactor.addSecrets(options.consumerKey, options.consumerSecret)
    this.#base = `${options.url.replace(/(\/wp-json(\/wc\/v3)?)?\/*$/, '')}/wp-json/wc/v3`
    this.#http = http.with({
      ...authentication(options),
      timeout: options.timeout ?? 60,
      maxBytes: 50 * 1024 * 1024,
      refusedWith: [429],
      throwOnError: false,
    })
  }

  async call<T>(
    method: string,
    path: string,
    { query = {}, json }: { query?: Query; json?: unknown } = {},
  ): Promise<{ body: T; headers: Headers }> {
    const response = await this.#http.request(`${this.#base}/${path}`, {
      method,
      json,
      query: toParams(query),
    })
    const { ok, status, headers } = response
    const body = parse(response.text())
    if (ok && body) return { body: body as T, headers }

    const { code, message = '', data }: Refusal = body ?? {}
    const said = code ? ` ${code}: ${this.#redactor.text(String(message)).slice(0, 500)}` : '.'
    const text = `WooCommerce answered ${method} /${path} with ${status}${said}`
    throw new WooCommerceError(text + advice(status, body !== undefined), status, code, data)
  }
}

function parse(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return (typeof value === 'object' && value) || undefined
  } catch {
    return undefined
  }
}

function advice(status: number, isJson: boolean): string {
  if (status === 401)
    return " Check WOOCOMMERCE_KEY, WOOCOMMERCE_SECRET and the key's permissions. If the shop's server drops the Authorization header, set WOOCOMMERCE_AUTH=query."
  if (status === 429) return ' The shop is limiting requests; try again later.'
  if (isJson || (status !== 200 && status !== 404)) return ''
  return ' That is a page, not the API. Check WOOCOMMERCE_URL, and that the shop uses pretty permalinks.'
}
