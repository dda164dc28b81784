import { randomInt } from 'node:crypto'
import type { App } from '@atomicjs/core'
import type { Knex } from '@atomicjs/database'
import type { User } from '../users.ts'
import { stepOf } from './totp.ts'

const RECOVERY_CODES = 8
/** 32 characters that are hard to mistake for each other. Sixteen of them hold 80 bits. */
const ALPHABET = '23456789abcdefghijkmnpqrstuvwxyz'

/** `app.auth.twoFactor`: users' TOTP secrets, kept encrypted, and their recovery codes, kept as hashes. */
export class TwoFactor {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  async isEnabled(user: User): Promise<boolean> {
    return (await this.#row(user).first('user_uuid')) !== undefined
  }

  async recoveryCodesLeft(user: User): Promise<number> {
    return (await this.#app.auth.store.list('recovery', user.uuid)).length
  }

  /** Lets the user in with one factor again. */
  async remove(user: User): Promise<boolean> {
    const removed = (await this.#row(user).delete()) > 0
    await this.#app.auth.store.revokeAll(user.uuid, 'recovery')
    return removed
  }

  /** @internal Stores a secret, with the time step of its first code as used. False if the user has one already. */
  async add(user: User, secret: string, step: number): Promise<boolean> {
    const row = { user_uuid: user.uuid, secret: this.#app.crypto.encrypt(secret), last_step: step }
    try {
      await this.#app.db('auth_two_factor').insert({ ...row, created_at: new Date() })
      return true
    } catch (error) {
      if (await this.isEnabled(user)) return false
      throw error
    }
  }

  /** @internal */
  async replaceRecoveryCodes(user: User): Promise<string[]> {
    const { store } = this.#app.auth
    const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
    const codes = Array.from({ length: RECOVERY_CODES }, () => Array.from({ length: 4 }, group).join('-'))
    await store.revokeAll(user.uuid, 'recovery')
    for (const code of codes) await store.issue('recovery', user.uuid, {}, null, recoverySecret(user, code))
    return codes
  }

  /** @internal Accepts a code once, and no earlier code after it, however many requests race. */
  async spend(user: User, code: string): Promise<'totp' | 'recovery' | undefined> {
    const { store } = this.#app.auth
    // First, so that recovery codes still work when the encryption key has been lost.
    const recovery = await store.find('recovery', recoverySecret(user, code))
    if (recovery) return (await store.spend(recovery)) ? 'recovery' : undefined

    const row = await this.#row(user).first<{ secret: string } | undefined>('secret')
    const step = row && (await stepOf(this.#app.crypto.decrypt(row.secret), code))
    if (step === undefined) return undefined
    const changed = await this.#row(user).where('last_step', '<', step).update({ last_step: step })
    return changed > 0 ? 'totp' : undefined
  }

  #row(user: User): Knex.QueryBuilder {
    return this.#app.db('auth_two_factor').where({ user_uuid: user.uuid })
  }
}

function recoverySecret(user: User, code: string): string {
  return `${user.uuid}:${code.toLowerCase().replace(/[\s-]/g, '')}`
}
