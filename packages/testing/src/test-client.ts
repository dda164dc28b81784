import { once } from 'node:events'
import { request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'

export interface TestRequest {
  headers?: Record<string, string>
  json?: unknown
  form?: Record<string, string>
  body?: string | Buffer
  /** False keeps a visitor of a `TestApp` from adding its CSRF token. */
  csrf?: boolean
}

const MAX_REDIRECTS = 10

export interface TestResponse {
  /** What was asked for. */
  path: string
  status: number
  headers: IncomingHttpHeaders
  body: Buffer
  text: string
  // oxlint-disable-next-line typescript/no-explicit-any -- tests read whatever the route sent
  readonly json: any
}

/** An HTTP client that keeps cookies, sends paths exactly as written and does not follow redirects. */
export class TestClient {
  readonly cookies = new Map<string, string>()

  /** `headers` go with every request. */
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  get(path: string, options?: TestRequest): Promise<TestResponse> {
    return this.request('GET', path, options)
  }

  post(path: string, options?: TestRequest): Promise<TestResponse> {
    return this.request('POST', path, options)
  }

  put(path: string, options?: TestRequest): Promise<TestResponse> {
    return this.request('PUT', path, options)
  }

  patch(path: string, options?: TestRequest): Promise<TestResponse> {
    return this.request('PATCH', path, options)
  }

  delete(path: string, options?: TestRequest): Promise<TestResponse> {
    return this.request('DELETE', path, options)
  }

  /** Follows redirects within the site, from a response to the page they end at. */
  async follow(response: TestResponse): Promise<TestResponse> {
    for (let hops = 0; response.status >= 300 && response.status < 400 && response.headers.location; hops++) {
      const target = new URL(response.headers.location, this.url + response.path)
      if (target.origin !== new URL(this.url).origin)
        throw new Error(`The redirect leaves the site: ${target.href}`)
      if (hops === MAX_REDIRECTS) throw new Error(`The redirects loop at ${target.pathname}.`)
      response = await this.get(target.pathname + target.search)
    }
    return response
  }

  /** Opens a page and posts fields with its CSRF token, to the page itself unless `action` is given. */
  async submit(page: string, fields: Record<string, string> = {}, action = page): Promise<TestResponse> {
    const token = /name="_csrf" value="([^"]*)"/.exec((await this.get(page)).text)?.[1] ?? ''
    return this.post(action, { form: { _csrf: token, ...fields }, headers: { referer: this.url + page } })
  }

  async request(method: string, path: string, options: TestRequest = {}): Promise<TestResponse> {
    const { type, body } = encode(options)
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ')
    const headers = {
      ...(cookie && { cookie }),
      ...(type && { 'content-type': type }),
      ...(body !== undefined && { 'content-length': Buffer.byteLength(body) }),
      ...this.headers,
      ...options.headers,
    }
    const sent = request(this.url, { method, path, headers, agent: false }).end(body)
    const [response] = (await once(sent, 'response')) as [IncomingMessage]
    // A server that refuses a large body early resets the rest of the upload.
    sent.on('error', () => undefined)
    for (const line of response.headers['set-cookie'] ?? []) this.#keep(line)

    const bytes = await buffer(response)
    return {
      path,
      status: response.statusCode ?? 0,
      headers: response.headers,
      body: bytes,
      text: bytes.toString(),
      get json(): unknown {
        return JSON.parse(bytes.toString()) as unknown
      },
    }
  }

  #keep(line: string): void {
    const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? []
    const expires = Date.parse(/;\s*expires=([^;]+)/i.exec(line)?.[1] ?? '')
    if (/;\s*max-age=(0|-)/i.test(line) || expires <= Date.now()) this.cookies.delete(name)
    else this.cookies.set(name, value)
  }
}

function encode({ json, form, body }: TestRequest): { type?: string; body?: string | Buffer } {
  if (json !== undefined) return { type: 'application/json', body: JSON.stringify(json) }
  if (form) return { type: 'application/x-www-form-urlencoded', body: new URLSearchParams(form).toString() }
  return { body }
}
