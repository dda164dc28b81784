import { extname } from 'node:path'
import { AtomicError, escapeHtml } from '@atomicjs/errors'
import { scriptJson, tag, type Attributes } from '../tag.ts'
import type { Theme } from '../theme.ts'
import { socialTags, type OpenGraph, type TwitterCard } from './social-tags.ts'

const PRELOAD_KINDS = {
  style: /\.css$/,
  script: /\.m?js$/,
  font: /\.(woff2?|[ot]tf)$/,
  image: /\.(png|jpe?g|gif|webp|avif|svg)$/,
  fetch: /\.json$/,
}

/** The tags in the `<head>` of one page. Setting a tag again replaces it. */
export class Head {
  readonly #theme: Theme
  readonly #tags = new Map<string, string>()
  readonly #jsonLd: object[] = []
  #canonical: string | undefined
  #siteName: string | undefined
  #graph: OpenGraph | undefined
  #card: TwitterCard | undefined

  constructor(theme: Theme) {
    this.#theme = theme
    this.#siteName = theme.themes.options.siteName
  }

  /** Sets `PAGE.title`. */
  title(text: string): this {
    this.#theme.hive.set('PAGE.title', text)
    return this
  }

  /** What follows the title: `APP_NAME` unless set here. An empty string leaves the title alone. */
  siteName(name: string): this {
    this.#siteName = name
    return this
  }

  /** Sets `PAGE.description`. */
  description(text: string): this {
    this.#theme.hive.set('PAGE.description', text)
    return this
  }

  /** A path or URL. By default the address of this request, without its query. */
  canonical(url: string = this.#ownPath()): this {
    this.#canonical = this.#theme.absolute(url)
    return this.#put('canonical', tag('link', { rel: 'canonical', href: this.#canonical }))
  }

  /** The absolute address given to {@link canonical}, if any. */
  get canonicalUrl(): string | undefined {
    return this.#canonical
  }

  /** Such as `head.meta('robots', 'noindex')`. */
  meta(name: string, content: string): this {
    return this.#put(`meta ${name}`, tag('meta', { name, content }))
  }

  /** Any other `<link>`, such as a feed or a `preconnect`. */
  link(attributes: Attributes & { rel: string; href: string }): this {
    const html = tag('link', attributes)
    return this.#put(html, html)
  }

  /** One icon is kept for each `rel`, file type and size. For iOS, pass `{ rel: 'apple-touch-icon' }`. */
  icon(src: string, attributes: Attributes = {}): this {
    const extension = extname(pathOf(src))
    const type = extension === '.svg' ? 'image/svg+xml' : undefined
    const link: Attributes = { rel: 'icon', href: this.#theme.asset(src), type, ...attributes }
    return this.#put(`${link.rel} ${extension} ${link.sizes} ${link.media}`, tag('link', link))
  }

  manifest(src: string): this {
    return this.#put('manifest', tag('link', { rel: 'manifest', href: this.#theme.asset(src) }))
  }

  /** `as` is told from the extension unless given. */
  preload(src: string, attributes: Attributes = {}): this {
    const as = attributes.as ?? Object.entries(PRELOAD_KINDS).find(([, kind]) => kind.test(pathOf(src)))?.[0]
    if (!as) throw new AtomicError(`Say what "${src}" is, as in preload(src, { as: 'image' }).`)
    // Without it a browser fetches a font twice.
    const crossorigin = as === 'font' || as === 'fetch'
    return this.link({ rel: 'preload', href: this.#theme.asset(src), as, crossorigin, ...attributes })
  }

  /** Turns OpenGraph tags on, and adds to them. The title, description and address are the page's unless given. */
  openGraph(values: OpenGraph = {}): this {
    this.#graph = { ...this.#graph, ...values }
    return this
  }

  /** Turns the Twitter card on, and adds to it. */
  twitter(values: TwitterCard = {}): this {
    this.#card = { ...this.#card, ...values }
    return this
  }

  /** Adds a block of structured data. `@context` is schema.org unless given. */
  jsonLd(data: object): this {
    const own = Array.isArray(data) ? { '@graph': data } : data
    this.#jsonLd.push({ '@context': 'https://schema.org', ...own })
    return this
  }

  /** All of the above, then the styles and head scripts. */
  render(): string {
    const theme = this.#theme
    if (theme.req) theme.themes.options.notify?.('theme_head', theme, theme.req)
    const siteName = this.#siteName
    const title = theme.hive.get<string>('PAGE.title') || siteName
    const description = theme.hive.get<string>('PAGE.description')
    const whole = siteName && title !== siteName ? `${title} · ${siteName}` : title

    let html = tag('title', {}, escapeHtml(String(whole ?? '')))
    if (description) html += tag('meta', { name: 'description', content: description })
    html += tag('meta', { name: 'theme-color', content: theme.setThemeColor() })
    for (const line of this.#tags.values()) html += line
    if (this.#graph || this.#card) {
      const page = { title, description, siteName, url: this.#canonical ?? this.#ownPath() }
      html += socialTags(theme, page, this.#graph, this.#card)
    }
    // Data blocks never run, so the Content-Security-Policy asks no nonce of them.
    for (const data of this.#jsonLd) html += tag('script', { type: 'application/ld+json' }, scriptJson(data))
    return html + theme.assets.header()
  }

  #put(key: string, html: string): this {
    this.#tags.set(key, html)
    return this
  }

  /** One leading slash, so that no request can make it the address of another host. */
  #ownPath(): string {
    const target = pathOf(this.#theme.req?.originalUrl ?? '/')
    return target.replace(/^(?:https?:\/\/[^/]*)?[/\\]*/i, '/')
  }
}

function pathOf(url: string): string {
  return url.replace(/[?#].*/s, '')
}
