import { defineCommand, Plugin } from '@atomicjs/core'
import { exampleSettings } from './settings.ts'

const hello = defineCommand({
  name: 'example/hello',
  about: 'Prints the greeting of ExamplePlugin.',
  run: ({ app, terminal }) => terminal.line(app.settings(exampleSettings).greeting),
})

// Add register(app) to offer services, and boot(app) to use them: jobs, schedules, middleware, listeners.
export class ExamplePlugin extends Plugin {
  readonly name = 'ExamplePlugin'
  // routes/, migrations/, views/ and locales/ in this folder load by themselves.
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [exampleSettings]
  override readonly commands = [hello]
}
