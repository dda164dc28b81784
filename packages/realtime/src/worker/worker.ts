import { finishesWithin } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { formatAddress, parseAddress, type Address } from './address.ts'
import type { Connection } from './connection.ts'
import { Dispatcher, type Callbacks } from './dispatcher.ts'
import type { HttpRequest } from './http-request.ts'
import { withDefaults, type FullOptions, type WorkerOptions } from './options.ts'
import type { Protocol } from './protocol.ts'
import { Runner } from './runner.ts'
import { Schemes } from './transports/schemes.ts'
import type { Listener } from './transports/transport.ts'

type MessageOf<Listen> = Listen extends `http://${string}`
  ? HttpRequest
  : Listen extends `text://${string}`
    ? string
    : Listen extends `websocket://${string}`
      ? string | Buffer
      : Listen extends `${'tcp' | 'udp' | 'unix'}://${string}`
        ? Buffer
        : unknown

/** A listener for one address, or with none a place for timers. Assign its callbacks, then `Worker.runAll()`. */
export class Worker<
  const Listen extends string = string,
  Message = MessageOf<Listen>,
> implements Callbacks<Message> {
  // These are static because signals and child processes belong to the whole process.
  static readonly #runner = new Runner()
  static readonly #schemes = new Schemes()

  name: string
  /** Runs this many supervised processes. Without it, the worker runs in the calling process. */
  count: number | undefined
  /** Which of those processes this is, from 0. A restarted one keeps its number. */
  id = 0

  /** Awaited before the first connection is taken. */
  onWorkerStart?: (worker: this) => unknown
  onConnect?: (connection: Connection) => unknown
  onMessage?: (connection: Connection, message: Message) => unknown
  onClose?: (connection: Connection) => unknown
  /** Without it, errors are written to stderr. */
  onError?: (connection: Connection | undefined, error: Error) => unknown
  /** Awaited after the last connection has closed. */
  onWorkerStop?: (worker: this) => unknown

  readonly #options: FullOptions
  readonly #dispatcher = new Dispatcher(this, () => this.address ?? this.name)
  #address: Address | undefined
  #reserved = false
  #listener: Listener | undefined
  #started: Promise<void> | undefined
  #stopped: Promise<void> | undefined

  constructor(listen?: Listen, options: WorkerOptions = {}) {
    this.#address = listen === undefined ? undefined : parseAddress(listen)
    this.#options = withDefaults(options)
    this.name = options.name ?? 'none'
    this.count = options.count
    Worker.#runner.add(this)
  }

  /** Makes `name://host:port` a listen address. */
  static registerProtocol(name: string, protocol: Protocol): void {
    Worker.#schemes.register(name, protocol)
  }

  /** Starts every worker made so far, prints their table and resolves. SIGINT and SIGTERM then stop them. */
  static runAll(options: { quiet?: boolean } = {}): Promise<void> {
    return Worker.#runner.run(options)
  }

  /** Stops every worker and timer gracefully. */
  static stopAll(): Promise<void> {
    return Worker.#runner.stop()
  }

  /** Where it listens. Once started, port 0 is replaced by the real one. */
  get address(): string | undefined {
    return this.#address && formatAddress(this.#address)
  }

  /** This process's open connections, by id. */
  get connections(): ReadonlyMap<number, Connection> {
    return this.#dispatcher.connections
  }

  /** @internal */
  get stopTimeout(): number {
    return this.#options.stopTimeout
  }

  /** Starts this worker alone, in this process, with no table and no signal handlers. */
  start(): Promise<void> {
    if (this.#stopped) return Promise.reject(new AtomicError('This worker has stopped; make a new one.'))
    return (this.#started ??= this.#start())
  }

  /** Lets running callbacks answer, closes the connections and calls `onWorkerStop`. */
  stop(): Promise<void> {
    Worker.#runner.remove(this)
    return (this.#stopped ??= this.#stop())
  }

  /** @internal Settles the address that this worker's processes will share. */
  async reserve(given?: string): Promise<void> {
    if (!this.#address) return
    Worker.#schemes.get(this.#address.scheme)
    this.#reserved = true
    this.#address = given
      ? parseAddress(given)
      : await (await import('./bind.ts')).reserve(this.#address, this.#options)
  }

  async #start(): Promise<void> {
    const address = this.#address
    const transport = address && Worker.#schemes.get(address.scheme)
    await this.onWorkerStart?.(this)
    if (!transport) return
    try {
      if (!this.#reserved) await (await import('./bind.ts')).clearStaleSocket(address)
      this.#listener = await transport({ address, options: this.#options, dispatcher: this.#dispatcher })
      this.#address = this.#listener.address
    } catch (error) {
      await this.#finish()
      throw error
    }
  }

  async #stop(): Promise<void> {
    if (!(await this.#started?.then(() => true).catch(() => false))) return
    const closed = Promise.resolve(this.#listener?.close()).then(() => this.#dispatcher.drained())
    if (!(await finishesWithin(this.stopTimeout, closed))) {
      this.#listener?.destroy()
      // A short wait lets the `onClose` calls run, without waiting again for a callback that hangs.
      await finishesWithin(0.1, closed)
    }
    await this.#finish()
  }

  async #finish(): Promise<void> {
    try {
      await this.onWorkerStop?.(this)
    } catch (error) {
      this.#dispatcher.report(undefined, error)
    }
  }
}
