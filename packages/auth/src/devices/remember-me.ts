import type { App, Request } from '@atomicjs/core'
import { cookieValues } from '@atomicjs/core/internal'
import { sessionSettings } from '@atomicjs/session'
import { cookiePathOf } from '@atomicjs/session/internal'
import { mustBeSecure } from '@atomicjs/session/internal'
import { clientOf } from '../client.ts'
import { Flow } from '../request/flow.ts'
import { REMEMBERED } from '../request/session-keys.ts'
import type { Token } from '../tokens/token-store.ts'
import type { User } from '../users.ts'

/** How long a replaced secret still works, because tabs that reopen together all send the same one. */
const GRACE_MS = 30_000
const MAX_DEVICES = 50

/** Follows the session cookie's name, which is what keeps two applications on one host apart. */
export function rememberCookieName(app: App): string {
  return `${app.settings(sessionSettings).cookie.name.replace(/_session$/, '')}_remember`
}

export function hasRememberCookie(app: App, req: Request): boolean {
  return cookieValues(req, rememberCookieName(app)).length > 0
}

/** A cookie that starts a new session when the last has ended. It is bound to no network, and works once. */
export class RememberMe extends Flow {
  async remember(user: User): Promise<void> {
    const { store, accounts, settings } = this.auth
    for (const oldest of (await store.list('remember', user.uuid)).slice(MAX_DEVICES - 1))
      await store.spend(oldest)
    const secret = await store.issue('remember', user.uuid, clientOf(this.req), settings.lifetimes.remember)
    this.session.set(REMEMBERED, (await store.find('remember', secret))?.id)
    // A change of password that came just before this token was stored could not revoke it.
    const current = await accounts.find({ uuid: user.uuid })
    if (current?.password === user.password) this.#send(secret)
  }

  /** Signs the request in by its cookie, and replaces the cookie. */
  async recall(): Promise<void> {
    const { store, accounts, settings } = this.auth
    const [current] = await this.#presented()
    const next =
      current && (await store.rotate(current.secret, clientOf(this.req), settings.lifetimes.remember))
    const token = next ? current.token : await this.#justRotated(current ? [current.secret] : this.#secrets())
    const user = token && (await accounts.find({ uuid: token.userUuid }))
    if (!token || !user) return this.#clear()

    if (next) this.#send(next)
    await this.audit('login', user, { method: 'remember' })
    this.session.set(REMEMBERED, token.id)
    await this.req.auth.enter(user)
  }

  /** If this device is remembered, swaps its token for a new one, so that no copy of the cookie works. */
  async renew(user: User): Promise<void> {
    const id = this.session.get<number>(REMEMBERED)
    if (id !== null && (await this.auth.store.spend({ id }))) await this.remember(user)
  }

  /** Also ends the sessions that the same token started in other tabs. */
  async forget(): Promise<void> {
    const { session } = this
    const id = session.get<number>(REMEMBERED)
    if (id !== null && session.userId !== null)
      await this.revoke({ id, userUuid: session.userId }, session.id)
    // A cookie from before a change of domain or path cannot be cleared, and would sign the user in again.
    for (const { token } of await this.#presented()) await this.auth.store.spend(token)
    if (this.#secrets().length > 0) this.#clear()
  }

  async revoke({ id, userUuid }: { id: number; userUuid: string }, spared?: string | null): Promise<void> {
    await this.auth.store.spend({ id })
    for (const session of await this.app.sessions.list(userUuid)) {
      if (session.data[REMEMBERED] === id && session.id !== spared) await this.app.sessions.revoke(session.id)
    }
  }

  /** The request's cookies that still work, the newest first. It has several after `SESSION_DOMAIN` changes. */
  async #presented(): Promise<{ secret: string; token: Token<'remember'> }[]> {
    const working = []
    for (const secret of this.#secrets()) {
      const token = await this.auth.store.find('remember', secret)
      if (token) working.push({ secret, token })
    }
    return working.sort((a, b) => b.token.id - a.token.id)
  }

  /** A replaced secret that turns up after the grace means that two parties hold the cookie, so both lose it. */
  async #justRotated(secrets: string[]): Promise<Token<'remember'> | undefined> {
    for (const secret of secrets) {
      const token = await this.auth.store.findRotated('remember', secret)
      if (!token) continue
      if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) < GRACE_MS) return token
      await this.revoke(token)
      await this.audit('remember.reused', token.userUuid)
    }
    return undefined
  }

  #secrets(): string[] {
    return cookieValues(this.req, rememberCookieName(this.app))
  }

  #send(secret: string): void {
    this.req.res?.cookie(rememberCookieName(this.app), secret, {
      ...this.#attributes(),
      maxAge: this.auth.settings.lifetimes.remember * 1000,
    })
  }

  #clear(): void {
    this.req.res?.clearCookie(rememberCookieName(this.app), this.#attributes())
  }

  #attributes() {
    const { name, domain, sameSite, secure } = this.app.settings(sessionSettings).cookie
    const path = cookiePathOf(this.app)
    const https = this.req.secure || this.app.url.startsWith('https:')
    return {
      path,
      domain,
      sameSite,
      httpOnly: true,
      secure: mustBeSecure({ name, sameSite }) || (secure ?? https),
    }
  }
}
