import type { Connection } from './connection.ts'

/** What a worker's owner assigns. Each may be async. */
export interface Callbacks<Message> {
  onConnect?: ((connection: Connection) => unknown) | undefined
  onMessage?: ((connection: Connection, message: Message) => unknown) | undefined
  onClose?: ((connection: Connection) => unknown) | undefined
  onError?: ((connection: Connection | undefined, error: Error) => unknown) | undefined
}

/** Runs a worker's callbacks for its transport, so that one that fails affects only its connection. */
export class Dispatcher {
  readonly connections = new Map<number, Connection>()
  readonly #callbacks: Callbacks<never>
  readonly #label: () => string
  readonly #running = new Map<Promise<unknown>, number | undefined>()
  #lastId = 0
  #onEmpty: (() => void) | undefined

  constructor(callbacks: Callbacks<never>, label: () => string) {
    this.#callbacks = callbacks
    this.#label = label
  }

  nextId(): number {
    return ++this.#lastId
  }

  connected(connection: Connection): void {
    this.connections.set(connection.id, connection)
    this.run(connection, () => this.#callbacks.onConnect?.(connection))
  }

  message(connection: Connection, message: unknown, failed?: (error: unknown) => void): void {
    this.run(connection, () => this.#callbacks.onMessage?.(connection, message as never), failed)
  }

  closed(connection: Connection): void {
    this.connections.delete(connection.id)
    this.run(connection, () => this.#callbacks.onClose?.(connection))
    if (this.connections.size === 0) this.#onEmpty?.()
  }

  /** Unless `failed` is given, a failure is reported and closes the connection. */
  run(connection: Connection | undefined, work: () => unknown, failed?: (error: unknown) => void): void {
    const drop = (error: unknown): void => {
      this.report(connection, error)
      connection?.close()
    }
    this.#attempt(connection, work, failed ?? drop)
  }

  report(connection: Connection | undefined, thrown: unknown): void {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
    const print = (what: unknown): void => console.error(`Worker ${this.#label()}:`, what)
    const { onError } = this.#callbacks
    if (onError) this.#attempt(connection, () => onError(connection, error), print)
    else print('expected' in error ? error.message : error)
  }

  /** Resolves once no callback is running, for one connection or for any. */
  async settled(connection?: Connection): Promise<void> {
    for (;;) {
      const running = [...this.#running].filter(([, id]) => !connection || id === connection.id)
      if (running.length === 0) return
      await Promise.all(running.map(([promise]) => promise))
    }
  }

  /** Resolves once every connection has closed and its `onClose` has finished. */
  async drained(): Promise<void> {
    if (this.connections.size > 0) await new Promise<void>((resolve) => (this.#onEmpty = resolve))
    await this.settled()
  }

  #attempt(connection: Connection | undefined, work: () => unknown, failed: (error: unknown) => void): void {
    try {
      const result = work() as PromiseLike<unknown> | undefined
      if (typeof result?.then !== 'function') return
      const running: Promise<unknown> = Promise.resolve(result)
        .catch(failed)
        .finally(() => this.#running.delete(running))
      this.#running.set(running, connection?.id)
    } catch (error) {
      failed(error)
    }
  }
}
