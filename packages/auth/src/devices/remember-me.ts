import type { Request } from '@atomicjs/core'
import { sessionSettings } from '@atomicjs/session'
import { clientOf } from '../client.ts'
import { Flow } from '../request/flow.ts'
import { REMEMBERED } from '../request/session-keys.ts'
import type { Token } from '../tokens/token-store.ts'
import type { User } from '../users.ts'

const SUFFIX = '_remember'
/** Tabs that reopen together all send the secret that the first of them spends. */
const GRACE_MS = 30_000
const MAX_DEVICES = 50

export function hasRememberCookie(req: Request): boolean {
  return req.headers.cookie?.includes(`${SUFFIX}=`) ?? false
}

/** A cookie that starts a new session when the last has ended. It is bound to no network, and works once. */
export class RememberMe extends Flow {
  async remember(user: User): Promise<void> {
    const { store, accounts, settings } = this.auth
    for (const oldest of (await store.list('remember', user.uuid)).slice(MAX_DEVICES - 1))
      await store.spend(oldest)
    const secret = await store.issue('remember', user.uuid, clientOf(this.req), settings.lifetimes.remember)
    this.req.session.set(REMEMBERED, (await store.find('remember', secret))?.id)
    // A change of password that came just before this token was stored could not revoke it.
    const current = await accounts.find({ uuid: user.uuid })
    if (current?.password === user.password) this.#send(secret)
  }

  /** Signs the request in by its cookie, and replaces the cookie. */
  async recall(): Promise<void> {
    const { store, accounts, settings } = this.auth
    const secret = this.#secret()
    if (secret === undefined) return
    const current = await store.find('remember', secret)
    const next = current && (await store.rotate(secret, clientOf(this.req), settings.lifetimes.remember))
    const token = next ? current : await this.#justRotated(secret)
    const user = token && (await accounts.find({ uuid: token.userUuid }))
    if (!token || !user) return this.#clear()

    if (next) this.#send(next)
    await this.audit('login', user, { method: 'remember' })
    this.req.session.set(REMEMBERED, token.id)
    await this.req.auth.enter(user)
  }

  /** If this device is remembered, swaps its token for a new one, so that no copy of the cookie works. */
  async renew(user: User): Promise<void> {
    const id = this.req.session.get<number>(REMEMBERED)
    if (id !== null && (await this.auth.store.spend({ id }))) await this.remember(user)
  }

  /** Also ends the sessions that the same token started in other tabs. */
  async forget(): Promise<void> {
    const { session } = this.req
    const id = session.get<number>(REMEMBERED)
    if (id !== null && session.userId !== null)
      await this.revoke({ id, userUuid: session.userId }, session.id)
    if (this.#secret() !== undefined) this.#clear()
  }

  async revoke({ id, userUuid }: { id: number; userUuid: string }, spared?: string | null): Promise<void> {
    await this.auth.store.spend({ id })
    for (const session of await this.app.sessions.list(userUuid)) {
      if (session.data[REMEMBERED] === id && session.id !== spared) await this.app.sessions.revoke(session.id)
    }
  }

  /** A spent secret that turns up later means that two parties hold the cookie, so both lose it. */
  async #justRotated(secret: string): Promise<Token<'remember'> | undefined> {
    const token = await this.auth.store.findRotated('remember', secret)
    if (!token || Date.now() - (token.lastUsedAt?.getTime() ?? 0) < GRACE_MS) return token
    await this.revoke(token)
    await this.audit('remember.reused', token.userUuid)
    return undefined
  }

  #secret(): string | undefined {
    const start = `${this.#name()}=`
    return this.req.headers.cookie
      ?.split(/;\s*/)
      .find((pair) => pair.startsWith(start))
      ?.slice(start.length)
  }

  /** Follows the session cookie's, which is what keeps two applications on one host apart. */
  #name(): string {
    return this.app.settings(sessionSettings).cookie.name.replace(/_session$/, '') + SUFFIX
  }

  #send(secret: string): void {
    this.req.res?.cookie(this.#name(), secret, {
      ...this.#attributes(),
      maxAge: this.auth.settings.lifetimes.remember * 1000,
    })
  }

  #clear(): void {
    this.req.res?.clearCookie(this.#name(), this.#attributes())
  }

  #attributes() {
    const { path, domain, sameSite, secure } = this.app.settings(sessionSettings).cookie
    const https = this.req.secure || this.app.url.startsWith('https:')
    const mustBeSecure = sameSite === 'none' || /^__(Host|Secure)-/i.test(this.#name())
    return { path, domain, sameSite, httpOnly: true, secure: mustBeSecure || (secure ?? https) }
  }
}
