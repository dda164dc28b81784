import type { ServerResponse } from 'node:http'
import { phraseOf, type Failure } from './failure.ts'
import type { Translate } from './interpolate.ts'

/** These describe the body that the failed handler meant to send. Cookies and CORS headers stay. */
const STALE_HEADER = /^(content-(?!security)|etag$|last-modified$|location$|expires$|transfer-encoding$)/

export function resetResponse(res: ServerResponse, failure: Failure): void {
  for (const name of res.getHeaderNames()) {
    if (STALE_HEADER.test(name)) res.removeHeader(name)
  }
  res.statusCode = failure.code
  res.statusMessage = phraseOf(failure.code)
  res.setHeader('Cache-Control', 'no-store')
  for (const [name, value] of Object.entries(failure.headers)) res.setHeader(name, value)
}

export function sendBody(res: ServerResponse, type: string, body: string): void {
  res.setHeader('Content-Type', `${type}; charset=utf-8`)
  res.setHeader('Content-Length', Buffer.byteLength(body))
  res.end(body)
}

/** `trace` is given in debug only, and only then is the real text shown. */
export function sendJson(res: ServerResponse, failure: Failure, trace: string | undefined): void {
  const { status, code, fields } = failure
  const text = trace === undefined ? phraseOf(code) : failure.text
  const message = translated(failure, res)
  sendBody(
    res,
    'application/json',
    JSON.stringify({ error: { status, code, text, message, trace: trace ?? null, fields } }),
  )
}

/** In the request's language, if it has one. The message of a validation error is made of translated fields. */
function translated({ message, translatable, fields }: Failure, res: ServerResponse): string | undefined {
  const { t } = res.req as { t?: Translate }
  if (typeof t !== 'function' || message === undefined || fields) return message
  return translatable ? t(translatable.key, translatable.params) : t(message)
}
