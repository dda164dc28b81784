import { isIPv4, isIPv6 } from 'node:net'

/** What RFC 7208 calls a permerror: receivers treat the whole record as broken. */
export class SpfError extends Error {}

export interface Mechanism {
  qualifier: string
  kind: string
  /** The domain it names, or the network of `ip4` and `ip6`. */
  target: string | undefined
}

const MODIFIER = /^([a-z][\w.-]*)=(.*)$/i
const MECHANISM = /^([+?~-]?)([a-z\d]+)(?::([^/]+))?(\/.*)?$/i
const DUAL_PREFIX = /^(\/(\d|[12]\d|3[0-2]))?(\/\/(\d\d?|1[01]\d|12[0-8]))?$/

const isDomain = (text = ''): boolean => text.includes('%{') || /^([\w-]+\.)+[a-z][\w-]*\.?$/i.test(text)
const fits = (prefix: string, most: number): boolean =>
  prefix === '' || (/^\/\d{1,3}$/.test(prefix) && Number(prefix.slice(1)) <= most)

const VALID = new Map<string, (target: string | undefined, prefix: string) => boolean>([
  ['all', (target, prefix) => !target && !prefix],
  ['include', (target, prefix) => isDomain(target) && !prefix],
  ['exists', (target, prefix) => isDomain(target) && !prefix],
  ['ptr', (target, prefix) => (!target || isDomain(target)) && !prefix],
  ['a', (target, prefix) => (!target || isDomain(target)) && DUAL_PREFIX.test(prefix)],
  ['mx', (target, prefix) => (!target || isDomain(target)) && DUAL_PREFIX.test(prefix)],
  ['ip4', (target = '', prefix) => isIPv4(target) && fits(prefix, 32)],
  ['ip6', (target = '', prefix) => isIPv6(target) && fits(prefix, 128)],
])

/** A syntax error anywhere breaks the record, even after `all`. */
export function parseSpf(record: string, domain: string): { mechanisms: Mechanism[]; redirect?: string } {
  const mechanisms: Mechanism[] = []
  let redirect: string | undefined
  for (const term of record.split(' ').filter(Boolean).slice(1)) {
    const refuse = (): never => {
      throw new SpfError(
        `${JSON.stringify(term)} in the record of ${domain} is not valid SPF. Correct or remove it.`,
      )
    }
    const [, modifier, value] = MODIFIER.exec(term) ?? []
    if (modifier?.toLowerCase() === 'redirect') redirect = !redirect && isDomain(value) ? value : refuse()
    if (modifier) continue
    const [, qualifier, name = '', target, prefix = ''] = MECHANISM.exec(term) ?? []
    const kind = name.toLowerCase()
    if (!VALID.get(kind)?.(target, prefix)) refuse()
    // A network of every address, such as 0.0.0.0/0, allows as much as `all` does.
    const everyone = kind.startsWith('ip') && prefix === '/0' && (qualifier || '+') === '+'
    mechanisms.push({ qualifier: qualifier || '+', kind: everyone ? 'all' : kind, target })
  }
  return { mechanisms, redirect }
}
