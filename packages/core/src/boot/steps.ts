import { AtomicError } from '@atomicjs/errors'

/** The steps of the boot chain, in the order that they run. */
export const STEP_ORDER = [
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

export type StepName = (typeof STEP_ORDER)[number]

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
    for (const name of STEP_ORDER) await this.#named.get(name)?.()
  }

  has(name: StepName): boolean {
    return this.#named.has(name)
  }
}
