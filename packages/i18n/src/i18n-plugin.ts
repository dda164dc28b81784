import { defineCommand, Plugin, type App, type Command, type Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { catalogueFolders } from './catalogue-folders.ts'
import { i18nSettings } from './i18n-settings.ts'
import { I18n } from './i18n.ts'
import type { RequestI18n } from './request-i18n.ts'
import { addHreflang, themeDirsOf, viewGlobals } from './theme-link.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly i18n: I18n
  }
}

declare global {
  namespace Express {
    interface Request {
      /** The language of this request, with its translations, formats and links. */
      i18n: RequestI18n
    }
  }
}

const check: Command = defineCommand({
  name: 'i18n/check',
  about: 'Lists missing and faulty translations, and fails if there are any.',
  args: { lang: { about: 'One language, which need not be on offer yet.', optional: true } },
  options: { json: { type: 'boolean', about: 'Prints JSON.' } },
  async run({ app, args, options, terminal }) {
    const { runCheck } = await import('./check/run-check.ts')
    runCheck(app, terminal, { lang: args.lang, json: options.json })
  },
})

/** Gives an application `req.i18n`, `app.i18n`, a translating `req.t`, language prefixes and hreflang. */
export class I18nPlugin extends Plugin {
  readonly name = 'I18nPlugin'
  override readonly core = true
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [i18nSettings]
  override readonly commands: readonly Command[] = [check]

  override registerLocales(app: App): void {
    const i18n = new I18n({
      ...app.settings(i18nSettings),
      ...catalogueFolders(app),
      themeDirs: (req) => themeDirsOf(app, req),
      cache: app.production,
      log: app.log,
    })
    app.provide('i18n', () => i18n)
    app.extendRequest('i18n', (req) => i18n.forRequest(req))
    app.extendRequest('t', (req) => req.i18n.t)
    app.hooks.addFilter('view_globals', (globals: object) => ({ ...globals, ...viewGlobals(app) }))
    app.hooks.addFilter('theme_head', (theme: unknown, req: Request) => addHreflang(app, theme, req), 10, 2)
  }

  override registerLocaleHrefs(app: App): void {
    const { i18n } = app
    if (!i18n.urls.prefix) return
    app.router.use((req, _res, next) => {
      i18n.takePrefix(req)
      next()
    })
    app.hooks.addAction('app_bootstrapped', () => refuseShadowedRoutes(app))
  }
}

function refuseShadowedRoutes(app: App): void {
  const route = app.router.all().find(({ path }) => app.i18n.languages.ofPrefix(path))
  if (!route) return
  throw new AtomicError(
    `The route ${route.toString()} starts with a language, which is taken off before routing. ` +
      'Declare it without that segment, or set I18N_PREFIX=false.',
  )
}
