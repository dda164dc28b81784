import express, { type Express, type Response } from 'express'
import { describeContent, hasOnlyDefaultHeaders } from './default-headers.ts'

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
    if (this.send === send && sentAtOnce(this, JSON_TYPE, body)) return this
    if (!this.hasHeader('content-type')) this.setHeader('Content-Type', JSON_TYPE)
    return this.send(body)
  }
  app.response.send = send

  function send(this: Response, body?: unknown): Response {
    if (sentAtOnce(this, HTML_TYPE, body)) return this
    const type = this.getHeader('content-type')
    const known = type === undefined || type === JSON_TYPE || type === HTML_TYPE
    if (!known || !isPlain(this, body) || this.hasHeader('transfer-encoding')) {
      return express.response.send.call(this, body)
    }
    if (type === undefined) this.setHeader('Content-Type', HTML_TYPE)
    this.setHeader('Content-Length', String(Buffer.byteLength(body)))
    return this.end(body, 'utf8')
  }

  /** For a response whose headers no code has touched, so that none need be set one by one. */
  function sentAtOnce(res: Response, type: string, body: unknown): boolean {
    if (!hasOnlyDefaultHeaders(res) || !isPlain(res, body)) return false
    describeContent(res, type, Buffer.byteLength(body))
    res.end(body, 'utf8')
    return true
  }

  function isPlain(res: Response, body: unknown): body is string {
    return typeof body === 'string' && !settings['etag fn'] && hasPlainBody(res)
  }
}

function hasPlainBody(res: Response): boolean {
  const { statusCode, req } = res
  if (statusCode === 204 || statusCode === 205 || statusCode === 304 || req.method === 'HEAD') return false
  return !req.headers['if-none-match'] && !req.headers['if-modified-since']
}
