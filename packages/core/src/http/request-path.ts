import { HttpError } from '@atomicjs/errors'
import type { Request } from 'express'

const MAX_URL_LENGTH = 8192
const ORIGIN = /^https?:\/\/[^/?#\\]*/i

/** Refuses a URL that cannot be decoded, and reduces the rest to one form that all later steps read alike. */
export function checkUrl(req: Request): void {
  let { url } = req
  if (url.length > MAX_URL_LENGTH)
    throw new HttpError(414, 'The address is longer than {max} characters.', {
      params: { max: MAX_URL_LENGTH },
    })
  if (url[0] !== '/') {
    if (!ORIGIN.test(url)) throw new HttpError(400, 'The address must start with a slash.')
    req.url = url = url.replace(ORIGIN, '').replace(/^\/?/, '/')
  }
  if (url.includes('#')) req.url = url = url.slice(0, url.indexOf('#'))
  if (url.includes('%') && (url.includes('%00') || decode(url) === undefined)) {
    throw new HttpError(400, 'The address holds a broken percent-escape. Write a % sign as %25.')
  }
}

export function pathOf(url: string): string {
  const query = url.indexOf('?')
  return query === -1 ? url : url.slice(0, query)
}

export function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}
