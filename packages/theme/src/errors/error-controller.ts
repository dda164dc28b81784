import { STATUS_CODES } from 'node:http'
import { Controller, type App, type Request, type Response } from '@atomicjs/core'
import { inlineErrorPage } from '@atomicjs/errors'
import { shortenPaths, traceFrames } from './trace-frames.ts'

const INDIGO = '#4f46e5'
const AMBER = '#b45309'
const RED = '#dc2626'

/** Sends `layout/<code>` of the ErrorPages theme, or a plain inline page if that fails. */
export class ErrorController extends Controller {
  #bootFailure: unknown

  constructor(app: App, req: Request, res: Response) {
    super(app, req, res)
    try {
      req.theme.instance('ErrorPages')
    } catch (error) {
      this.#bootFailure = error
    }
  }

  error400(): void {
    this.page(400)
  }

  error401(): void {
    this.page(401, AMBER)
  }

  error403(): void {
    this.page(403, AMBER)
  }

  error404(): void {
    this.page(404)
  }

  error405(): void {
    this.page(405, INDIGO, { Allow: 'GET, HEAD' })
  }

  error408(): void {
    this.page(408, AMBER, { Connection: 'close' })
  }

  error413(): void {
    this.page(413)
  }

  error422(): void {
    this.page(422)
  }

  error429(): void {
    this.page(429, AMBER, { 'Retry-After': '60' })
  }

  error500(): void {
    const { hive } = this.req
    if (!hive.get('ERROR.formatted_trace')) hive.set('ERROR.formatted_trace', 'No trace available')
    this.page(500, RED)
  }

  error502(): void {
    this.page(502, RED)
  }

  error503(): void {
    this.page(503, AMBER, { 'Retry-After': '60' })
  }

  /** For a subclass to add a status. `headers` apply where the error brought none of that name. */
  protected page(code: number, color = INDIGO, headers: Readonly<Record<string, string>> = {}): void {
    const { req, res } = this
    const phrase = STATUS_CODES[code] ?? 'Error'
    res.status(code).set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex' })
    for (const [name, value] of Object.entries(headers)) if (!res.hasHeader(name)) res.set(name, value)
    req.hive.set('PAGE', { title: req.t(phrase), color })
    if (this.#bootFailure) return this.#inline(code, this.#bootFailure)

    const text = code < 500 ? req.hive.get<string>('ERROR.public_text') : undefined
    const key = text && text !== phrase ? req.hive.get('ERROR.public_key', text) : undefined
    const message = key && req.t(key, req.hive.get('ERROR.public_params'))
    res.render(`layout/${code}`, { code, message, debug: this.#debug(code) }, (error, html) => {
      if (error) this.#inline(code, error)
      else res.type('html').send(html)
    })
  }

  /** All that a template may show of the cause. There is none outside debug. */
  #debug(code: number): object | undefined {
    const { app, req } = this
    const trace = req.hive.get<string>('ERROR.formatted_trace')
    if (!app.debug || code < 500 || !trace) return undefined
    const text = req.hive.get('ERROR.text', '')
    const { root } = app.paths
    const dump = shortenPaths(req.hive.get('ERROR.dump_path', ''), root)
    return { text: shortenPaths(text, root), frames: traceFrames(trace, text, root), dump }
  }

  #inline(code: number, cause: unknown): void {
    const { app, req, res } = this
    req.log.error(
      `The page for ${code} failed to render: ${cause instanceof Error ? cause.message : 'unknown'}`,
    )
    const trace = app.debug && code >= 500 ? req.hive.get<string>('ERROR.formatted_trace') : undefined
    res.type('html').send(inlineErrorPage(code, trace))
  }
}
