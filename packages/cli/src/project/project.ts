import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { appFolderOf, DEFAULT_APP_FOLDER } from '@atomicjs/config/internal'
import type { App, AppOptions } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { prepareCodeFolder } from './code-folder.ts'
import { findRoot } from './files.ts'

/** The application that the working directory belongs to. */
export class Project {
  /** The application, once it has booted. */
  app: App | undefined
  /** Set when booting was tried and failed. */
  bootFailure: { error: unknown } | undefined
  #root: string | undefined
  #code: Promise<string> | undefined
  #configured: Promise<App> | undefined

  get exists(): boolean {
    return this.#findRoot() !== undefined
  }

  get root(): string {
    const root = this.#findRoot()
    if (root) return root
    throw new AtomicError(
      `There is no application in ${process.cwd()} or above it. Change to your application's folder.`,
    )
  }

  /** The folder of the bootstrap, controllers and models, relative to the root. */
  get appFolder(): string {
    return appFolderOf(this.root)
  }

  async boot(mode: AppOptions['mode'] = 'cli'): Promise<App> {
    try {
      return (this.app ??= await this.#create({ root: await this.#codeFolder(), mode }))
    } catch (error) {
      this.bootFailure = { error }
      throw error
    }
  }

  /** An application that has only listed its plugins, which works even when the settings or their order are wrong. */
  async withPluginList(): Promise<App> {
    const root = await this.#codeFolder()
    const app = new (await import('@atomicjs/core')).App({ root, mode: 'cli' })
    await app
      .configLoaded()
      .appBootstrapped()
      .catch((error: unknown) => {
        if (app.plugins.listed.length === 0) throw error
      })
    return app
  }

  /** An application with its settings, plugin list and log, for what must work when the full boot does not. */
  configured(): Promise<App> {
    return (this.#configured ??= (async () => {
      const root = await this.#codeFolder()
      const { App } = await import('@atomicjs/core')
      return new App({ root, mode: 'cli' })
        .configLoaded()
        .registerLogger()
        .registerExceptionHandler()
        .appBootstrapped()
    })())
  }

  #findRoot(): string | undefined {
    return (this.#root ??= findRoot())
  }

  #codeFolder(): Promise<string> {
    return (this.#code ??= prepareCodeFolder(this.root))
  }

  async #create(options: AppOptions & { root: string }): Promise<App> {
    const { findModule } = await import('@atomicjs/config')
    const bootstrap = `${this.appFolder}/bootstrap`
    const file = findModule(join(options.root, bootstrap))
    // Booting without it would silently leave out the application's hooks and its user provider.
    if (!file && this.appFolder !== DEFAULT_APP_FOLDER && !existsSync(join(options.root, this.appFolder))) {
      throw new AtomicError(
        `atomic.folder in package.json is "${this.appFolder}", but there is no such folder. Correct it, or move the application there.`,
      )
    }
    if (!file) return new (await import('@atomicjs/core')).App(options).boot()

    const { default: createApp } = (await import(pathToFileURL(file).href)) as {
      default?: (options: AppOptions) => Promise<App | undefined>
    }
    const app = typeof createApp === 'function' ? await createApp(options) : undefined
    if (app?.hooks?.didAction('app_bootstrapped')) return app
    throw new AtomicError(
      `${bootstrap}.ts must export a default function that returns app.boot(), or a boot chain ending in appBootstrapped().`,
    )
  }
}
