import { decode } from '../http/request-path.ts'
import type { Match } from './route-table.ts'

const PARAMETER = /::|:(\w+)(?:\(.*?\))?\??|\*/g
const WHOLE_PARAMETER = /^(?::\w+\??|\*)$/
const RESERVED = /%(?:2[146-9a-cf]|3[abd]|40)/gi
const NEVER_SENT_RAW = /[^!-~]+/gu

/**
 * The path with its fixed parts spelled as the route that matched declares them.
 *
 * Routes are matched on the decoded path in any case, while Express matches what is mounted on the raw text.
 * Without this, a visitor could choose a spelling that reaches the route and misses the guard mounted above it.
 */
export function spellAsDeclared(path: string, { store, params }: Match): string {
  const declared = store.route.path.split('/')
  const respell = (segment: string, index: number): string => {
    const pattern = declared[index]
    if (pattern === undefined || pattern === segment || WHOLE_PARAMETER.test(pattern)) return segment
    const spelled = escapeAsBrowsersDo(pattern.replaceAll('%', '%25')).replace(
      PARAMETER,
      (part, name?: string) =>
        part === '::' ? ':' : encodeURIComponent((name ? params[name] : params['*']?.split('/')[0]) ?? ''),
    )
    return decode(spelled)?.toLowerCase() === decode(segment)?.toLowerCase() ? spelled : segment
  }
  return path.split('/').map(respell).join('/')
}

/** Percent-encodes spaces and whatever is not ASCII. */
export function escapeAsBrowsersDo(path: string): string {
  return path.replace(NEVER_SENT_RAW, encodeURIComponent)
}

/** The path with the escapes of `@`, `/` and the like decoded. A parameter is the same either way. */
export function withReservedDecoded(path: string, { store }: Match): string {
  const { path: declared } = store.route
  // Before the wildcard, a slash would end the parameter.
  const wildcardAt = declared.endsWith('*') ? declared.split('/').length - 1 : Infinity
  const decodeIn = (segment: string, index: number): string =>
    segment.replace(RESERVED, (escape) =>
      /2f/i.test(escape) && index < wildcardAt ? escape : decodeURIComponent(escape),
    )
  return path.split('/').map(decodeIn).join('/')
}
