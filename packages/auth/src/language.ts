import type { Request } from '@atomicjs/core'

interface RequestLanguage {
  lang: string
}

/** `req.i18n`, if the application has that plugin. */
export function i18nOf(req: Request | undefined): RequestLanguage | undefined {
  return (req as { i18n?: RequestLanguage } | undefined)?.i18n
}
