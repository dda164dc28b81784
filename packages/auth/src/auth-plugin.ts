import { Plugin, type App, type Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { authSettings } from './auth-settings.ts'
import { Auth } from './auth.ts'
import { identify } from './identify.ts'
import { authMiddleware } from './middleware.ts'
import { RequestAuth } from './request-auth.ts'
import type { UserProvider } from './users.ts'

const PROVIDER_METHODS = ['find', 'create', 'update', 'delete'] as const

/** Offers `app.auth`, `req.auth` and the middleware that guards routes. */
export class AuthPlugin extends Plugin {
  readonly name = 'AuthPlugin'
  readonly core = true
  readonly root = new URL('.', import.meta.url)
  readonly dependsOn = ['SessionPlugin']
  readonly settings = [authSettings]

  register(app: App): void {
    app.provide('auth', () => {
      throw new AtomicError(
        'app.auth has no accounts yet; use it after registerUserProvider() in the boot chain.',
      )
    })
    app.extendRequest('auth', (req) => new RequestAuth(app, req))
    for (const [name, middleware] of Object.entries(authMiddleware(app.settings(authSettings)))) {
      app.router.alias(name, middleware)
    }
    app.hooks.addFilter('view_globals', (globals: object) => ({
      ...globals,
      auth: (req: Request) => req.auth,
      user: (req: Request) => req.auth.user,
    }))
  }

  registerUserProvider(app: App, provider: Partial<UserProvider> | undefined): void {
    const missing = PROVIDER_METHODS.filter((method) => typeof provider?.[method] !== 'function')
    if (missing.length > 0) {
      throw new AtomicError(
        `The user provider lacks ${missing.join(', ')}; give registerUserProvider() an object with these methods.`,
      )
    }
    app.provide('auth', () => new Auth(app, provider as UserProvider))
    app.router.beforeRoute(identify(app))
  }
}
