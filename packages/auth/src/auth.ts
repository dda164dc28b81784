import type { App } from '@atomicjs/core'
import { Accounts } from './accounts.ts'
import { authSettings, type AuthSettings } from './auth-settings.ts'
import { PasswordHasher } from './passwords/password-hasher.ts'
import type { UserProvider } from './users.ts'

/** `app.auth`: the work on accounts that needs no request. */
export class Auth {
  readonly settings: AuthSettings
  readonly passwords: PasswordHasher
  readonly accounts: Accounts
  readonly #app: App

  constructor(app: App, provider: UserProvider) {
    this.#app = app
    this.settings = app.settings(authSettings)
    this.passwords = new PasswordHasher(this.settings.passwords)
    this.accounts = new Accounts({
      provider,
      passwords: this.passwords,
      events: app.events,
      minPasswordLength: this.settings.passwords.minLength,
    })
  }

  /** Signs the user with this uuid out everywhere. Resolves to the number of sessions ended. */
  killAllSessions(uuid: string): Promise<number> {
    return this.#app.sessions.revokeAll(uuid)
  }
}
