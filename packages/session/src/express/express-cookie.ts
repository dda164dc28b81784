import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type { CookieAttributes } from '../cookie.ts'
import type { Saver } from '../saver.ts'
import type { SessionState } from '../state.ts'

/** `req.session.cookie`, as express-session has it. */
export interface ExpressCookie extends Readonly<CookieAttributes> {
  /** Milliseconds left of the lifetime that this session was given, or null. Zero or less ends the session. */
  maxAge: number | null
  /** The same as a date. `null` or `false` makes the cookie end with the browser. */
  get expires(): Date | null
  set expires(value: Date | null | false | undefined)
  readonly originalMaxAge: number | null
}

const SETTINGS = {
  path: 'Set SESSION_PATH.',
  domain: 'Set SESSION_DOMAIN.',
  sameSite: 'Set SESSION_SAME_SITE.',
  secure: 'Set SESSION_SECURE.',
  httpOnly: 'It is always true.',
}

export function expressCookie(
  session: { invalidate(): void },
  state: SessionState,
  saver: Saver,
  attributes: CookieAttributes,
): ExpressCookie {
  const setLifetime = (value: unknown): void => {
    const maxAge = types.isDate(value) ? value.getTime() - Date.now() : value
    const withBrowser = maxAge === null || maxAge === undefined || maxAge === false
    if (!withBrowser && !Number.isFinite(maxAge)) {
      throw new AtomicError(
        'req.session.cookie takes milliseconds in maxAge, a valid Date in expires, or null.',
      )
    }
    // Middleware that renews the lifetime on every request also meets those that have no session to renew.
    if (!saver.open) return
    if (typeof maxAge === 'number' && maxAge <= 0) return session.invalidate()
    saver.willChange()
    state.draft().cookie = typeof maxAge === 'number' ? { maxAge, expiresAt: Date.now() + maxAge } : null
  }

  const cookie = {
    get originalMaxAge() {
      return state.cookie?.maxAge ?? null
    },
    get maxAge() {
      return state.cookie ? state.cookie.expiresAt - Date.now() : null
    },
    set maxAge(value) {
      setLifetime(value)
    },
    get expires() {
      return state.cookie ? new Date(state.cookie.expiresAt) : null
    },
    set expires(value) {
      setLifetime(value)
    },
  }
  for (const name of Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]) {
    Object.defineProperty(cookie, name, {
      enumerable: true,
      get: () => attributes[name],
      set(value: unknown) {
        if (value === attributes[name]) return
        throw new AtomicError(
          `req.session.cookie.${name} cannot be changed for one session. ${SETTINGS[name]}`,
        )
      },
    })
  }
  return cookie as ExpressCookie
}
