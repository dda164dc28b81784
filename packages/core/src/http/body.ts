import type { IncomingMessage } from 'node:http'
import { HttpError } from '@atomicjs/errors'
import express, { type Request } from 'express'
import type { Handler } from '../routing/middleware.ts'
import type { RouteOptions } from '../routing/route.ts'
import { decode } from './request-path.ts'

const MAX_FIELDS = 1000

/** Express's own parsers, built once for each limit in use. */
export class BodyParsers {
  readonly #built = new Map<string, Handler[]>()
  readonly #limit: number

  constructor(limit: number) {
    this.#limit = limit
  }

  for({ parseBody = true, bodyLimit: limit = this.#limit }: RouteOptions = {}): Handler[] {
    const key = `${parseBody} ${limit}`
    if (!this.#built.has(key)) this.#built.set(key, build(parseBody, limit))
    return this.#built.get(key) as Handler[]
  }
}

export function hasBody({ headers }: IncomingMessage): boolean {
  const length = headers['content-length']
  return headers['transfer-encoding'] !== undefined || (length !== undefined && length !== '0')
}

function build(mode: boolean | 'raw', limit: number): Handler[] {
  if (!mode) return []
  const parsers =
    mode === 'raw'
      ? [express.raw({ limit, type: () => true, verify: keep })]
      : [
          express.json({ limit, type: ['json', '+json'], verify: keep }),
          express.urlencoded({ limit, extended: true, parameterLimit: MAX_FIELDS, verify: keepForm }),
        ]
  return parsers.map((parser) => (req, res, next) => {
    parser(req, res, (error?: unknown) => next(error && explain(error as ParserError, limit)))
  })
}

function keep(req: IncomingMessage, _res: unknown, bytes: Buffer): void {
  ;(req as Request).rawBody = bytes
}

function keepForm(req: IncomingMessage, res: unknown, bytes: Buffer, charset: string): void {
  const text = bytes.toString('latin1')
  if (charset === 'utf-8' ? decode(text) === undefined : /%(?![0-9a-f]{2})/i.test(text)) {
    throw Object.assign(new Error('Bad percent-escape'), { type: 'escape.invalid' })
  }
  keep(req, res, bytes)
}

type ParserError = { type?: string; status?: number }

/** The parsers' own messages quote the body, which may hold a password. */
function explain({ type, status = 400 }: ParserError, limit: number): HttpError {
  switch (type) {
    case 'entity.too.large':
      return new HttpError(413, 'The request body is larger than the limit of {max} bytes.', {
        params: { max: limit },
      })
    case 'parameters.too.many':
      return new HttpError(413, 'The form has more than {max} fields.', { params: { max: MAX_FIELDS } })
    case 'entity.parse.failed':
      return new HttpError(400, 'The request body is not a valid JSON object or array.')
    case 'escape.invalid':
      return new HttpError(400, 'The form holds a broken percent-escape. Write a % sign as %25.')
    default:
      return status === 415
        ? new HttpError(415, 'The charset or encoding of the request body is not supported. Send UTF-8.')
        : new HttpError(400, 'The request body could not be read.')
  }
}
