import type { IncomingMessage } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import { clientOf, mismatchOf, sameBrowser, type Client, type IpBinding, type Mismatch } from './binding.ts'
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
  /** Keys that are deleted when `lenient` lets a mismatch pass. */
  readonly forgottenOnMismatch = new Set<string>()

  constructor(options: LifecycleOptions) {
    this.#options = options
    this.#store = options.store
    this.#touchEvery = Math.min(TOUCH_EVERY, options.lifetime * 100)
  }

  /** Applies today's settings too, so that a shorter lifetime reaches existing sessions. Zero if unreadable. */
  expiryOf(record: SessionRecord): number {
    return Math.min(record.expiresAt, this.#expiry(record)) || 0
  }

  /** The record, if this request may use it. Synchronous in the usual case, when nothing needs writing. */
  admit(
    id: string,
    record: SessionRecord,
    req: IncomingMessage,
  ): SessionRecord | Promise<SessionRecord | undefined> {
    const now = Date.now()
    if (this.expiryOf(record) <= now) return this.end(id, record.userId, 'expired').then(() => undefined)
    const client = clientOf(req)
    const mismatch = mismatchOf(record, client, this.#options.bindIp)
    if (mismatch) return this.#admitMismatch(id, record, mismatch, req)
    if (now - record.lastSeenAt < this.#touchEvery) return record
    return this.#touch(id, client).then((alive) => (alive ? record : undefined))
  }

  /** Resolves to the session's identity if its cookie must be sent: the id is new, or the cookie's lifetime. */
  async save(draft: Draft, client: Client): Promise<Identity | undefined> {
    const { loaded, identity } = draft
    if (loaded && identity === loaded) {
      const alive = await this.#store.update(loaded.id, (current) => this.#written(draft, current, client))
      return alive && draft.cookie !== undefined ? identity : undefined
    }
    if (loaded && identity && !draft.invalidated) return this.#move(draft, loaded.id, identity, client)
    if (loaded) await this.end(loaded.id, loaded.record.userId, 'invalidated')
    // Otherwise the next request would be signed in by the visitor's other cookie.
    for (const { id, userId } of loaded?.duplicates ?? []) await this.end(id, userId, 'invalidated')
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
    // A user's session that was ended meanwhile stays ended. A guest's may go on, so that a sign-in form
    // that is sent twice still works.
    if (!current && userId !== null) return undefined
    await this.#store.create(to.id, this.#written(draft, draft.base && current, client))
    if ((await this.end(from, userId, 'regenerated')) || userId === null) return to
    await this.#store.delete(to.id)
    return undefined
  }

  async #admitMismatch(
    id: string,
    record: SessionRecord,
    mismatch: Mismatch,
    req: IncomingMessage,
  ): Promise<SessionRecord | undefined> {
    const { userId, ip, userAgent } = record
    const actual = clientOf(req)
    const report = (): unknown =>
      this.#options.emit('session.suspicious', {
        ...mismatch,
        id,
        userId,
        expected: { ip, userAgent },
        actual,
        req,
      })
    // A page's parallel requests all see the mismatch. Only the one that changes the store reports it.
    if (mismatch.ended) {
      if (await this.end(id, userId, 'suspicious')) await report()
      return undefined
    }

    const otherBrowser = mismatch.reason === 'user-agent'
    let isNew = true
    const alive = await this.#touch(id, actual, (current) => {
      isNew = otherBrowser ? current.reportedUserAgent !== actual.userAgent : current.ip !== actual.ip
      return {
        data: this.#afterMismatch(current.data),
        ...(otherBrowser && { reportedUserAgent: actual.userAgent }),
      }
    })
    if (!alive) return undefined
    if (isNew) await report()
    return { ...record, data: this.#afterMismatch(record.data) }
  }

  #afterMismatch(data: SessionRecord['data']): SessionRecord['data'] {
    if (this.#options.bindIp !== 'lenient') return data
    return Object.fromEntries(Object.entries(data).filter(([key]) => !this.forgottenOnMismatch.has(key)))
  }

  /** Records activity, and resolves to false if the session is gone. A failure to write fails no request. */
  async #touch(
    id: string,
    client: Client,
    change?: (current: SessionRecord) => Partial<SessionRecord>,
  ): Promise<boolean> {
    try {
      return await this.#store.update(id, (current) =>
        this.#seen({ ...current, ...change?.(current) }, client),
      )
    } catch (error) {
      this.#options.warn(`A session's last activity could not be saved: ${(error as Error).name}`)
      return true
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
    const record = { userId: draft.userId, createdAt, data, flash, cookie: draft.cookieOver(current?.cookie) }
    if (current && draft.identity === draft.loaded) return this.#seen({ ...current, ...record }, client)
    // A session with a new id is bound to the browser that receives its cookie.
    return this.#seen({ ...record, ip: current?.ip ?? '', userAgent: client.userAgent }, client)
  }

  /** The session follows its visitor's address, but stays bound to the browser when a media player uses it. */
  #seen(record: Omit<SessionRecord, 'lastSeenAt' | 'expiresAt'>, client: Client): SessionRecord {
    const seen = {
      ...record,
      ip: client.ip || record.ip,
      userAgent: sameBrowser(record.userAgent, client.userAgent) ? client.userAgent : record.userAgent,
      lastSeenAt: Date.now(),
    }
    return { ...seen, expiresAt: this.#expiry(seen) }
  }

  #expiry({ createdAt, lastSeenAt, cookie }: Omit<SessionRecord, 'expiresAt'>): number {
    const { lifetime, absoluteLifetime } = this.#options
    const idle = cookie ? cookie.expiresAt : lastSeenAt + lifetime * 1000
    return Math.ceil(Math.min(idle, createdAt + absoluteLifetime * 1000))
  }
}
