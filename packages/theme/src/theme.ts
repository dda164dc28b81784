import type { Hive } from '@atomicjs/config'
import type { Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { Assets } from './assets/assets.ts'
import { Head } from './head/head.ts'
import { locate } from './locate.ts'
import { MODULE, type ThemeSetup } from './theme-code.ts'
import type { ThemeFolder } from './theme-folder.ts'
import type { ThemeMeta } from './theme-json.ts'
import type { RenderOptions, Themes } from './themes.ts'
import { View } from './views/view.ts'

/** All that is dropped when a request switches to another theme. */
interface Booted {
  folder: ThemeFolder
  meta: ThemeMeta
  assets?: Assets
  head?: Head
  included?: Set<string>
  pending: Promise<unknown>[]
}

const ADDRESS = /^(?:\/|https?:\/\/|data:)/i

/** The theme of one request, as `req.theme`. It boots on first use. */
export class Theme {
  #booted: Booted | undefined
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
    this.#booted = undefined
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
  render(name: string, data: object = {}): string {
    if (this.#view) return this.#view.partial(name, data)
    this.#current.assets?.rewind()
    this.#view = new View(this)
    try {
      return this.#view.partial(name, { ...this.req?.res?.locals, ...data })
    } finally {
      this.#view = undefined
    }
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
    return this.render(`partials/${name}`, data)
  }

  /**
   * Imports a module of the theme, and runs its default export once for this request. Resolves to false,
   * and logs why, for anything but a readable module inside the theme. `res.render` waits for it.
   */
  include(path: string): Promise<boolean> {
    const booted = this.#current
    const places = booted.folder.dirs.map((dir) => locate(dir, path))
    const file = places.find((place) => place.file)?.file
    if (!file || !MODULE.test(file)) {
      const escapes = places.every((place) => 'why' in place && place.why === 'outside')
      const why = escapes ? 'is outside' : 'is not a readable .ts or .js file in'
      this.themes.log.error(`Not included: ${JSON.stringify(path)} ${why} the theme ${booted.folder.name}.`)
      return Promise.resolve(false)
    }
    const first = !(booted.included ??= new Set()).has(file)
    booted.included.add(file)
    const done = this.themes.code.import(file).then(async (setup) => {
      if (first && this.req && this.#booted === booted) await setup?.(this, this.req)
      return true
    })
    hold(booted, done)
    return done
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

  /** @internal Undefined when there is nothing to wait for, which spares most pages a promise. */
  settled(): Promise<unknown> | undefined {
    const { pending } = this.#current
    return pending.length > 0 ? Promise.all(pending.splice(0)).then(() => this.settled()) : undefined
  }

  get #current(): Booted {
    return this.#booted ?? this.#boot()
  }

  #boot(name?: string): Booted {
    const { themes, hive, req } = this
    const envname = hive.get('THEME.envname', themes.options.name ?? 'default')
    const folder = themes.folder(name ?? envname)
    const publicUrl = this.getPublicUrl()
    const meta = {
      ...folder.meta,
      _file: `${folder.dir}theme.json`,
      _dir: folder.dir,
      _url: `${publicUrl}themes/`,
      _theme: folder.name,
      _url_public: publicUrl,
      _dir_public: this.getPublicDir(),
    }
    const booted: Booted = (this.#booted = { folder, meta, pending: [] })
    hive.set('UI', folder.dir).set('THEME', { ...meta, envname })
    if (!req) return booted

    // Ancestors first, so that a child can replace or dequeue what they enqueue.
    const setups = folder.dirs.flatMap((dir) => themes.code.setupOf(dir) ?? []).reverse()
    this.#runInOrder(booted, [...setups, () => themes.options.notify?.('theme_booted', this, req)], req)
    return booted
  }

  #runInOrder(booted: Booted, [setup, ...rest]: ThemeSetup[], req: Request): void {
    if (!setup || this.#booted !== booted) return
    const result = setup(this, req) as PromiseLike<unknown> | undefined
    if (typeof result?.then !== 'function') return this.#runInOrder(booted, rest, req)
    hold(
      booted,
      Promise.resolve(result).then(() => this.#runInOrder(booted, rest, req)),
    )
  }

  /** On a live site one lost image should not take the page with it. */
  #missingAsset(path: string): string {
    const message = `No asset ${JSON.stringify(path)} is in ${this.folder.dir}assets. Add it or correct the path.`
    if (!this.themes.options.cache) throw new AtomicError(message)
    this.themes.log.warn(message)
    return this.folder.urlOf(path)
  }
}

/** A failure surfaces when the page is rendered, not as an unhandled rejection before that. */
function hold(booted: Booted, work: Promise<unknown>): void {
  work.catch(() => undefined)
  booted.pending.push(work)
}
