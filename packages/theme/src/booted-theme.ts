import type { Assets } from './assets/assets.ts'
import type { Head } from './head/head.ts'
import { locate } from './locate.ts'
import { MODULE, type ThemeSetup } from './theme-code.ts'
import type { ThemeFolder } from './theme-folder.ts'
import type { ThemeMeta } from './theme-json.ts'
import type { Theme } from './theme.ts'

/**
 * The state of one theme within one request, which is dropped when the request switches theme. It also runs
 * the theme's code.
 */
export class BootedTheme {
  assets: Assets | undefined
  head: Head | undefined
  /** Set at a switch, after which none of this theme's code is started. */
  replaced = false
  readonly #theme: Theme
  readonly #pending: Promise<unknown>[] = []
  #meta: ThemeMeta | undefined
  #included: Set<string> | undefined

  constructor(
    theme: Theme,
    readonly folder: ThemeFolder,
  ) {
    this.#theme = theme
  }

  get meta(): ThemeMeta {
    return (this.#meta ??= this.describe())
  }

  /** A new copy of the metadata, with the built-in keys. */
  describe(): Record<string, unknown> {
    const { meta, dir, name } = this.folder
    const publicUrl = this.#theme.getPublicUrl()
    // On Node 20, a literal that starts with a spread and then adds keys is six times slower.
    return {
      __proto__: Object.prototype,
      ...meta,
      _file: `${dir}theme.json`,
      _dir: dir,
      _url: `${publicUrl}themes/`,
      _theme: name,
      _url_public: publicUrl,
      _dir_public: this.#theme.getPublicDir(),
    }
  }

  /** Ancestors first, so that a child can replace or dequeue what they enqueue. */
  runFunctions(): void {
    const { code, options } = this.#theme.themes
    if (!this.#theme.req) return
    const setups = this.folder.dirs.map((dir) => code.setupOf(dir)).filter((setup) => setup !== undefined)
    this.#runInOrder([...setups.reverse(), (theme, req) => options.notify?.('theme_booted', theme, req)])
  }

  include(path: string): Promise<boolean> {
    const { themes } = this.#theme
    const places = this.folder.dirs.map((dir) => locate(dir, path))
    const file = places.find((place) => place.file)?.file
    if (!file || !MODULE.test(file)) {
      const escapes = places.every((place) => 'why' in place && place.why === 'outside')
      const why = escapes ? 'is outside' : 'is not a readable .ts or .js file in'
      themes.log.error(`Not included: ${JSON.stringify(path)} ${why} the theme ${this.folder.name}.`)
      return Promise.resolve(false)
    }
    const first = !(this.#included ??= new Set()).has(file)
    this.#included.add(file)
    const ran = themes.code.import(file).then((setup) => first && setup && this.#run(setup))
    return this.#hold(ran.then(() => true))
  }

  /** Undefined when there is nothing to wait for, which spares most pages a promise. */
  settled(): Promise<unknown> | undefined {
    if (this.#pending.length === 0) return undefined
    return Promise.all(this.#pending.splice(0)).then(() => this.#theme.settled())
  }

  #run(setup: ThemeSetup): unknown {
    const { req } = this.#theme
    return req && !this.replaced ? setup(this.#theme, req) : undefined
  }

  #runInOrder([setup, ...rest]: ThemeSetup[]): void {
    if (!setup) return
    const result = this.#run(setup) as PromiseLike<unknown> | undefined
    if (typeof result?.then !== 'function') this.#runInOrder(rest)
    else void this.#hold(Promise.resolve(result).then(() => this.#runInOrder(rest)))
  }

  /** A failure surfaces when the page is rendered, not as an unhandled rejection before that. */
  #hold<T>(work: Promise<T>): Promise<T> {
    work.catch(() => undefined)
    this.#pending.push(work)
    return work
  }
}
