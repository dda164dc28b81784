import { setMaxListeners } from 'node:events'
import type { Server } from 'node:http'
import { Hive, type LoadedConfig, type Settings, type SettingsOf } from '@atomicjs/config'
import { AtomicError, ErrorHandler } from '@atomicjs/errors'
import type { Express, Request, Response } from 'express'
import { Ambient } from './ambient.ts'
import { appSettings } from './app-settings.ts'
import { checkBasePath } from './boot/check-base-path.ts'
import { createLog, warnLoudly } from './boot/create-log.ts'
import { createErrorHandler, watchProcess } from './boot/exception-handler.ts'
import { createLoader, loadConfig } from './boot/load-config.ts'
import { missingSteps } from './boot/missing-steps.ts'
import { preflight } from './boot/preflight.ts'
import { loadRouteFiles } from './boot/route-files.ts'
import { RunningServices, type BackgroundService } from './boot/running-services.ts'
import { watchSignals } from './boot/signals.ts'
import { BootSteps, type StepName } from './boot/steps.ts'
import { Commands } from './commands/commands.ts'
import { Crypto } from './crypto/crypto.ts'
import { requireSignature } from './crypto/signed.ts'
import { Events } from './events.ts'
import { Hooks } from './hooks.ts'
import { BasePath } from './http/base-path.ts'
import { configureExpress, createExpress } from './http/create-express.ts'
import { defineLazyProperty } from './http/lazy-property.ts'
import { MountedCode } from './http/mounted-code.ts'
import { addressOf } from './http/server.ts'
import { Log } from './log/log.ts'
import { loggingSettings } from './log/logging-settings.ts'
import { redactedConfig } from './log/redacted-config.ts'
import { HttpClient } from './outbound/http-client.ts'
import { Paths } from './paths.ts'
import { Plugins, type Provider } from './plugins/plugins.ts'
import type { Handler, MiddlewareConfig } from './routing/middleware.ts'
import { Router } from './routing/router.ts'

export interface AppOptions {
  /** The folder that holds `config/` and `routes/`. The working directory by default. */
  root?: string | URL
  /** `cli` also loads `routes/cli.ts`. */
  mode?: 'http' | 'cli'
  /** In place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>
  /** In place of `.env`, or false to read none. */
  envFile?: string | false
  /** Laid over the config files, by file name: `{ app: { debug: true } }`. */
  config?: Readonly<Record<string, Record<string, unknown>>>
  /** Loaded besides those in `config/providers.ts`. */
  plugins?: readonly Provider[]
}

export interface ListenOptions {
  host?: string
  port?: number
  /** Also start the queue worker, the scheduler and whatever else is in `app.background`. */
  withWorkers?: boolean
}

/** One application: its services, its boot chain and its life as a process. */
export class App {
  readonly mode: 'http' | 'cli'
  readonly paths: Paths
  /** The hive: settings, and the application's own values under `CONFIG`. */
  readonly config = new Hive()
  readonly events = new Events()
  readonly hooks = new Hooks()
  readonly commands = new Commands()
  readonly plugins = new Plugins(this)
  readonly router = new Router(this)
  /** A request handler for any Node server. What is mounted on it runs behind the `forRoute` guards. */
  readonly express: Express = createExpress()
  /** Calls other services, with timeouts, size limits and retries. */
  readonly http = new HttpClient()
  /** Encrypts and signs with the application's keys. */
  declare readonly crypto: Crypto
  /** Services that `serve --with-workers` starts, by name. */
  readonly background = new Map<string, BackgroundService>()
  /** Pings that reject when something the application needs is down, by name. */
  readonly health = new Map<string, () => Promise<unknown>>()
  /** Pages for statuses that have no `/error/<code>` route. */
  readonly fallbackErrorPages = new Map<number, Handler>()
  /** The names of files under `routes/`, and what each one's function is given. */
  readonly routeTypes = new Map<string, () => unknown>(
    ['web', 'web.error', 'api'].map((type) => [type, () => this.router]),
  )
  /** @internal */
  base = new BasePath(undefined, undefined)
  log = new Log()
  errors: ErrorHandler<Request, Response> = new ErrorHandler()
  /** The variables of `.env` and the process together. */
  env: Readonly<Record<string, string>> = {}
  /** Resolves when shutdown has finished. */
  readonly stopped: Promise<void>

  readonly #options: AppOptions
  readonly #steps = new BootSteps()
  readonly #mounted = new MountedCode(this.express)
  readonly #cleanups: (() => void)[] = []
  readonly #running = new RunningServices({
    express: this.express,
    prepareServer: () => this.hooks.doActionAsync('before_server_start', this),
    attempt: (work) => this.#attempt(work),
  })
  readonly #stopping = new AbortController()
  readonly #requestId = new Ambient<string>()
  #loaded: LoadedConfig | undefined
  #basePathWarnings: string[] = []

  constructor(options: AppOptions = {}) {
    this.#options = options
    this.mode = options.mode ?? 'http'
    this.paths = new Paths(options.root ?? '.')
    if (this.mode === 'cli') this.routeTypes.set('cli', () => this.commands)
    this.provide('crypto', () => new Crypto(this.settings(appSettings)))
    setMaxListeners(0, this.stopping)
    this.stopped = new Promise((resolve) => {
      this.stopping.addEventListener('abort', () => queueMicrotask(() => resolve(this.#stop())))
    })
  }

  get debug(): boolean {
    return this.settings(appSettings).debug
  }

  get production(): boolean {
    return this.settings(appSettings).env === 'production'
  }

  /** `DOMAIN`, or else the address being listened on. Never taken from a request. No last slash. */
  get url(): string {
    const { domain, host, port } = this.settings(appSettings)
    return domain?.replace(/\/+$/, '') ?? this.#running.address ?? addressOf(host, port)
  }

  /** The path of `DOMAIN`, such as `/shop`, or empty. Redirects and links in HTML are given it automatically. */
  get basePath(): string {
    return this.base.path
  }

  /** Set from the `before_server_start` hook on. */
  get server(): Server | undefined {
    return this.#running.server
  }

  /** The application's own groups of settings, and those of its enabled plugins. */
  get settingsGroups(): Settings[] {
    return [
      ...new Set([appSettings, loggingSettings, ...this.plugins.enabled.flatMap(({ settings }) => settings)]),
    ]
  }

  /** What the boot found wrong but went on with, such as a step that a listed plugin needs and that was left out. */
  get bootWarnings(): string[] {
    return [...missingSteps(this, this.#steps), ...this.#basePathWarnings]
  }

  /** Aborts when shutdown begins. */
  get stopping(): AbortSignal {
    return this.#stopping.signal
  }

  /** The id of the request this code runs for. Route handlers run in {@link trace}. */
  get requestId(): string | undefined {
    return this.#requestId.current
  }

  /** Runs work with a request id that its log lines and jobs carry. */
  trace<T>(requestId: string, work: () => T | PromiseLike<T>): Promise<T> {
    return this.#requestId.run(requestId, work)
  }

  /** @internal */
  traceSync<T>(requestId: string, work: () => T): T {
    return this.#requestId.runSync(requestId, work)
  }

  /** The validated values of a settings group. */
  settings<S extends Pick<Settings, 'key' | 'file' | 'fields'>>(group: S): SettingsOf<S> {
    const values = this.config.get<SettingsOf<S>>(group.key)
    if (values) return values
    throw new AtomicError(
      `The ${group.file} settings are not loaded; list their plugin in config/providers.ts and boot first.`,
    )
  }

  /** A copy of the hive that is safe to show, with every secret masked. */
  redactedConfig(): Hive {
    return redactedConfig(this)
  }

  /** Offers a service as `app.<name>`, made on first use. Offering a name again replaces it. */
  provide<K extends keyof App>(name: K, create: () => App[K]): this {
    let made: App[K] | undefined
    return Object.defineProperty(this, name, { configurable: true, get: () => (made ??= create()) })
  }

  /** Offers `req.<name>`, made on first use in each request. */
  extendRequest<K extends keyof Request>(name: K, create: (req: Request) => Request[K]): this {
    defineLazyProperty(this.express.request, name, create)
    return this
  }

  /** Loads `config/`, `.env` and the list of plugins. Every other step needs this one. */
  configLoaded(): this {
    return this.#step('configLoaded', async () => {
      this.#loaded = await loadConfig(this, createLoader(this, this.#options), this.#options)
      this.env = this.#loaded.env
      await configureExpress(this, this.#mounted)
      await this.hooks.doActionAsync('config_loaded', this)
    })
  }

  registerLogger(): this {
    return this.#step('registerLogger', () => (this.log = createLog(this, this.#loaded as LoadedConfig)))
  }

  registerExceptionHandler(): this {
    return this.#step('registerExceptionHandler', () => {
      this.errors = createErrorHandler(this)
      this.#cleanups.push(watchProcess(this))
    })
  }

  /** Checks the Node version, that storage is writable, and in production that the keys are set. */
  prefly(): this {
    return this.#step('prefly', () => preflight(this))
  }

  registerLocales(): this {
    return this.#step('registerLocales', () => this.plugins.each((plugin) => plugin.registerLocales?.(this)))
  }

  /** Takes language prefixes off paths before they are routed. */
  registerLocaleHrefs(): this {
    return this.#step('registerLocaleHrefs', () =>
      this.plugins.each((plugin) => plugin.registerLocaleHrefs?.(this)),
    )
  }

  /** Shuts down gracefully on SIGTERM and SIGINT. */
  registerUnloadHandler(): this {
    const isService = (): boolean => this.#running.isService
    return this.#step('registerUnloadHandler', () => this.#cleanups.push(watchSignals(this, isService)))
  }

  /** Loads the aliases of `config/middleware.ts`. */
  registerMiddleware(): this {
    return this.#step('registerMiddleware', async () => {
      const aliases = (await createLoader(this, this.#options).file('middleware')) as
        | MiddlewareConfig
        | undefined
      for (const [name, middleware] of Object.entries(aliases ?? {})) this.router.alias(name, middleware)
      this.router.alias('signed', requireSignature(this))
    })
  }

  registerCorePlugins(): this {
    return this.#step('registerCorePlugins', async () => {
      await this.plugins.register({ core: true })
      await this.hooks.doActionAsync('core_ready', this)
    })
  }

  /** Registers the application's plugins, then boots all plugins. */
  registerPlugins(): this {
    return this.#step('registerPlugins', async () => {
      await this.plugins.register({ core: false })
      await this.plugins.each((plugin) => plugin.boot(this))
      await this.hooks.doActionAsync('plugins_loaded', this)
    })
  }

  /** Loads the files under `routes/`, and serves the public folder. */
  registerRoutes(): this {
    return this.#step('registerRoutes', async () => {
      this.router.static('/', this.paths.public)
      await loadRouteFiles(this)
      await this.hooks.doActionAsync('routes_registered', this)
    })
  }

  initSession(): this {
    return this.#step('initSession', () => this.plugins.each((plugin) => plugin.initSession?.(this)))
  }

  openConnections(): this {
    return this.#step('openConnections', () => this.plugins.each((plugin) => plugin.openConnections?.(this)))
  }

  /** Tells the auth plugin where accounts are kept. */
  registerUserProvider(provider?: object): this {
    return this.#step('registerUserProvider', () =>
      this.plugins.each((plugin) => plugin.registerUserProvider?.(this, provider)),
    )
  }

  /** Runs the steps that have been named, in their fixed order. If one fails, what was opened is closed again. */
  async appBootstrapped(): Promise<this> {
    try {
      await this.#steps.run()
      await this.hooks.doActionAsync('app_bootstrapped', this)
      this.router.compiled()
      this.#basePathWarnings = checkBasePath(this)
      for (const warning of this.bootWarnings) warnLoudly(this, warning)
      return this
    } catch (error) {
      await this.shutdown()
      // A step that was left out makes a later one fail in a way that does not name it.
      const missing = missingSteps(this, this.#steps)
      if (missing.length === 0) throw error
      const reason = this.log.redactor.text(String((error as Partial<Error> | undefined)?.message ?? error))
      throw new AtomicError(`${missing.join('\n')}\nThe boot then failed: ${reason}`, { cause: error })
    }
  }

  /** Boots the application: every step of the chain. `userProvider` tells the auth plugin where accounts are kept. */
  boot(userProvider?: object): Promise<this> {
    return this.configLoaded()
      .registerLogger()
      .registerExceptionHandler()
      .prefly()
      .registerLocales()
      .registerLocaleHrefs()
      .registerUnloadHandler()
      .registerMiddleware()
      .registerCorePlugins()
      .registerPlugins()
      .registerRoutes()
      .initSession()
      .openConnections()
      .registerUserProvider(userProvider)
      .appBootstrapped()
  }

  /** Starts the HTTP server and resolves to the address it listens on. */
  async listen(options: ListenOptions = {}): Promise<string> {
    const settings = this.settings(appSettings)
    const services = options.withWorkers ? this.background.values() : []
    return this.#running.listen(options.host ?? settings.host, options.port ?? settings.port, services)
  }

  /** Starts long-running work that shutdown stops, and waits for, before it closes any connection. */
  start(service: BackgroundService): Promise<void> {
    return this.#running.start(service)
  }

  /** Lets requests and background work finish, then shuts the plugins down. Safe to call twice. */
  shutdown(): Promise<void> {
    this.#stopping.abort()
    return this.stopped
  }

  #step(name: StepName, work: () => unknown): this {
    this.#steps.add(name, work)
    return this
  }

  async #attempt(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      this.errors.report(error, { during: 'shutdown' })
    }
  }

  async #stop(): Promise<void> {
    await this.#running.stop(() => this.settings(appSettings).shutdownTimeout)
    await this.#attempt(() => this.hooks.doActionAsync('shutdown', this))
    await this.plugins.shutdown()
    for (const cleanup of this.#cleanups) cleanup()
    this.log.close()
  }
}
