import type { App } from '@atomicjs/core'

/** Listeners for what happens in the application. One on `user` hears every `user.*` event. */
export function registerEvents(app: App): void {
  app.events.on('user.created', ({ user }) => app.log.info('A new account was created', { user: user.uuid }))
}
