/** Event names and their payloads. Add yours with `declare module '@atomicjs/core'`. */
export interface EventMap {}

export interface EmittedEvent {
  /** The full name, which a listener on a parent needs. */
  readonly name: string
  /** Skips the listeners that have not run yet. */
  stop(): void
}

type Name = keyof EventMap | (string & {})
type Payload<N> = N extends keyof EventMap ? EventMap[N] : unknown
type PayloadArgument<N> = N extends keyof EventMap ? [payload: EventMap[N]] : [payload?: unknown]
type Listener<P> = (payload: P, event: EmittedEvent) => unknown

interface Subscription {
  listener: Listener<never>
  priority: number
  order: number
  once: boolean
}

/** Events with dotted names. `user.created` also reaches listeners on `user`, `user.*` and `*`. */
export class Events {
  readonly #subscriptions = new Map<string, Set<Subscription>>()
  #added = 0

  /** Lower priorities run first, and equal ones in the order added. Returns a function that unsubscribes. */
  on<N extends Name, P extends Payload<N> = Payload<N>>(
    name: N,
    listener: Listener<P>,
    priority = 10,
  ): () => void {
    return this.#subscribe(name, { listener, priority, once: false, order: this.#added++ })
  }

  once<N extends Name, P extends Payload<N> = Payload<N>>(
    name: N,
    listener: Listener<P>,
    priority = 10,
  ): () => void {
    return this.#subscribe(name, { listener, priority, once: true, order: this.#added++ })
  }

  /** Removes one listener of a name, or all of them. */
  off(name: Name, listener?: Listener<never>): void {
    const group = this.#subscriptions.get(name)
    for (const subscription of group ?? []) {
      if (!listener || subscription.listener === listener) group?.delete(subscription)
    }
  }

  has(name: Name): boolean {
    return this.#groupsOf(name).some((group) => group.size > 0)
  }

  /** Awaits each listener in turn. One that throws stops the rest and rejects the call. */
  async emit<N extends Name>(name: N, ...[payload]: PayloadArgument<N>): Promise<void> {
    let stopped = false
    const event: EmittedEvent = { name, stop: () => void (stopped = true) }
    for (const { group, subscription } of this.#listening(name)) {
      if (stopped) return
      const stillThere = subscription.once ? group.delete(subscription) : group.has(subscription)
      if (stillThere) await subscription.listener(payload as never, event)
    }
  }

  #subscribe(name: string, subscription: Subscription): () => void {
    const group = this.#subscriptions.get(name) ?? new Set()
    this.#subscriptions.set(name, group.add(subscription))
    return () => void group.delete(subscription)
  }

  /** This runs for every job and record, so it scans the few names that have listeners and builds no others. */
  #groupsOf(name: string): Set<Subscription>[] {
    const groups: Set<Subscription>[] = []
    for (const [heard, group] of this.#subscriptions) {
      const parent = heard.endsWith('.*') ? heard.slice(0, -2) : heard
      if (heard === name || heard === '*' || (name[parent.length] === '.' && name.startsWith(parent)))
        groups.push(group)
    }
    return groups
  }

  #listening(name: string): { group: Set<Subscription>; subscription: Subscription }[] {
    return this.#groupsOf(name)
      .flatMap((group) => [...group].map((subscription) => ({ group, subscription })))
      .sort(({ subscription: a }, { subscription: b }) => a.priority - b.priority || a.order - b.order)
  }
}
