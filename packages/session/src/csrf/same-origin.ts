import type { Request } from '@atomicjs/core'

/** Whether the browser says that one of this site's own pages sent the request. No page can set this header. */
export function isMarkedSameOrigin(req: Request): boolean {
  return req.headers['sec-fetch-site'] === 'same-origin'
}

/** The same, but also by `Origin`, since browsers send `Sec-Fetch-Site` only over HTTPS and to localhost. */
export function isFromOwnPage(req: Request, siteUrl: string): boolean {
  const { origin, host } = req.headers
  if (req.headers['sec-fetch-site'] !== undefined) return isMarkedSameOrigin(req)
  const site = new URL(siteUrl)
  const own = [site.origin, `https://${host}`]
  if (site.protocol === 'http:' && !req.secure) own.push(`http://${host}`)
  return origin !== undefined && own.includes(origin)
}
