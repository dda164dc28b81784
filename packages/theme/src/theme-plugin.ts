import { existsSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { appSettings, Plugin, type App, type Command, type Request } from '@atomicjs/core'
import { cacheControlOf } from './assets/send-asset.ts'
import { makeTheme } from './commands/make-theme.ts'
import { ErrorController } from './errors/error-controller.ts'
import { themeSettings } from './theme-settings.ts'
import { Theme } from './theme.ts'
import { Themes } from './themes.ts'
import type { ViewGlobals } from './views/globals.ts'
import { renderResponse } from './views/render-response.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly themes: Themes
  }

  interface ActionMap {
    /** A request has booted a theme, and its `functions.atom` has run: the time to enqueue. */
    theme_booted: [theme: Theme, req: Request]
    /** The head of a page is about to be printed. */
    theme_head: [theme: Theme, req: Request]
  }
}

declare global {
  namespace Express {
    interface Request {
      /** The theme of this request, with its assets and head tags. */
      theme: Theme
    }
  }
}

/** Gives an application `req.theme`, `res.render`, `app.themes`, theme assets and the 500 page. */
export class ThemePlugin extends Plugin {
  readonly name = 'ThemePlugin'
  override readonly core = true
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [themeSettings]
  override readonly commands: readonly Command[] = [makeTheme]

  override register(app: App): void {
    const { name, path } = app.settings(themeSettings)
    app.config.set('ENQ_UI_FIX', resolve(app.paths.root, path)).set('THEME.envname', name)
    app.provide('themes', () => createThemes(app))
    app.extendRequest('theme', (req) => new Theme(app.themes, req.hive, req))
    app.express.response.render = renderResponse(Reflect.get(app.express.response, 'render'))
    app.fallbackErrorPages.set(500, (req, res) => new ErrorController(app, req, res).error500())
  }

  override async boot(app: App): Promise<void> {
    const themes = await app.themes.load()
    for (const name of themes.names()) {
      for (const dir of themes.foldersNamed(name)) {
        app.router.static(`/themes/${name}/assets`, join(dir, 'assets'), {
          setHeaders: (req, res) => res.setHeader('Cache-Control', cacheControlOf(themes, req)),
        })
      }
    }
  }
}

function createThemes(app: App): Themes {
  const own: ViewGlobals = {
    app: () => app,
    route: (_req, context) => (name: string, values?: Parameters<App['router']['url']>[1]) =>
      context.link(app.router.url(name, values)),
  }
  return new Themes({
    root: resolve(app.paths.root, app.config.get('ENQ_UI_FIX', 'themes')),
    name: app.config.get('THEME.envname'),
    cache: app.settings(themeSettings).cache ?? app.production,
    siteName: app.settings(appSettings).name,
    url: () => app.url,
    publicDir: app.paths.public + sep,
    views: foldersOfPlugins(app, 'views'),
    packaged: foldersOfPlugins(app, 'themes'),
    globals: (builtIn) => app.hooks.applyFilters('view_globals', { ...builtIn, ...own }),
    log: app.log,
    hive: app.config,
    toCode: (file) => app.paths.toCode(file),
    notify: (event, theme, req) => app.hooks.doAction(event, theme, req),
  })
}

/** Later plugins come first. A compiler copies no templates, so a package keeps them beside its `dist/`. */
function foldersOfPlugins(app: App, name: 'views' | 'themes'): string[] {
  return app.plugins.enabled
    .flatMap((plugin) => app.plugins.rootOf(plugin) ?? [])
    .map((root) => app.paths.toSource(root))
    .flatMap((root) => (['dist', 'src'].includes(basename(root)) ? [dirname(root), root] : [root]))
    .map((root) => join(root, name))
    .filter((folder) => existsSync(folder))
    .reverse()
}
