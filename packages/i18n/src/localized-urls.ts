import type { Language } from './language.ts'
import type { Languages } from './languages.ts'

const LOCAL = /^\/(?![/\\])/

/** Puts a language into the paths of this site, as a prefix or in the query, and takes it out again. */
export class LocalizedUrls {
  readonly #languages: Languages

  constructor(
    languages: Languages,
    readonly prefix: boolean,
    readonly query: string,
  ) {
    this.#languages = languages
  }

  localize(url: string, { tag }: Language): string {
    if (!LOCAL.test(url)) return url
    const bare = this.bare(url)
    if (this.prefix) return `/${tag}${/^\/(?:[?#]|$)/.test(bare) ? bare.slice(1) : bare}`
    const [, target = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(bare) ?? []
    return `${target}${target.includes('?') ? '&' : '?'}${this.query}=${tag}${fragment}`
  }

  /** With no language in it, and one leading slash so that it cannot name another host. */
  bare(url: string): string {
    const unprefixed = this.prefix ? this.#languages.withoutPrefix(url) : url
    const [, path = '', query = '', fragment = ''] = /^[/\\]*([^?#]*)\??([^#]*)(.*)$/s.exec(unprefixed) ?? []
    const kept = query.split('&').filter((pair) => pair && pair.split('=')[0] !== this.query)
    return `/${path}${kept.length > 0 ? '?' : ''}${kept.join('&')}${fragment}`
  }
}
