import type { IncomingMessage } from 'node:http'

/** Whether a request is an API or AJAX call, which gets JSON where a browser gets a page or a redirect. */
export function wantsJson(req: IncomingMessage & { originalUrl?: string }): boolean {
  return (
    String(req.headers['x-requested-with']).toLowerCase() === 'xmlhttprequest' ||
    [req.url, req.originalUrl].some((url) => url !== undefined && /^\/api\//i.test(url)) ||
    /application\/json/i.test(req.headers.accept ?? '')
  )
}
