import { HttpError } from '@atomicjs/errors'
import type { Request } from 'express'

const MAX_URL_LENGTH = 8192
const ORIGIN = /^https?:\/\/[^/?#\\]*/i
/** The escapes of letters, digits and `-._~`, which RFC 3986 says mean the same as the characters. */
const NEEDLESS_ESCAPE = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/gi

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
  // A raw no-break space switches Express to a URL parser that turns backslashes into slashes.
  if (url.includes('\u00a0')) req.url = url = url.replaceAll('\u00a0', '%C2%A0')
  if (!url.includes('%')) return
  if (url.includes('%00') || decode(url) === undefined) {
    throw new HttpError(400, 'The address holds a broken percent-escape. Write a % sign as %25.')
  }
  const path = pathOf(url)
  req.url = path.split('/').map(withoutNeedlessEscapes).join('/') + url.slice(path.length)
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

/** An escaped `..` stays escaped, so that a proxy never forwards a path that climbs when the original did not. */
function withoutNeedlessEscapes(segment: string): string {
  const plain = segment.replace(NEEDLESS_ESCAPE, decodeURIComponent)
  return plain === '.' || plain === '..' ? segment : plain
}
