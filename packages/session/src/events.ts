import type { IncomingMessage } from 'node:http'
import type { Client, Mismatch } from './binding.ts'

/** A session's id has stopped working. After `regenerated` the session goes on under another. */
export interface SessionEnded {
  id: string
  userId: string | null
  reason: 'invalidated' | 'regenerated' | 'revoked' | 'expired' | 'suspicious'
}

/** A session's cookie came from another browser or network. */
export interface SessionSuspicious extends Mismatch {
  id: string
  userId: string | null
  expected: Client
  actual: Client
  req: IncomingMessage
}

export interface SessionEvents {
  'session.ended': SessionEnded
  'session.suspicious': SessionSuspicious
}

export type Emit = <N extends keyof SessionEvents>(name: N, payload: SessionEvents[N]) => unknown
