import { FeedError } from './feed.ts'

const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i
const MAX_RESOLVED = 20_000_000

/** What relative addresses are resolved against. A long one would multiply a feed's size, so each feed has a budget. */
export class Base {
  readonly #href: string | undefined
  readonly #budget: { left: number }

  constructor(href: string | undefined, budget = { left: MAX_RESOLVED }) {
    this.#href = href
    this.#budget = budget
  }

  /** An absolute address stays exactly as written, and so does a relative one that has no base. */
  resolve(address: string): string {
    if (this.#href === undefined || ABSOLUTE.test(address)) return address
    this.#budget.left -= this.#href.length + address.length
    if (this.#budget.left < 0)
      throw new FeedError(`The feed's relative links come to more than ${MAX_RESOLVED} characters.`)
    return URL.canParse(address, this.#href) ? new URL(address, this.#href).href : address
  }

  /** The base inside an element with this `xml:base`. */
  within(address: string): Base {
    return new Base(this.resolve(address), this.#budget)
  }
}

/** An address that is safe in an `href`, or nothing: a feed may offer `javascript:`. */
export function safeLink(address: string | undefined, base?: Base): string {
  const trimmed = address?.trim().replace(/[\t\r\n]/g, '')
  if (!trimmed) return ''
  const link = base?.resolve(trimmed) ?? trimmed
  const anyBase = 'https://base.invalid'
  return URL.canParse(link, anyBase) && /^https?:$/.test(new URL(link, anyBase).protocol) ? link : ''
}
