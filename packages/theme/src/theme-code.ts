import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { findModule } from '@atomicjs/config'
import type { Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { locate } from './locate.ts'
import type { Theme } from './theme.ts'

/** Runs for each request that boots the theme. If it is async, `res.render` waits for it. */
export type ThemeSetup = (theme: Theme, req: Request) => unknown

/** For the default export of a theme's `functions.atom.ts`. */
export function defineTheme(setup: ThemeSetup): ThemeSetup {
  return setup
}

export const MODULE = /\.[cm]?[jt]s$/

/** Imports the code of themes. Each `functions.atom` is imported ahead, so that switching needs no await. */
export class ThemeCode {
  readonly #setups = new Map<string, ThemeSetup | undefined>()
  readonly #toCode: (file: string) => string
  readonly #logError: (message: string) => void

  constructor(toCode: (file: string) => string, logError: (message: string) => void) {
    this.#toCode = toCode
    this.#logError = logError
  }

  /** A file that fails to load takes down the pages of its own theme only. */
  async preload(dir: string): Promise<void> {
    this.#setups.set(dir, undefined)
    const source = findModule(join(dir, 'functions.atom'))
    if (!source) return
    if (!locate(dir, source).file)
      return this.#logError(`${source} leads out of its theme and was not loaded.`)
    try {
      this.#setups.set(dir, await this.import(source))
    } catch (cause) {
      const message = `${source} failed to load: ${cause instanceof Error ? cause.message : String(cause)}`
      this.#logError(message)
      this.#setups.set(dir, () => {
        throw new AtomicError(message, { cause })
      })
    }
  }

  setupOf(dir: string): ThemeSetup | undefined {
    if (this.#setups.has(dir) || !findModule(join(dir, 'functions.atom'))) return this.#setups.get(dir)
    throw new AtomicError(`The theme in ${dir} was added after the application started; restart it.`)
  }

  /** Node evaluates a module once. Resolves to its default export, if that is a function. */
  async import(source: string): Promise<ThemeSetup | undefined> {
    const module = (await import(pathToFileURL(this.#runnable(source)).href)) as { default?: unknown }
    return typeof module.default === 'function' ? (module.default as ThemeSetup) : undefined
  }

  #runnable(source: string): string {
    const built = this.#toCode(source)
    if (built === source || !source.endsWith('ts')) return source
    const file = findModule(built.replace(MODULE, ''))
    if (file) return file
    throw new AtomicError(`${source} has not been compiled; run "npm run build".`)
  }
}
