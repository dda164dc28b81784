import type { IncomingMessage } from 'node:http'
import type { App, Request } from '@atomicjs/core'
import { Accounts } from './accounts.ts'
import { AuditTrail } from './audit-trail.ts'
import { authSettings, type AuthSettings } from './auth-settings.ts'
import { Guard } from './guard.ts'
import { AccountMail } from './mail/account-mail.ts'
import { GoogleClient } from './outside/google-client.ts'
import { Identities } from './outside/identities.ts'
import { PasswordHasher } from './passwords/password-hasher.ts'
import { fromBearer, fromSession } from './request/claims.ts'
import { REMEMBERED } from './request/session-keys.ts'
import { Throttle } from './throttle.ts'
import { ApiTokens } from './tokens/api-tokens.ts'
import { TokenStore } from './tokens/token-store.ts'
import { TwoFactor } from './two-factor/two-factor.ts'
import type { UserProvider } from './users.ts'

/** `app.auth`: the work on accounts that needs no request. It trusts its caller, where `req.auth` checks. */
export class Auth {
  readonly settings: AuthSettings
  readonly passwords: PasswordHasher
  readonly accounts: Accounts
  readonly audit: AuditTrail
  readonly tokens: ApiTokens
  readonly twoFactor: TwoFactor
  readonly identities: Identities
  /** @internal */
  readonly store: TokenStore
  /** @internal */
  readonly throttle: Throttle
  /** @internal */
  readonly mail: AccountMail
  /** @internal */
  readonly google: GoogleClient
  readonly #app: App

  constructor(app: App, provider: UserProvider) {
    this.#app = app
    this.settings = app.settings(authSettings)
    this.passwords = new PasswordHasher(this.settings.passwords)
    this.accounts = new Accounts(app, provider)
    this.audit = new AuditTrail(app)
    this.tokens = new ApiTokens(app)
    this.twoFactor = new TwoFactor(app)
    this.identities = new Identities(app)
    this.store = new TokenStore(() => app.db)
    this.throttle = new Throttle(app)
    this.mail = new AccountMail(app)
    this.google = new GoogleClient(this.settings.google)
  }

  /** The outside providers that are set up. */
  get providers(): ('google' | 'telegram')[] {
    const { google, telegram } = this.settings
    return [
      ...(google.clientId ? ['google' as const] : []),
      ...(telegram.botToken ? ['telegram' as const] : []),
    ]
  }

  /** Who a request outside any route is from, such as a WebSocket upgrade: by bearer token, or else by session. */
  async resolve(req: IncomingMessage): Promise<Guard & { sessionId: string | null }> {
    const session = await this.#app.sessions.peek(req)
    const claim = session?.userId
      ? await fromSession(this, session.userId, (key) => session.data[key])
      : await fromBearer(this, req)
    return Object.assign(new Guard(claim?.user, claim), { sessionId: session?.id ?? null })
  }

  /** Signs the user with this uuid out everywhere, remembered devices too. Resolves to the sessions ended. */
  async killAllSessions(uuid: string, { except }: { except?: Request | undefined } = {}): Promise<number> {
    const spared = except && this.#app.sessions.of(except)
    const kept = spared?.get(REMEMBERED)
    // Tokens go before sessions, or a remembered device could start a new session in between.
    for (const token of await this.store.list('remember', uuid))
      if (token.id !== kept) await this.store.spend(token)
    return this.#app.sessions.revokeAll(uuid, { except: spared })
  }

  /** Deletes expired tokens and old audit entries. Expired tokens are refused whether or not this runs. */
  async prune(): Promise<number> {
    return (await this.store.prune()) + (await this.audit.prune())
  }
}
