/** Someone in a presence channel, however many sockets they have there. */
export interface Member {
  id: string
  info: unknown
}

/** Whose sockets to close. */
export type Owner = { sessionId: string } | { userId: string } | { tokenId: string }

/** What processes tell each other. */
export type Notice =
  | { type: 'event'; channel: string; frame: string }
  | { type: 'disconnect'; owner: Owner; code: number }
  | PresenceNotice

/** `all` lists every member that a process has in a channel, and with `ask` wants the same from the others. */
export type PresenceNotice =
  | { type: 'here'; channel: string; members: Member[]; all?: boolean; ask?: boolean }
  | { type: 'gone'; channel: string; id: string }
