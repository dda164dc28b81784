import type { Member, PresenceNotice } from '../broadcast/notice.ts'
import { textFrame } from './frame.ts'
import { Presence } from './presence.ts'

/** What channels need of a socket. */
export interface Subscriber {
  /** Its channels, and who it is in those with presence. */
  readonly channels: Map<string, Member | undefined>
  write(frame: Buffer): void
}

/** Which of this process's sockets are in which channel. */
export class Channels {
  readonly presence: Presence
  readonly #subscribers = new Map<string, Set<Subscriber>>()

  constructor(tellProcesses: (notice: PresenceNotice) => void) {
    const tellClients = (channel: string, message: object): void =>
      this.send(channel, JSON.stringify(message))
    this.presence = new Presence({ tellProcesses, tellClients })
  }

  add(subscriber: Subscriber, channel: string, member?: Member): void {
    if (subscriber.channels.has(channel)) return
    // First, so that the newcomer is not told of its own arrival.
    if (member) this.presence.enter(channel, member)
    subscriber.channels.set(channel, member)
    this.#subscribers.set(channel, (this.#subscribers.get(channel) ?? new Set()).add(subscriber))
  }

  remove(subscriber: Subscriber, channel: string): void {
    const member = subscriber.channels.get(channel)
    const subscribers = this.#subscribers.get(channel)
    subscriber.channels.delete(channel)
    subscribers?.delete(subscriber)
    if (subscribers?.size === 0) this.#subscribers.delete(channel)
    if (member) this.presence.exit(channel, member.id)
  }

  send(channel: string, text: string): void {
    const subscribers = this.#subscribers.get(channel)
    if (!subscribers) return
    const frame = textFrame(text)
    for (const subscriber of subscribers) subscriber.write(frame)
  }
}
