import { existsSync, readdirSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { Hive } from '@atomicjs/config'
import type { NextFunction, Request, Response } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { sendAsset } from './assets/send-asset.ts'
import { Memo } from './memo.ts'
import { ThemeCode } from './theme-code.ts'
import { ThemeFolder } from './theme-folder.ts'
import { readThemeMeta } from './theme-json.ts'
import { THEME_NAME } from './theme-settings.ts'
import { Theme } from './theme.ts'
import { Globals, type ViewGlobals } from './views/globals.ts'
import { renderResponse } from './views/render-response.ts'
import { Templates } from './views/templates.ts'

export interface ThemesOptions {
  /** The folder that holds one folder for each theme. */
  root: string
  /** The theme of requests that choose none. `default` unless given. */
  name?: string
  /** Reads templates, metadata and asset hashes only once. */
  cache?: boolean
  /** Ends the title of each page. */
  siteName?: string
  /** The site's address, for absolute links. */
  url?: () => string
  publicDir?: string
  /** Folders searched for templates that the theme and its ancestors lack. */
  views?: readonly string[]
  /**
   * More folders of themes, such as those that packages ship, strongest first. A theme of the same name in
   * `root` holds only the files that it overrides.
   */
  packaged?: readonly string[]
  /** Adds to, or replaces, the names that every template sees. Called once, at the first render. */
  globals?: (builtIn: ViewGlobals) => ViewGlobals
  log?: Record<'warn' | 'error', (message: string) => void>
  /** The hive that `THEME.*` and `PAGE.*` read through to when there is no `req.hive`. */
  hive?: Hive
  /** Where the compiled form of a TypeScript file is. */
  toCode?: (file: string) => string
  /** Told when a request has booted a theme, and when its head is about to be printed. */
  notify?: (event: 'theme_booted' | 'theme_head', theme: Theme, req: Request) => void
}

export interface RenderOptions {
  /** The default theme unless given. */
  theme?: string
  /** The language of `t()`, where the i18n plugin is loaded. */
  lang?: string
  /** False for plain text, where `<%= %>` must not write HTML entities. */
  escape?: boolean
}

/** The themes of one application. It holds nothing of any request. */
export class Themes {
  readonly root: string
  /** @internal */
  readonly options: ThemesOptions
  /** @internal */
  readonly log: NonNullable<ThemesOptions['log']>
  /** @internal */
  readonly code: ThemeCode
  /** @internal */
  readonly templates: Templates
  /** `root`, and then the packaged ones. */
  readonly #roots: readonly string[]
  readonly #folders: Memo<ThemeFolder>
  readonly #names: Memo<string[]>
  #globals: Globals | undefined

  constructor(options: ThemesOptions) {
    this.options = options
    this.root = resolve(options.root)
    this.#roots = [...new Set([this.root, ...(options.packaged ?? []).map((folder) => resolve(folder))])]
    this.log = options.log ?? console
    this.code = new ThemeCode(options.toCode ?? ((file) => file), (message) => this.log.error(message))
    this.templates = new Templates(options.views ?? [], options.cache ?? false)
    this.#names = new Memo(options.cache ?? false)
    this.#folders = new Memo(options.cache ?? false)
  }

  /** Imports each theme's `functions.atom`. Call it once, before the first request. */
  async load(): Promise<this> {
    await Promise.all(
      this.names().flatMap((name) => this.foldersNamed(name).map((dir) => this.code.preload(dir))),
    )
    return this
  }

  names(): string[] {
    return [...this.#names.get(this.root, () => [...new Set(this.#roots.flatMap(themeNamesIn))].sort())]
  }

  /** Renders a template with no request, as for mail. Links are absolute, and `functions.atom` does not run. */
  render(name: string, data: object = {}, options: RenderOptions = {}): string {
    return this.#detached(options).render(name, data)
  }

  /** Whether the theme, an ancestor or a plugin has this template. */
  has(name: string, options: Pick<RenderOptions, 'theme'> = {}): boolean {
    return this.#detached(options).has(name)
  }

  /** The folders of a theme and then of its ancestors. */
  dirs(name: string = this.options.name ?? 'default'): readonly string[] {
    return this.folder(name).dirs
  }

  /** For a plain Express app: serves assets, and gives each request `req.theme` and a themed `res.render`. */
  readonly middleware = (req: Request, res: Response, next: NextFunction): void => {
    if (sendAsset(this, req, res)) return
    req.theme = new Theme(this, req.hive ?? this.#hive(), req)
    res.render = renderResponse(Reflect.get(res, 'render'))
    next()
  }

  /** @internal */
  get globals(): Globals {
    return (this.#globals ??= new Globals(this.options.globals))
  }

  /** @internal */
  folder(name: string, children: readonly string[] = []): ThemeFolder {
    return this.#folders.get(name, () => this.#open(name, children))
  }

  /** @internal The folders that make up one theme, without its ancestors: the application's, then packaged ones. */
  foldersNamed(name: string): string[] {
    return this.#roots.map((root) => join(root, name) + sep).filter((dir) => existsSync(dir))
  }

  #open(name: string, children: readonly string[]): ThemeFolder {
    if (typeof name !== 'string' || !THEME_NAME.test(name)) {
      const shown = JSON.stringify(String(name).slice(0, 80))
      throw new AtomicError(`${shown} cannot name a theme. Use up to 64 letters, digits, - and _.`)
    }
    const lineage = [...children, name]
    if (children.includes(name)) {
      throw new AtomicError(`Themes are their own parents: ${lineage.join(' -> ')}. Remove one "parent".`)
    }
    const dir = join(this.root, name) + sep
    const dirs = this.foldersNamed(name)
    if (dirs.length === 0) {
      const child = children.at(-1)
      if (child)
        throw new AtomicError(`The theme ${child} has the parent ${name}, but ${dir} does not exist.`)
      this.log.error(
        `The theme folder ${dir} does not exist. Check THEME, or run "atomic make/theme ${name}".`,
      )
      dirs.push(dir)
    }
    const meta = readThemeMeta(dirs, (message) => this.log.warn(message))
    const parent = meta.parent ? this.folder(meta.parent as string, lineage) : undefined
    return new ThemeFolder(name, dirs, meta, parent, this.options.cache ?? false)
  }

  #detached(options: RenderOptions): Theme {
    return new Theme(this, this.#hive(), undefined, options).instance(options.theme)
  }

  #hive(): Hive {
    return new Hive({}, this.options.hive)
  }
}

function themeNamesIn(root: string): string[] {
  const entries = existsSync(root) ? readdirSync(root, { withFileTypes: true }) : []
  return entries.flatMap((entry) => (!entry.isFile() && THEME_NAME.test(entry.name) ? entry.name : []))
}
