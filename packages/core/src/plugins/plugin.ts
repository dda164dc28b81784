import type { Settings } from '@atomicjs/config'
import type { App } from '../app.ts'
import type { Command } from '../commands/commands.ts'

export interface RequiredDependency {
  /** An npm package, resolved from the plugin's folder. */
  package: string
  /** Names it must export. */
  exports?: readonly string[]
}

/** The one way to extend an application. List it in `config/providers.ts`. Every method may be async. */
export abstract class Plugin {
  abstract readonly name: string
  /** A disabled plugin contributes nothing. */
  enabled = true
  /** The framework's own plugins register and boot before all others. */
  readonly core: boolean = false
  /** The names of plugins that must be enabled, and that register and boot first. */
  readonly dependsOn: readonly string[] = []
  /** Names of plugins that come first if they are there. */
  readonly after: readonly string[] = []
  /**
   * The folder with its `routes/`, `migrations/`, `views/` and `locales/`, usually
   * `new URL('.', import.meta.url)`. By default `plugins/<name>`, if that exists.
   */
  readonly root?: string | URL
  /** Validated at boot together with the application's own. */
  readonly settings: readonly Settings[] = []
  readonly commands: readonly Command[] = []

  /** npm packages to check for before the plugin registers. */
  requiredDependencies(): readonly RequiredDependency[] {
    return []
  }

  /** Offers services. Other plugins' services may not be there yet. */
  register(_app: App): unknown {
    return undefined
  }

  /** Uses services: adds routes, jobs and listeners. */
  boot(_app: App): unknown {
    return undefined
  }

  /** Releases what the plugin holds. Plugins shut down in reverse order. */
  shutdown(_app: App): unknown {
    return undefined
  }

  // Each of these runs in the step of the boot chain that has its name.
  registerLocales?(app: App): unknown
  registerLocaleHrefs?(app: App): unknown
  initSession?(app: App): unknown
  openConnections?(app: App): unknown
  registerUserProvider?(app: App, provider: unknown): unknown
}
