import { AtomicError } from '@atomicjs/errors'
import { Ambient } from '../ambient.ts'
import type { App } from '../app.ts'
import type { DriverFactory, DriverLifecycle } from './driver-factory.ts'

/** Describes one kind of driver. */
export interface DriverKind<Contract> {
  /** As messages and health checks name it, such as `cache`. */
  name: string
  /** The file under `config/` that lists the factories, without its extension. */
  file: string
  /** The name of the contract's interface. */
  contract: string
  /** What every driver must have. A method that a later release adds is optional, and is not listed here. */
  methods: readonly (keyof Contract & string)[]
}

type Method = (...args: unknown[]) => unknown

/**
 * A driver from a factory in the config. The factory runs at the end of the boot, when the services of
 * all plugins are there, or sooner if the driver is used sooner.
 */
export class CustomDriver<Contract extends object> {
  /** Has the contract's methods at once. Each waits for the factory, and then calls the driver's own. */
  readonly proxy: Contract
  readonly #app: App
  readonly #kind: DriverKind<Contract>
  readonly #name: string
  readonly #factory: DriverFactory<Contract>
  /** Set while the factory runs, for it and for whatever it calls. */
  readonly #inFactory = new Ambient<true>()
  #opening: Promise<Contract & DriverLifecycle> | undefined
  #closing: Promise<void> | undefined

  constructor(app: App, kind: DriverKind<Contract>, name: string, factory: DriverFactory<Contract>) {
    this.#app = app
    this.#kind = kind
    this.#name = name
    this.#factory = factory
    const forward =
      (method: keyof Contract): Method =>
      async (...args) => {
        const driver = await this.open()
        return (driver[method] as Method).apply(driver, args)
      }
    this.proxy = Object.fromEntries(kind.methods.map((method) => [method, forward(method)])) as Contract
    app.hooks.addAction('app_bootstrapped', () => this.open())
  }

  /** Undefined if `driver` names a built-in one. */
  static chosenIn<Contract extends object>(
    app: App,
    kind: DriverKind<Contract>,
    { driver, drivers }: { driver: string; drivers?: Record<string, DriverFactory<Contract>> },
  ): CustomDriver<Contract> | undefined {
    const factory = drivers && Object.hasOwn(drivers, driver) ? drivers[driver] : undefined
    return factory && new CustomDriver(app, kind, driver, factory)
  }

  /** The driver itself, on which to look for optional methods. A factory that failed is tried again. */
  open(): Promise<Contract & DriverLifecycle> {
    if (this.#inFactory.current) {
      return Promise.reject(
        new AtomicError(`it uses the ${this.#kind.name} itself, which needs this driver first.`),
      )
    }
    return (this.#opening ??= this.#create().catch((error: unknown) => {
      this.#opening = undefined
      throw error
    }))
  }

  close(): Promise<void> {
    return (this.#closing ??= (async () => {
      await (await this.#opening?.catch(() => undefined))?.close?.()
    })())
  }

  async #create(): Promise<Contract & DriverLifecycle> {
    const { name, file, contract, methods } = this.#kind
    const subject = `The ${name} driver "${this.#name}" in config/${file}.ts`
    // Nothing would ever close a driver that was made now.
    if (this.#closing) throw new AtomicError(`${subject} cannot be used after shutdown.`)
    let driver: Contract & DriverLifecycle
    try {
      driver = await this.#inFactory.run(true, () => this.#factory(this.#app))
    } catch (cause) {
      const reason = (cause as Partial<Error> | undefined)?.message ?? String(cause)
      throw new AtomicError(`${subject} could not be made: ${this.#app.log.redactor.text(reason)}`, { cause })
    }
    if (typeof driver !== 'object' || driver === null)
      throw new AtomicError(`${subject} has a factory that returns no object. Return a ${contract}.`)

    const missing = methods.filter((method) => typeof driver[method] !== 'function')
    if (missing.length > 0) {
      // Its connections would keep the process alive. The missing method is the error to report.
      await (async () => driver.close?.())().catch(() => {})
      const list = missing.map((method) => `${method}()`).join(', ')
      throw new AtomicError(`${subject} lacks ${list}. Implement all of ${contract}: see docs/drivers.md.`)
    }
    if (driver.ping) this.#app.health.set(`${name}:${this.#name}`, async () => driver.ping?.())
    return driver
  }
}
