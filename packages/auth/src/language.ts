import type { App, Request } from '@atomicjs/core'

interface RequestLanguage {
  lang: string
}

interface Languages {
  in(lang?: string): { url(path: string): string }
}

/** `req.i18n`, if the application has that plugin. */
export function i18nOf(req: Request | undefined): RequestLanguage | undefined {
  return (req as { i18n?: RequestLanguage } | undefined)?.i18n
}

/** A path that opens in this language, if the application has several. */
export function inLanguage(app: App, path: string, lang: string | undefined): string {
  return (app as { i18n?: Languages }).i18n?.in(lang).url(path) ?? path
}
