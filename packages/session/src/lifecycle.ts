import type { IncomingMessage } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import { clientOf, mismatchOf, type Client, type IpBinding } from './binding.ts'
import type { Draft } from './draft.ts'
import type { Emit, SessionEnded } from './events.ts'
import type { Identity } from './session-id.ts'
import type { SessionRecord, SessionStore } from './store.ts'

const TOUCH_EVERY = 60_000

export interface LifecycleOptions {
  store: SessionStore
  lifetime: number
  absoluteLifetime: number
  bindIp: IpBinding
  maxSize: number
  emit: Emit
  warn(message: string): void
}

/** The rules by which stored sessions are resumed, saved and ended. */
export class Lifecycle {
  readonly #options: LifecycleOptions
  readonly #store: SessionStore
  readonly #touchEvery: number

  constructor(options: LifecycleOptions) {
    this.#options = options
    this.#store = options.store
    this.#touchEvery = Math.min(TOUCH_EVERY, options.lifetime * 100)
  }

  /** Goes by today's settings too, so that shortening a lifetime applies to sessions that exist. */
  expiryOf(record: SessionRecord): number {
    return Math.min(record.expiresAt, this.#expiry(record.createdAt, record.lastSeenAt))
  }

  /** What a request may use of the record read for it. Synchronous in the usual case, when nothing is due. */
  admit(
    id: string,
    record: SessionRecord,
    req: IncomingMessage,
  ): SessionRecord | Promise<SessionRecord | undefined> {
    const now = Date.now()
    if (this.expiryOf(record) <= now) return this.end(id, record.userId, 'expired').then(() => undefined)
    const client = clientOf(req)
    const mismatch = mismatchOf(record, client, this.#options.bindIp)
    if (!mismatch)
      return now - record.lastSeenAt < this.#touchEvery ? record : this.#touch(id, record, client)

    const report = async (): Promise<SessionRecord | undefined> => {
      const { userId, ip, userAgent } = record
      // A page's parallel requests all see the mismatch, and only one should report it.
      if (mismatch.ended && !(await this.end(id, userId, 'suspicious'))) return undefined
      const details = { id, userId, expected: { ip, userAgent }, actual: client, req }
      await this.#options.emit('session.suspicious', { ...mismatch, ...details })
      return mismatch.ended ? undefined : this.#touch(id, record, client)
    }
    return report()
  }

  /** Resolves to the session's new identity, if it got one. */
  async save(draft: Draft, client: Client): Promise<Identity | undefined> {
    const { loaded, identity } = draft
    if (loaded && identity === loaded) {
      await this.#store.update(loaded.id, (current) => this.#written(draft, current, client))
      return undefined
    }
    if (loaded && identity && !draft.invalidated) return this.#move(draft, loaded.id, identity, client)
    if (loaded) await this.end(loaded.id, loaded.record.userId, 'invalidated')
    if (identity) await this.#store.create(identity.id, this.#written(draft, undefined, client))
    return identity
  }

  async end(id: string, userId: string | null, reason: SessionEnded['reason']): Promise<boolean> {
    const deleted = await this.#store.delete(id)
    if (deleted) await this.#options.emit('session.ended', { id, userId, reason })
    return deleted
  }

  /** Creates before it deletes, so that a failure leaves the visitor with the session they had. */
  async #move(draft: Draft, from: string, to: Identity, client: Client): Promise<Identity | undefined> {
    const userId = draft.loaded?.record.userId ?? null
    const current = await this.#store.read(from)
    // A guest has nothing to revive, and a sign-in form sent twice must still work.
    if (!current && userId !== null) return undefined
    await this.#store.create(to.id, this.#written(draft, draft.base && current, client))
    if ((await this.end(from, userId, 'regenerated')) || userId === null) return to
    await this.#store.delete(to.id)
    return undefined
  }

  /** A missed touch only brings the idle expiry a little closer, so it does not fail the request. */
  async #touch(id: string, record: SessionRecord, client: Client): Promise<SessionRecord | undefined> {
    try {
      const alive = await this.#store.update(id, (current) => ({
        ...current,
        ...this.#seen(current.createdAt, client, current),
      }))
      return alive ? record : undefined
    } catch (error) {
      this.#options.warn(`A session's last activity could not be saved: ${(error as Error).name}`)
      return record
    }
  }

  #written(draft: Draft, current: SessionRecord | undefined, client: Client): SessionRecord {
    const data = draft.dataOver(current?.data)
    const flash = draft.flashOver(current?.flash)
    const size = Buffer.byteLength(JSON.stringify([data, flash]))
    if (size > this.#options.maxSize && draft.data.size + draft.flash.size > 0) {
      throw new AtomicError(
        `The session would hold ${size} bytes, over the limit of ${this.#options.maxSize}. Keep large values in the database, or raise SESSION_MAX_SIZE.`,
      )
    }
    const createdAt = current && !draft.signedIn ? current.createdAt : Date.now()
    return { userId: draft.userId, createdAt, ...this.#seen(createdAt, client, current), data, flash }
  }

  #seen(
    createdAt: number,
    { ip, userAgent }: Client,
    before: Client | undefined,
  ): Client & Pick<SessionRecord, 'lastSeenAt' | 'expiresAt'> {
    const now = Date.now()
    return {
      ip: ip || (before?.ip ?? ''),
      userAgent,
      lastSeenAt: now,
      expiresAt: this.#expiry(createdAt, now),
    }
  }

  #expiry(createdAt: number, lastSeenAt: number): number {
    const { lifetime, absoluteLifetime } = this.#options
    return Math.ceil(Math.min(lastSeenAt + lifetime * 1000, createdAt + absoluteLifetime * 1000))
  }
}
