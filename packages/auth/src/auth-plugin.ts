import { Plugin, type App, type Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { sessionSettings } from '@atomicjs/session'
import { authSettings } from './auth-settings.ts'
import { Auth } from './auth.ts'
import { userCommands } from './commands/user-commands.ts'
import { rememberCookieName } from './devices/remember-me.ts'
import { checkCookiePath, reloadWithCookies } from './request/cookie-scope.ts'
import { identify } from './request/identify.ts'
import { authMiddleware } from './request/middleware.ts'
import { continueSignIn } from './request/redirect.ts'
import { RequestAuth } from './request/request-auth.ts'
import { CONFIRMED_AT } from './request/session-keys.ts'
import { defineLimits } from './throttle.ts'
import type { UserProvider } from './users.ts'

const PROVIDER_METHODS = ['find', 'create', 'update', 'delete'] as const

/** Offers `app.auth`, `req.auth`, the middleware that guards routes and the `user/` commands. */
export class AuthPlugin extends Plugin {
  readonly name = 'AuthPlugin'
  override readonly core = true
  override readonly root = new URL('.', import.meta.url)
  override readonly dependsOn = ['DatabasePlugin', 'CachePlugin', 'SessionPlugin']
  override readonly settings = [authSettings]
  override readonly commands = userCommands

  override register(app: App): void {
    app.router.defineOptions('ability', 'bearer')
    app.provide('auth', () => {
      throw new AtomicError(
        'app.auth has no accounts yet; use it after registerUserProvider() in the boot chain.',
      )
    })
    app.extendRequest('auth', (req) => new RequestAuth(app, req))
    for (const [name, middleware] of Object.entries(authMiddleware(app))) {
      app.router.alias(name, middleware)
    }
    app.hooks.addFilter('view_globals', (globals: object) => ({
      ...globals,
      auth: (req: Request) => req.auth,
      user: (req: Request) => req.auth.user,
    }))
  }

  override boot(app: App): void {
    defineLimits(app)
  }

  override registerUserProvider(app: App, provider: Partial<UserProvider> | undefined): void {
    const missing = PROVIDER_METHODS.filter((method) => typeof provider?.[method] !== 'function')
    if (missing.length > 0) {
      throw new AtomicError(
        `The user provider lacks ${missing.join(', ')}; give registerUserProvider() an object with these methods.`,
      )
    }
    checkAbilities(app)
    checkCookiePath(app)
    app.sessions.forgetOnMismatch(CONFIRMED_AT)
    app.csrf.credentialCookies(rememberCookieName(app))
    if (app.settings(sessionSettings).cookie.sameSite === 'strict')
      app.router.beforeRoute(reloadWithCookies(app))
    app.provide('auth', () => new Auth(app, provider as UserProvider))
    app.router.beforeRoute(identify(app)).onError(continueSignIn(app))
    app.events.on('session.suspicious', ({ userId, req, reason, ended, expected }) =>
      userId === null
        ? undefined
        : app.auth.audit.record('session.suspicious', {
            user: userId,
            req,
            details: { reason, ended, expected },
          }),
    )
  }
}

function checkAbilities(app: App): void {
  const { abilities } = app.settings(authSettings)
  for (const route of app.router.all()) {
    const { ability } = route.options
    if (ability !== undefined && !abilities.includes(ability)) {
      throw new AtomicError(
        `The route ${route.toString()} needs the unknown ability "${ability}"; add it to the abilities in config/auth.ts.`,
      )
    }
  }
}
