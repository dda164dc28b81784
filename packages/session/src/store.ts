import { AtomicError } from '@atomicjs/errors'

/** A session as it is stored. Times are milliseconds since 1970. */
export interface SessionRecord {
  userId: string | null
  ip: string
  userAgent: string
  createdAt: number
  lastSeenAt: number
  expiresAt: number
  data: Record<string, unknown>
  flash: Record<string, unknown>
  /** A lifetime given through `req.session.cookie`. Null is until the browser closes. */
  cookie?: { maxAge: number; expiresAt: number } | null | undefined
  /** The last other User-Agent that was reported for this session, so that it is reported once. */
  reportedUserAgent?: string | undefined
}

/** Where sessions are kept. An id is the SHA-256 of the cookie's value, in hex. */
export interface SessionStore {
  /** May return a session that has expired. */
  read(id: string): Promise<SessionRecord | undefined>
  create(id: string, record: SessionRecord): Promise<void>
  /**
   * Replaces a session with `change(current)` so that no parallel change is lost, and never creates one.
   * `change` may be called again, and keeps `userId`. False if the session is gone.
   */
  update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean>
  /** Of parallel calls, exactly one gets true. */
  delete(id: string): Promise<boolean>
  /** A user's sessions by id. May include expired ones. */
  ofUser(userId: string): Promise<Map<string, SessionRecord>>
  /** Deletes what had expired at `now`, and resolves to the count. */
  prune(now: number): Promise<number>
}

const VERSION = 1
const MAX_ATTEMPTS = 100

export function encodeRecord(record: SessionRecord): string {
  return JSON.stringify({ ...record, v: VERSION })
}

/** A damaged session counts as none: an error would lock its visitor out until they cleared their cookies. */
export function decodeRecord(text: string | null | undefined): SessionRecord | undefined {
  try {
    const record = text ? (JSON.parse(text) as SessionRecord & { v: unknown }) : undefined
    return record?.v === VERSION && record.data && record.flash ? record : undefined
  } catch {
    return undefined
  }
}

/** Repeats a compare-and-swap, which yields undefined when another request changed the session first. */
export async function untilUncontested<T>(attempt: () => Promise<T | undefined>): Promise<T> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const result = await attempt()
    if (result !== undefined) return result
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** count, 100)))
  }
  throw new AtomicError(
    `A session was not saved in ${MAX_ATTEMPTS} attempts because other requests kept changing it. Write to it less often.`,
  )
}
