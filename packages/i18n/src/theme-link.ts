import type { App, Request } from '@atomicjs/core'
import type { Translator } from './translator.ts'

// The parts of the theme package that are used here. They are not imported, since each package works alone.
interface Theme {
  dirs: readonly string[]
  head: { canonicalUrl?: string; link(attributes: Record<string, string>): unknown }
}

interface ViewContext {
  theme: Theme
  lang?: string
  link(path: string): string
}

interface Themes {
  root: string
  names(): string[]
  dirs(name?: string): readonly string[]
}

export function themesOf(app: App): Themes | undefined {
  return (app as { themes?: Themes }).themes
}

export function themeDirsOf(app: App, req: Request | undefined): readonly string[] | undefined {
  return req ? (req as { theme?: Theme }).theme?.dirs : themesOf(app)?.dirs()
}

/** The names that templates get. With no request they speak the language that the render was given. */
export function viewGlobals(
  app: App,
): Record<string, (req: Request | undefined, view: ViewContext) => unknown> {
  const of = (req: Request | undefined, { lang, theme }: ViewContext): Translator =>
    req?.i18n ?? app.i18n.in(lang, theme.dirs)
  const own = (['t', 'tn', 'tx', 'tHtml', 'lang', 'dir'] as const).map(
    (name) => [name, (req: Request | undefined, view: ViewContext) => of(req, view)[name]] as const,
  )
  return {
    ...Object.fromEntries(own),
    i18n: of,
    languages: (req) => req?.i18n.alternates() ?? [],
    url: (req, view) => (path: string, lang?: string) => view.link(of(req, view).url(path, lang)),
    route: (req, view) => (name: string, values?: Parameters<App['router']['url']>[1]) =>
      view.link(of(req, view).url(app.router.url(name, values))),
  }
}

/** Tells search engines of this page in each language. The query counts only if the canonical address has it. */
export function addHreflang(app: App, theme: unknown, req: Request): void {
  const { head } = theme as Theme
  const { languages, urls } = app.i18n
  const isPage = (req.method === 'GET' || req.method === 'HEAD') && (req.res?.statusCode ?? 200) < 300
  if (!isPage || languages.all.length < 2) return
  const site = app.url
  const own = head.canonicalUrl ?? site + req.originalUrl.replace(/^https?:\/\/[^/?]*|\?.*/gis, '')
  if (!own.startsWith(`${site}/`)) return
  const path = urls.bare(own.slice(site.length))
  for (const language of languages.all) {
    head.link({ rel: 'alternate', hreflang: language.tag, href: site + urls.localize(path, language) })
  }
  head.link({ rel: 'alternate', hreflang: 'x-default', href: site + path })
}
