import type { Request, Response } from 'express'
import onHeaders from 'on-headers'
import { rewriteLinks } from './html-links.ts'

const URL_HEADERS = ['Location', 'Content-Location', 'HX-Location', 'HX-Redirect', 'HX-Push-Url']

/**
 * The path of `DOMAIN`, such as `/shop`. The application deals only in its own paths: this one is taken off each
 * request as it arrives, and put on redirects and on the links of HTML as they leave.
 */
export class BasePath {
  /** Empty for a site at the root, and once {@link disable} has been called. */
  path: string
  readonly #proxyStrips: boolean | undefined

  /** Where `proxyStrips` is not known, a path that starts with the base path is taken to have it already. */
  constructor(domain: string | undefined, proxyStrips: boolean | undefined) {
    this.path = domain ? new URL(domain).pathname.replace(/\/+$/, '') : ''
    this.#proxyStrips = proxyStrips
  }

  /** Whether a path of the application could be mistaken for one that has the base path already. */
  isAmbiguous(path: string): boolean {
    return this.#proxyStrips === undefined && this.#isUnder(path)
  }

  disable(): void {
    this.path = ''
  }

  /** The application's own form of a request's address. */
  fromRequest(url: string): string {
    return this.#proxyStrips ? url : this.fromBrowser(url)
  }

  /** The application's own form of a path as a browser sees it, as in `Referer`. */
  fromBrowser(url: string): string {
    return this.#isUnder(url) ? url.slice(this.path.length).replace(/^(?!\/)/, '/') : url
  }

  /** Relative and absolute URLs are left as they are. */
  readonly toBrowser = (url: string): string =>
    /^\/(?![/\\])/.test(url) && !this.isAmbiguous(url) ? this.path + url : url

  enter(req: Request, res: Response): void {
    // An outer Express application that mounts this one has taken its own path off `url`, but not off `originalUrl`.
    if (!req.baseUrl) req.url = this.fromRequest(req.url)
    req.originalUrl = this.fromRequest(req.originalUrl)

    onHeaders(res, () => {
      for (const name of URL_HEADERS) {
        const url = res.getHeader(name)
        if (typeof url === 'string') res.setHeader(name, this.toBrowser(url))
      }
    })
    const send = res.send.bind(res)
    res.send = (body?: unknown) => {
      const isHtml = typeof body === 'string' && /^text\/html\b/i.test(res.get('Content-Type') ?? 'text/html')
      return send(isHtml ? rewriteLinks(body, this.toBrowser) : body)
    }
  }

  #isUnder(url: string): boolean {
    const { length } = this.path
    const starts = length > 0 && url.slice(0, length).toLowerCase() === this.path.toLowerCase()
    return starts && '/?#'.includes(url.charAt(length))
  }
}
