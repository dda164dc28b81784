import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import { toPath } from '../paths.ts'
import { orderPlugins } from './order.ts'
import { Plugin } from './plugin.ts'
import { checkRequiredDependencies } from './required-dependencies.ts'

export type Provider = Plugin | (new () => Plugin)

/** What `config/providers.ts` exports. */
export interface ProvidersConfig {
  plugins: readonly Provider[]
}

/** The plugins of one application, and their life from registering to shutdown. */
export class Plugins {
  /** Everything in `config/providers.ts`, disabled plugins included. */
  listed: readonly Plugin[] = []
  /** The enabled plugins, in the order they load. */
  enabled: readonly Plugin[] = []
  readonly #app: App
  readonly #registered: Plugin[] = []

  constructor(app: App) {
    this.#app = app
  }

  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  get<P extends Plugin = Plugin>(name: string): P | undefined {
    return this.enabled.find((plugin) => plugin.name === name) as P | undefined
  }

  /** The folder of a plugin's code. Its templates and catalogues are at `app.paths.toSource()` of it. */
  rootOf(plugin: Plugin): string | undefined {
    if (plugin.root) return toPath(plugin.root)
    const folder = join(this.#app.paths.code, 'plugins', plugin.name)
    return existsSync(folder) ? folder : undefined
  }

  /** @internal */
  load(providers: readonly unknown[]): void {
    this.listed = providers.map(instantiate)
    const twice = this.listed.find(({ name }, index) => this.listed.findIndex((p) => p.name === name) < index)
    if (twice)
      throw new AtomicError(`Two plugins are named ${twice.name}. List it once in config/providers.ts.`)
    this.enabled = orderPlugins(this.listed)
  }

  /** @internal */
  async register({ core }: { core: boolean }): Promise<void> {
    for (const plugin of this.enabled.filter((each) => each.core === core)) {
      const { paths } = this.#app
      await checkRequiredDependencies(plugin, paths.toSource(this.rootOf(plugin) ?? paths.root), paths.root)
      for (const command of plugin.commands) this.#app.commands.add(command)
      await plugin.register(this.#app)
      this.#registered.push(plugin)
    }
  }

  /** @internal */
  async each(work: (plugin: Plugin) => unknown): Promise<void> {
    for (const plugin of this.enabled) await work(plugin)
  }

  /** @internal */
  async shutdown(): Promise<void> {
    for (const plugin of this.#registered.splice(0).reverse()) {
      try {
        await plugin.shutdown(this.#app)
      } catch (error) {
        this.#app.errors.report(error, { plugin: plugin.name })
      }
    }
  }
}

function instantiate(provider: unknown, index: number): Plugin {
  const isClass = typeof provider === 'function' && provider.prototype instanceof Plugin
  const plugin = isClass ? new (provider as new () => Plugin)() : provider
  if (plugin instanceof Plugin && plugin.name) return plugin
  throw new AtomicError(
    `Entry ${index + 1} of config/providers.ts is not a plugin. List classes that extend Plugin and set "name".`,
  )
}
