import type { App } from '@atomicjs/core'

/** Actions and filters, as in WordPress. As there, the last two numbers are the priority and how many arguments to pass. */
export function registerHooks(app: App): void {
  app.hooks.addAction(
    'after_login',
    (user, req) => user.update({}, { last_login_at: new Date(), locale: req.i18n?.lang ?? user.locale }),
    10,
    2,
  )
}
