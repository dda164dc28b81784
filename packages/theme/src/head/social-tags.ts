import { tag } from '../tag.ts'

/** What the tags need of the page's `Theme`. */
interface UrlResolver {
  asset(path: string): string
  absolute(url: string): string
}

type Value = string | number | undefined

/** Any other key is a property of its own: `article:author` as it is, `determiner` as `og:determiner`. */
export interface OpenGraph {
  title?: string
  description?: string
  /** `website` unless given. */
  type?: string
  url?: string
  /** A file under `assets/`, a path or a URL. */
  image?: string
  imageAlt?: string
  siteName?: string
  locale?: string
  [property: string]: Value | readonly Value[]
}

/** What is left out is taken from OpenGraph. */
export interface TwitterCard {
  card?: 'summary' | 'summary_large_image' | 'app' | 'player'
  site?: string
  creator?: string
  title?: string
  description?: string
  image?: string
  imageAlt?: string
}

const RENAMED: Readonly<Record<string, string>> = { imageAlt: 'image:alt', siteName: 'site_name' }
const OWN_NAMESPACE = /^(?:og|article|book|profile|product|music|fb):/

/** `page` holds the page's title, description and address, which are used where `graph` gives none. */
export function socialTags(
  theme: UrlResolver,
  page: OpenGraph,
  graph?: OpenGraph,
  card?: TwitterCard,
): string {
  const shared: OpenGraph = { type: 'website', ...page, ...graph }
  const { title, description, image, imageAlt } = shared
  let html = ''
  for (const [name, content] of graph ? pairsOf(theme, shared) : []) {
    html += tag('meta', { property: OWN_NAMESPACE.test(name) ? name : `og:${name}`, content })
  }
  if (!card) return html
  const size = (card.image ?? image) ? 'summary_large_image' : 'summary'
  for (const [name, content] of pairsOf(theme, {
    card: size,
    title,
    description,
    image,
    imageAlt,
    ...card,
  })) {
    html += tag('meta', { name: `twitter:${name}`, content })
  }
  return html
}

/** Crawlers follow only absolute addresses. */
function pairsOf(theme: UrlResolver, values: OpenGraph): [name: string, content: string | number][] {
  return Object.entries(values).flatMap(([key, given]) =>
    [given].flat().flatMap((value): [string, string | number][] => {
      if (value === undefined || value === null || value === '') return []
      if (key === 'image') return [[key, theme.absolute(theme.asset(String(value)))]]
      return [[RENAMED[key] ?? key, key === 'url' ? theme.absolute(String(value)) : value]]
    }),
  )
}
