import { TestClient, type TestRequest, type TestResponse } from './test-client.ts'

const READS = ['GET', 'HEAD', 'OPTIONS']

/** A client whose writes carry what a browser's would: the CSRF token, and the last page as `Referer`. */
export class Visitor extends TestClient {
  readonly #sessionEndpoint: string
  #lastPage: string | undefined

  constructor(url: string, headers: Record<string, string>, sessionEndpoint: string) {
    super(url, headers)
    this.#sessionEndpoint = sessionEndpoint
  }

  async signIn(uuid: string): Promise<this> {
    await this.#askEndpoint(`?user=${encodeURIComponent(uuid)}`)
    return this
  }

  override async request(method: string, path: string, options: TestRequest = {}): Promise<TestResponse> {
    if (READS.includes(method.toUpperCase())) {
      const response = await super.request(method, path, options)
      if (response.status === 200 && response.headers['content-type']?.includes('html')) this.#lastPage = path
      return response
    }
    // `submit` sends the page's own token, so that a form without one fails its test.
    const token =
      options.csrf === false || options.form?._csrf !== undefined ? undefined : await this.#askEndpoint('')
    const headers = {
      ...(token && { 'x-csrf-token': token }),
      ...(this.#lastPage && { referer: this.url + this.#lastPage }),
      ...this.headers,
      ...options.headers,
    }
    return super.request(method, path, { ...options, headers })
  }

  async #askEndpoint(query: string): Promise<string | undefined> {
    const response = await super.request('GET', this.#sessionEndpoint + query)
    // Global middleware may answer first, as in maintenance. The real request then shows that.
    const answered = response.status === 200 && response.headers['content-type']?.includes('json')
    const { token, failure } = (
      answered ? response.json : { failure: `The application answered ${response.status}.` }
    ) as Record<string, string | undefined>
    if (failure && query) throw new Error(`Could not sign in: ${failure}`)
    return token
  }
}
