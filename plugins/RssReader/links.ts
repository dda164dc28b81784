const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i

/** An absolute address stays exactly as written, and so does a relative one that has no base. */
export function resolve(address: string, base: string | undefined): string {
  return ABSOLUTE.test(address) || !URL.canParse(address, base) ? address : new URL(address, base).href
}

/** An address that is safe in an `href`, or nothing: a feed may offer `javascript:`. */
export function safeLink(address: string | undefined, base: string | undefined): string {
  const trimmed = address?.trim().replace(/[\t\r\n]/g, '')
  if (!trimmed) return ''
  const link = resolve(trimmed, base)
  const anyBase = 'https://base.invalid'
  return URL.canParse(link, anyBase) && /^https?:$/.test(new URL(link, anyBase).protocol) ? link : ''
}
