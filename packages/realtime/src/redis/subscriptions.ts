import type { Redis } from 'ioredis'

export type Kind = 'subscribe' | 'psubscribe'

/** Gets the channel or pattern that was subscribed to, the channel, and the message. */
type Listener = (name: string, channel: string, message: string) => void

/** Listeners on a connection of their own, which is subscribed again whenever it reconnects. */
export class Subscriptions {
  readonly #listeners = {
    subscribe: new Map<string, Set<Listener>>(),
    psubscribe: new Map<string, Set<Listener>>(),
  }

  constructor(readonly connection: Redis) {
    connection.on('ready', () => this.#renew())
    connection.on('message', (channel: string, message: string) =>
      this.#deliver('subscribe', channel, channel, message),
    )
    connection.on('pmessage', (pattern: string, channel: string, message: string) =>
      this.#deliver('psubscribe', pattern, channel, message),
    )
  }

  async add(kind: Kind, names: string[], listener: Listener): Promise<void> {
    const listeners = this.#listeners[kind]
    // First, since a message can come in the same packet as the confirmation.
    for (const name of names) listeners.set(name, (listeners.get(name) ?? new Set()).add(listener))
    try {
      await this.connection[kind](...names)
    } catch (error) {
      for (const name of names) listeners.get(name)?.delete(listener)
      throw error
    }
  }

  async remove(kind: Kind, names: string[]): Promise<void> {
    for (const name of names) this.#listeners[kind].delete(name)
    await this.connection[kind === 'subscribe' ? 'unsubscribe' : 'punsubscribe'](...names)
  }

  /** ioredis does this too, but forgets everything if the connection drops again before it has finished. */
  #renew(): void {
    for (const kind of ['subscribe', 'psubscribe'] as const) {
      const names = [...this.#listeners[kind]].flatMap(([name, { size }]) => (size > 0 ? [name] : []))
      if (names.length > 0) this.connection[kind](...names).catch(() => undefined)
    }
  }

  #deliver(kind: Kind, name: string, channel: string, message: string): void {
    for (const listener of this.#listeners[kind].get(name) ?? []) listener(name, channel, message)
  }
}
