import { App, type AppOptions } from '@atomicjs/core'
import { registerEvents } from './events.ts'
import { registerHooks } from './hooks.ts'
import { UserProvider } from './user-provider.ts'

export default function createApp(options: AppOptions = {}): Promise<App> {
  const app = new App({ root: new URL('../..', import.meta.url), ...options })
  registerEvents(app)
  registerHooks(app)
  return app.boot(new UserProvider(app))
}
