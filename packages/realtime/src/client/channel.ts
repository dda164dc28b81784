import { Listeners } from './listeners.ts'

export interface Member<Info = unknown> {
  id: string
  info: Info
}

/** Why the server refused a message or a channel. `code` is as in HTTP. */
export interface Refusal {
  code: number
  text: string
  fields?: Record<string, string[]>
}

/** A message of the channel protocol, from the server. */
export type Frame = { channel?: string } & (
  | { $: 'event'; event: string; data: unknown }
  | { $: 'joined'; members?: Member[] }
  | { $: 'entered' | 'exited'; member: Member }
  | ({ $: 'error' } & Refusal)
  | { $: 'pong' }
)

/** One channel. `Events` maps its event names to their data. */
export class Channel<Events = Record<string, unknown>, Info = unknown> {
  /** Who is in a presence channel. */
  members: Member<Info>[] = []
  readonly #events = new Listeners()
  readonly #own = new Listeners()

  readonly name: string
  /** Leaves the channel, and does not rejoin it. */
  readonly leave: () => void

  /** @internal */
  constructor(name: string, leave: () => void) {
    this.name = name
    this.leave = leave
  }

  on<E extends keyof Events & string>(event: E, listener: (data: Events[E]) => void): this {
    this.#events.add(event, listener)
    return this
  }

  off<E extends keyof Events & string>(event: E, listener: (data: Events[E]) => void): this {
    this.#events.remove(event, listener)
    return this
  }

  /** Called at every join and rejoin: the moment to fetch what may have been missed. */
  onJoin(listener: () => void): this {
    this.#own.add('join', listener)
    return this
  }

  /** Called with everyone in a presence channel, whenever that changes. */
  onMembers(listener: (members: Member<Info>[]) => void): this {
    this.#own.add('members', listener)
    return this
  }

  onRefused(listener: (refusal: Refusal) => void): this {
    this.#own.add('refused', listener)
    return this
  }

  /** @internal */
  receive(frame: Frame): void {
    if (frame.$ === 'event') this.#events.call(frame.event, frame.data)
    if (frame.$ === 'error') this.#own.call('refused', frame)
    if (frame.$ === 'entered') this.#show([...this.members, frame.member])
    if (frame.$ === 'exited') this.#show(this.members.filter(({ id }) => id !== frame.member.id))
    if (frame.$ !== 'joined') return
    if (frame.members) this.#show(frame.members)
    this.#own.call('join')
  }

  #show(members: Member[]): void {
    this.members = members as Member<Info>[]
    this.#own.call('members', members)
  }
}
