import type { Hive } from '@atomicjs/config'
import type { Request } from '@atomicjs/core'
import { freezeMethods } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { Assets } from './assets/assets.ts'
import { BootedTheme } from './booted-theme.ts'
import { Head } from './head/head.ts'
import { ThemeFolder } from './theme-folder.ts'
import type { ThemeMeta } from './theme-json.ts'
import type { RenderOptions, Themes } from './themes.ts'
import { withLocals } from './views/locals.ts'
import { View } from './views/view.ts'

const ADDRESS = /^(?:\/|https?:\/\/|data:)/i

/** The theme of one request, as `req.theme`. It boots on first use. */
export class Theme {
  #booted: BootedTheme | undefined
  #view: View | undefined
  #unbootedDirs: readonly string[] | undefined

  constructor(
    readonly themes: Themes,
    readonly hive: Hive,
    readonly req?: Request,
    readonly options: RenderOptions = {},
  ) {}

  /** Boots the named theme in place of the current one. With no name, keeps it, or boots `THEME.envname`. */
  instance(name?: string): this {
    if (name !== undefined || !this.#booted) this.#boot(name)
    return this
  }

  /** Forgets the current theme, with its metadata, assets and head tags. */
  reset(): void {
    this.#replaceWith(undefined)
    this.hive.set('THEME', { envname: this.hive.get('THEME.envname') }).delete('UI')
  }

  /** The styles and scripts of this page. */
  get assets(): Assets {
    return (this.#current.assets ??= new Assets(this))
  }

  /** The title and other head tags of this page. */
  get head(): Head {
    return (this.#current.head ??= new Head(this))
  }

  /** The folders of the theme and then of its ancestors. Reading it does not boot the theme. */
  get dirs(): readonly string[] {
    return (
      this.#booted?.folder.dirs ?? (this.#unbootedDirs ??= this.themes.dirs(this.hive.get('THEME.envname')))
    )
  }

  /** The content-hashed URL of a file under `assets/`. A URL, or a path from `/`, is returned as it is. */
  asset(path: string): string {
    if (ADDRESS.test(path)) return path
    const { folder } = this.#current
    const [, file = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(path) ?? []
    const url = (folder.asset(file)?.url ?? this.#missingAsset(file)) + fragment
    return this.req ? url : this.absolute(url)
  }

  /** A template as a string. Called from inside a template, it sees that template's data too. */
  render(name: string, data?: object): string {
    if (!this.#view) this.#current.assets?.rewind()
    return this.#render(name, data)
  }

  /** Whether the theme, an ancestor or a plugin has this template. */
  has(name: string): boolean {
    return this.themes.templates.find(this.folder, name) !== undefined
  }

  getHead(data?: object): string {
    return this.getSection('head', data)
  }

  /** Empty when the theme has no `partials/head.custom`. */
  getCustomHead(data?: object): string {
    return this.has('partials/head.custom') ? this.getSection('head.custom', data) : ''
  }

  getHeader(name = 'header', data?: object): string {
    return this.getSection(name, data)
  }

  getFooter(name = 'footer', data?: object): string {
    return this.getSection(name, data)
  }

  getSidebar(name = 'sidebar', data?: object): string {
    return this.getSection(name, data)
  }

  getSection(name: string, data?: object): string {
    return this.#render(`partials/${name}`, data)
  }

  /**
   * Imports a module of the theme, and runs its default export once for this request. Resolves to false,
   * and logs why, for anything but a readable module inside the theme. `res.render` waits for it.
   */
  include(path: string): Promise<boolean> {
    return this.#current.include(path)
  }

  /** The keys of `theme.json`, and the built-in `_` keys. */
  getThemeMeta(): ThemeMeta {
    return this.#current.meta
  }

  /** With a trailing separator. */
  getThemeDir(): string {
    return this.folder.dir
  }

  /** With no trailing slash. */
  getThemeUrl(): string {
    return `${this.getPublicUrl()}themes/${this.folder.name}`
  }

  getThemeName(): string {
    return this.folder.name
  }

  /** The site's address, with a trailing slash. */
  getPublicUrl(): string {
    return `${this.themes.options.url?.() ?? ''}/`
  }

  getPublicDir(): string {
    return this.themes.options.publicDir ?? ''
  }

  /** The `color` of `theme.json`, or white. */
  getThemeColor(): string {
    const color = this.folder.lineage.find(({ meta }) => meta.color)?.meta.color
    return typeof color === 'string' ? color : '#ffffff'
  }

  /** `PAGE.color`, or else the fallback. Despite its name it changes nothing. */
  setThemeColor(fallback: string = this.getThemeColor()): string {
    return this.hive.get('PAGE.color', fallback)
  }

  /** @internal */
  get folder(): ThemeFolder {
    return this.#current.folder
  }

  /** @internal */
  absolute(url: string): string {
    return url.startsWith('/') && !url.startsWith('//') ? this.getPublicUrl() + url.slice(1) : url
  }

  /** @internal */
  settled(): Promise<unknown> | undefined {
    return this.#current.settled()
  }

  get #current(): BootedTheme {
    return this.#booted ?? this.#boot()
  }

  #boot(name?: string): BootedTheme {
    const { themes, hive } = this
    const envname = hive.get('THEME.envname', themes.options.name ?? 'default')
    const booted = new BootedTheme(this, themes.folder(name ?? envname))
    this.#replaceWith(booted)
    const meta = booted.describe()
    meta.envname = envname
    hive.set('UI', booted.folder.dir).set('THEME', meta)
    booted.runFunctions()
    return booted
  }

  #replaceWith(booted: BootedTheme | undefined): void {
    if (this.#booted) this.#booted.replaced = true
    this.#booted = booted
  }

  #render(name: string, data: object = {}): string {
    if (this.#view) return this.#view.partial(name, data)
    this.#view = new View(this)
    try {
      return this.#view.partial(name, withLocals(data, this.req))
    } finally {
      this.#view = undefined
    }
  }

  /** On a live site one lost image should not take the page with it. */
  #missingAsset(path: string): string {
    const message = `No asset ${JSON.stringify(path)} is in ${this.folder.dir}assets. Add it or correct the path.`
    if (!this.themes.options.cache) throw new AtomicError(message)
    this.themes.log.warn(message)
    return this.folder.urlOf(path)
  }
}

freezeMethods(Theme, ThemeFolder, Assets, Head)
