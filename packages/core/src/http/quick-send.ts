import express, { type Express, type Response } from 'express'

const JSON_TYPE = 'application/json; charset=utf-8'
const HTML_TYPE = 'text/html; charset=utf-8'

/**
 * `res.json` and `res.send` for the usual case of a string with a known type. Express parses and
 * formats the content type again for each response. Everything unusual is left to it.
 */
export function installQuickSend(app: Express): void {
  const settings = app.settings as Record<string, unknown>

  app.response.json = function json(this: Response, value?: unknown): Response {
    if (settings['json replacer'] || settings['json spaces'] || settings['json escape']) {
      return express.response.json.call(this, value)
    }
    const body = JSON.stringify(value)
    if (!this.hasHeader('content-type')) this.setHeader('Content-Type', JSON_TYPE)
    return this.send(body)
  }

  app.response.send = function send(this: Response, body?: unknown): Response {
    const type = this.hasHeader('content-type') ? this.getHeader('content-type') : undefined
    const known = type === undefined || type === JSON_TYPE || type === HTML_TYPE
    if (typeof body !== 'string' || !known || settings['etag fn'] || !hasPlainBody(this)) {
      return express.response.send.call(this, body)
    }
    if (type === undefined) this.setHeader('Content-Type', HTML_TYPE)
    this.setHeader('Content-Length', String(Buffer.byteLength(body)))
    this.end(body, 'utf8')
    return this
  }
}

function hasPlainBody(res: Response): boolean {
  const { statusCode, req } = res
  if (statusCode === 204 || statusCode === 205 || statusCode === 304 || req.method === 'HEAD') return false
  return (
    !req.headers['if-none-match'] && !req.headers['if-modified-since'] && !res.hasHeader('transfer-encoding')
  )
}
