import { AtomicError } from '@atomicjs/errors'
import { Language, widening } from './language.ts'

const TAG = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/
const MAX_TAG_LENGTH = 35
const MAX_HEADER_LENGTH = 1024
const WEIGHT = /^q=(0(\.\d{0,3})?|1(\.0{0,3})?)$/i

export function problemsOfLanguages(tags: readonly string[], usual: string | undefined): string[] {
  const problems = tags
    .filter((tag) => !TAG.test(tag))
    .map((tag) => `I18N_LANGUAGES holds "${tag}". Write each language as in en, pt-BR or zh-Hant.`)
  if (tags.length === 0) problems.push('I18N_LANGUAGES is empty. List at least one language, such as en.')
  else if (usual !== undefined && !tags.includes(usual)) {
    problems.push(`I18N_DEFAULT is "${usual}". It must be one of I18N_LANGUAGES: ${tags.join(', ')}.`)
  }
  return problems
}

/** The languages on offer. Whatever a visitor sends, the answer is one of these or nothing. */
export class Languages {
  readonly all: readonly Language[]
  readonly default: Language
  readonly #byTag: ReadonlyMap<string, Language>
  readonly #longest: number

  constructor(tags: readonly string[], usual: string | undefined) {
    const problems = problemsOfLanguages(tags, usual)
    if (problems.length > 0) throw new AtomicError(problems.join(' '))
    this.all = [...new Set(tags)].map((tag) => new Language(tag))
    this.#byTag = new Map(this.all.map((language) => [language.tag.toLowerCase(), language]))
    this.#longest = Math.max(...tags.map((tag) => tag.length))
    this.default = this.match(usual ?? tags[0]) as Language
  }

  /** The tag itself, else a wider one (`uk` for `uk-UA`), else another region of it (`pt-BR` for `pt`). */
  match(tag: unknown): Language | undefined {
    if (typeof tag !== 'string' || tag.length > MAX_TAG_LENGTH) return undefined
    const wanted = widening(tag.toLowerCase().replaceAll('_', '-'))
    for (const each of wanted) if (this.#byTag.has(each)) return this.#byTag.get(each)
    return this.all.find(({ chain }) => chain.at(-1) === wanted.at(-1))
  }

  /** The best match for an `Accept-Language` header. */
  negotiate(header: string): Language | undefined {
    const ranges = header.slice(0, MAX_HEADER_LENGTH).split(',').flatMap(parseRange)
    const refused = ranges.flatMap(({ tag, weight }) => (weight === 0 ? tag.toLowerCase() : []))
    const allowed = ({ chain }: Language): boolean =>
      !chain.some((tag) => refused.includes(tag.toLowerCase()))
    for (const { tag, weight } of ranges.sort((a, b) => b.weight - a.weight)) {
      const language = tag === '*' ? [this.default, ...this.all].find(allowed) : this.match(tag)
      if (weight > 0 && language && allowed(language)) return language
    }
    return undefined
  }

  /** The language that is a path's first segment. Every request comes through here, so it is a short scan. */
  ofPrefix(url: string): Language | undefined {
    let end = 1
    for (; end < url.length; end++) {
      const character = url[end]
      if (character === '/' || character === '?' || character === '#') break
      if (end > this.#longest) return undefined
    }
    return end > 2 ? this.#byTag.get(url.slice(1, end).toLowerCase()) : undefined
  }

  /** A path with its language prefix, if it has one, taken off. */
  withoutPrefix(url: string): string {
    const language = this.ofPrefix(url)
    const rest = language ? url.slice(language.tag.length + 1) : url
    return rest.startsWith('/') ? rest : `/${rest}`
  }
}

function parseRange(range: string): { tag: string; weight: number }[] {
  const [tag = '', quality = 'q=1'] = range.split(';').map((part) => part.trim())
  return tag && WEIGHT.test(quality) ? [{ tag, weight: Number(quality.slice(2)) }] : []
}
