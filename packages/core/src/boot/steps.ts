import { AtomicError } from '@atomicjs/errors'
import type { Plugin } from '../plugins/plugin.ts'

/** The steps of the boot chain, in the order that they run. */
const ORDER = [
  'configLoaded',
  'registerLogger',
  'registerExceptionHandler',
  'prefly',
  'registerLocales',
  'registerLocaleHrefs',
  'registerUnloadHandler',
  'registerMiddleware',
  'registerCorePlugins',
  'registerPlugins',
  'registerRoutes',
  'initSession',
  'openConnections',
  'registerUserProvider',
] as const

export type StepName = (typeof ORDER)[number]

/** The steps that an application has named, in whatever order it named them. */
export class BootSteps {
  readonly #named = new Map<StepName, () => unknown>()
  #begun = false

  add(name: StepName, work: () => unknown): void {
    if (this.#named.has(name)) throw new AtomicError(`The boot chain calls ${name}() twice; remove one.`)
    if (this.#begun)
      throw new AtomicError(`${name}() comes after the boot has begun; call it before appBootstrapped().`)
    this.#named.set(name, work)
  }

  async run(): Promise<void> {
    if (this.#named.size > 0 && !this.#named.has('configLoaded')) {
      throw new AtomicError('The boot chain lacks configLoaded(), which every other step needs; add it.')
    }
    this.#begun = true
    for (const name of ORDER) await this.#named.get(name)?.()
  }

  /** A sentence for each step that a plugin needs and the chain leaves out. */
  gaps(plugins: readonly Plugin[]): string[] {
    // A chain that stops before the plugins and routes only reads settings, as some commands do.
    if (!ORDER.slice(ORDER.indexOf('registerCorePlugins')).some((step) => this.#named.has(step))) return []
    return ORDER.filter((step) => !this.#named.has(step)).flatMap((step) => {
      const names = plugins.filter((plugin) => needs(plugin, step)).map(({ name }) => name)
      if (names.length === 0) return []
      const consequence =
        step === 'initSession' ? ' Sessions are not loaded, and CSRF protection is off.' : ''
      return `The boot chain leaves out ${step}(), which is needed by ${names.join(', ')}.${consequence} Add the step, or replace the chain with app.boot(…).`
    })
  }
}

function needs(plugin: Plugin, step: StepName): boolean {
  if (step === 'registerCorePlugins') return plugin.core
  return step === 'registerPlugins' || typeof Reflect.get(plugin, step) === 'function'
}
