import { HttpError } from '@atomicjs/errors'
import type { Request } from 'express'
import type { RouteOptions } from '../routing/route.ts'
import { decodeForm, decodeJson, decompress, tooLarge } from './decode.ts'
import { keepEditsFromLaterParser } from './keep-edits.ts'
import { peekBody } from './peek.ts'
import { throwIntoRequest } from './throw-into-request.ts'

const BODY = Symbol('request body')

type Owner = Request & { [BODY]?: RequestBody }

/**
 * What `req.body` holds for one request.
 *
 * Atomic parses a body without consuming it. If it is too large or malformed, a parser or proxy of the application's
 * own may still want it, so the refusal waits until code reads `req.body` or the route's handler is reached.
 */
export class RequestBody {
  readonly #req: Request
  readonly #defaultLimit: number
  #settings: string | undefined
  /** What Atomic put in `req.body`, to tell whether other code has replaced it. */
  #given: unknown
  #parsed = false
  #refusal: HttpError | undefined

  /** Undefined for a read with no body, which is most requests. */
  static for(req: Request, defaultLimit: number): RequestBody | undefined {
    const known = RequestBody.of(req)
    if (known || ((req.method === 'GET' || req.method === 'HEAD') && !hasBody(req))) return known
    return ((req as Owner)[BODY] = new RequestBody(req, defaultLimit))
  }

  static of(req: Request): RequestBody | undefined {
    return (req as Owner)[BODY]
  }

  private constructor(req: Request, defaultLimit: number) {
    this.#req = req
    this.#defaultLimit = defaultLimit
  }

  /** Parses as a route's options say. Called again when a rewrite leads to another route. */
  read({ parseBody = true, bodyLimit = this.#defaultLimit }: RouteOptions = {}): Promise<void> | undefined {
    const req = this.#req
    const settings = `${parseBody} ${bodyLimit}`
    if (settings === this.#settings || (!this.#isUnset() && req.body !== this.#given)) return undefined
    this.#settings = settings
    this.#parsed = false
    this.#refusal = undefined
    this.#set((this.#given = parseBody === 'raw' ? Buffer.alloc(0) : {}))

    if (!parseBody || !hasBody(req) || req.readableEnded) return undefined
    const decode = parseBody === 'raw' ? asBytes : decoderFor(req)
    return decode && this.#parse(decode, bodyLimit)
  }

  /**
   * tRPC and others read the stream themselves unless `'body' in req`. So for mounted code, a body that was
   * not parsed is no property of the request, although `req.body` still reads as `{}` for a write with no body.
   */
  hideIfUnparsed(): void {
    const req = this.#req
    if (this.#parsed) return
    if (!this.#isUnset() && (req.body !== this.#given || Object.keys(req.body as object).length > 0)) return
    Reflect.deleteProperty(req, 'body')
    const get = (target: object, key: PropertyKey, receiver: unknown): unknown =>
      key === 'body' ? this.#fallback() : Reflect.get(target, key, receiver)
    Object.setPrototypeOf(
      req,
      new Proxy(Object.create(Object.getPrototypeOf(req) as object) as object, { get }),
    )
  }

  /** A mounted Express application replaces the prototype that {@link hideIfUnparsed} relies on. */
  revealUnlessUnread(): void {
    if (this.#refusal || !hasBody(this.#req)) this.reveal()
  }

  /** Makes `req.body` a property again, unless other code has given it a value. */
  reveal(): void {
    if (!this.#isUnset()) return
    if (!this.#refusal) return this.#set(this.#given)
    Object.defineProperty(this.#req, 'body', {
      configurable: true,
      enumerable: false,
      get: () => this.#fallback(),
      set: this.#set.bind(this),
    })
  }

  /** Throws the refusal that is waiting, if nothing else has taken the body. */
  enforce(): void {
    if (this.#refusal && this.#isUnset() && !this.#isTaken()) throw this.#refusal
    this.waive()
  }

  /** From here on `req.body` can be read safely, as error handlers need. */
  waive(): void {
    this.#refusal = undefined
    this.reveal()
  }

  async #parse(decode: (req: Request, bytes: Buffer) => object, limit: number): Promise<void> {
    const req = this.#req
    // Node discards a body that nobody touched, but not one that was read and put back.
    req.res?.once('finish', () => req.resume())
    try {
      const sent = await peekBody(req, limit)
      if (!sent) throw tooLarge(limit)
      req.rawBody = await decompress(req, sent, limit)
      this.#set((this.#given = decode(req, req.rawBody)))
      this.#parsed = true
      if (decode !== asBytes) keepEditsFromLaterParser(req, () => decode(req, req.rawBody as Buffer))
    } catch (error) {
      if (!(error instanceof HttpError) || req.destroyed) throw error
      this.#refusal = error
      this.#set(undefined)
      this.reveal()
    }
  }

  #fallback(): unknown {
    const waiting = this.#refusal && !this.#isTaken() && !this.#req.res?.headersSent
    if (waiting) return throwIntoRequest(this.#req, this.#refusal)
    // express-http-proxy and others would take `{}` for the parsed form of an XML or multipart body.
    return hasBody(this.#req) && !this.#refusal ? undefined : this.#given
  }

  #isTaken(): boolean {
    return this.#req.readableEnded || this.#req.readableFlowing === true
  }

  #isUnset(): boolean {
    const property = Object.getOwnPropertyDescriptor(this.#req, 'body')
    // The getter that holds a refusal is the only one that is not enumerable.
    return !property?.enumerable || this.#req.body === undefined
  }

  #set(value: unknown): void {
    Object.defineProperty(this.#req, 'body', { value, configurable: true, enumerable: true, writable: true })
  }
}

function hasBody({ headers }: Request): boolean {
  const length = headers['content-length']
  return headers['transfer-encoding'] !== undefined || (length !== undefined && length !== '0')
}

function decoderFor(req: Request): typeof decodeJson | undefined {
  const type = req.headers['content-type']?.split(';', 1)[0]?.trim().toLowerCase() ?? ''
  if (type === 'application/json' || type.endsWith('+json')) return decodeJson
  return type === 'application/x-www-form-urlencoded' ? decodeForm : undefined
}

function asBytes(_req: Request, bytes: Buffer): Buffer {
  return bytes
}
