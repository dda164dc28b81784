import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import { HttpError } from '@atomicjs/errors'
import type { Session } from '@atomicjs/session'

/** What `onMessage` gets on an `http://` worker: a request whose body has been read. */
export class HttpRequest {
  readonly method: string
  readonly path: string
  readonly query: URLSearchParams
  readonly headers: IncomingHttpHeaders

  /** @internal */
  constructor(
    /** Node's own request. */
    readonly raw: IncomingMessage,
    readonly body: Buffer,
  ) {
    const [path = '/', ...query] = (raw.url ?? '/').split('?')
    this.method = raw.method ?? 'GET'
    this.path = path
    this.query = new URLSearchParams(query.join('?'))
    this.headers = raw.headers
  }

  /** The body as JSON. If it is not, the request is answered with a 400. */
  json(): unknown {
    try {
      return JSON.parse(this.body.toString())
    } catch {
      throw new HttpError(400, 'The request body is not valid JSON.')
    }
  }

  /** The body as a URL-encoded form. */
  form(): URLSearchParams {
    return new URLSearchParams(this.body.toString())
  }

  /** The visitor's session. Change it before `connection.send`, which saves it. */
  session(): Session {
    return (this.raw as IncomingMessage & { session: Session }).session
  }
}
