import type { App } from '@atomicjs/core'

/** Actions and filters, as in WordPress. */
export function registerHooks(app: App): void {
  app.hooks.addAction('after_login', (user) =>
    app.db('users').where({ uuid: user.uuid }).update({ last_login_at: new Date() }),
  )
}
