import type { App } from '@atomicjs/core'
import { I18nPlugin } from '@atomicjs/i18n'
import { serveApp } from '../../../tests/support/app.ts'

type Options = NonNullable<Parameters<typeof serveApp>[1]>

/** Objects become JSON files. */
export function asFiles(files: Record<string, string | object>) {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' ? content : JSON.stringify(content),
    ]),
  )
}

/** English, Ukrainian, Arabic and Brazilian Portuguese, with the application's catalogues in `locales/`. */
export function serveI18n(
  setUp: (app: App) => unknown = () => {},
  {
    files = {},
    env,
    plugins = [],
    ...options
  }: Omit<Options, 'files'> & { files?: Record<string, string | object> } = {},
) {
  return serveApp(setUp, {
    ...options,
    files: asFiles(files),
    env: { I18N_LANGUAGES: 'en,uk,ar,pt-BR', I18N_PATH: 'locales', ...env },
    plugins: [I18nPlugin, ...plugins],
  })
}
