import type { App } from '@atomicjs/core'
import { sendWelcomeMail } from './mail/welcome.ts'

/** Listeners for what happens in the application. One on `user` hears every `user.*` event. */
export function registerEvents(app: App): void {
  app.events.on('user.created', ({ user }) => sendWelcomeMail(app, user))
}
