import type { Member, PresenceNotice } from '../broadcast/notice.ts'

/** A process that has said nothing for this many heartbeats is taken to have died. */
const MISSED_BEATS = 3

interface Room {
  local: Map<string, { member: Member; sockets: number }>
  remote: Map<string, { members: Map<string, Member>; silence: number }>
  /** The members that clients have been told of. */
  shown: Map<string, Member>
}

interface PresenceSenders {
  tellProcesses(notice: PresenceNotice): void
  tellClients(channel: string, message: object): void
}

/**
 * Who is in each presence channel that has a socket here. Nothing is stored: each process announces
 * its own members, and repeats them at every heartbeat, which heals lost notices and crashes.
 */
export class Presence {
  readonly #rooms = new Map<string, Room>()
  readonly #senders: PresenceSenders

  constructor(senders: PresenceSenders) {
    this.#senders = senders
  }

  members(channel: string): Member[] {
    return [...(this.#rooms.get(channel)?.shown.values() ?? [])]
  }

  enter(channel: string, member: Member): void {
    const known = this.#rooms.get(channel)
    const room: Room = known ?? { local: new Map(), remote: new Map(), shown: new Map() }
    this.#rooms.set(channel, room)
    const entry = room.local.get(member.id)
    if (entry) {
      entry.sockets++
      return
    }
    room.local.set(member.id, { member, sockets: 1 })
    this.#senders.tellProcesses({ type: 'here', channel, members: [member], ask: !known })
    this.#show(channel, room, [member.id])
  }

  exit(channel: string, id: string): void {
    const room = this.#rooms.get(channel)
    const entry = room?.local.get(id)
    if (!room || !entry || --entry.sockets > 0) return
    room.local.delete(id)
    this.#senders.tellProcesses({ type: 'gone', channel, id })
    if (room.local.size === 0) this.#rooms.delete(channel)
    else this.#show(channel, room, [id])
  }

  heard(notice: PresenceNotice, from: string): void {
    const { channel } = notice
    const room = this.#rooms.get(channel)
    if (!room) return
    const members = room.remote.get(from)?.members ?? new Map<string, Member>()
    room.remote.set(from, { members, silence: 0 })
    if (notice.type === 'gone') {
      members.delete(notice.id)
      return this.#show(channel, room, [notice.id])
    }
    const replaced = notice.all ? [...members.keys()] : []
    if (notice.all) members.clear()
    for (const member of notice.members) members.set(member.id, member)
    this.#show(channel, room, [...replaced, ...notice.members.map(({ id }) => id)])
    if (notice.ask) this.#announce(channel, room)
  }

  beat(): void {
    for (const [channel, room] of this.#rooms) {
      this.#announce(channel, room)
      for (const [from, process] of room.remote) {
        if (++process.silence <= MISSED_BEATS) continue
        room.remote.delete(from)
        this.#show(channel, room, process.members.keys())
      }
    }
  }

  #announce(channel: string, { local }: Room): void {
    const members = [...local.values()].map(({ member }) => member)
    this.#senders.tellProcesses({ type: 'here', channel, members, all: true })
  }

  /** Tells clients of those among `ids` who have come or gone. */
  #show(channel: string, { local, remote, shown }: Room, ids: Iterable<string>): void {
    for (const id of ids) {
      const elsewhere = [...remote.values()].find(({ members }) => members.has(id))
      const now = local.get(id)?.member ?? elsewhere?.members.get(id)
      const before = shown.get(id)
      if (now) shown.set(id, now)
      else shown.delete(id)
      if (!now !== !before)
        this.#senders.tellClients(channel, { $: now ? 'entered' : 'exited', channel, member: now ?? before })
    }
  }
}
