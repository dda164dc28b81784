import { AtomicError } from '@atomicjs/errors'
import { Name } from './names.ts'
import type { Scaffold } from './scaffold.ts'
import { addEntry } from './wiring.ts'

/** The plugin is named as typed. Its route, command and settings drop a last "Plugin". */
export function pluginScaffold(typed: string): Scaffold {
  const { kebab, camel, snake, pascal } = new Name(typed, 'plugin')
  const name = /^[A-Z][A-Za-z\d]*$/.test(typed) ? typed : new Name(typed).pascal
  if (name === 'URL')
    throw new AtomicError('A class named URL would hide one that its file needs. Choose a longer name.')
  // `Define` would redeclare defineSettings. Settings.ts and settings.ts are one file on macOS and Windows.
  if (camel === 'define' || /^settings$/i.test(name))
    throw new AtomicError(`A plugin named ${name} would clash with its own settings. Choose a longer name.`)
  const folder = `plugins/${name}`
  const main = `${folder}/${name}.ts`
  const manifest = { name: `atomic-plugin-${kebab}`, version: '0.1.0', private: true, type: 'module' }

  const files = {
    [main]: `import { defineCommand, Plugin } from '@atomicjs/core'
import { ${camel}Settings } from './settings.ts'

const hello = defineCommand({
  name: '${kebab}/hello',
  about: 'Prints the greeting of ${name}.',
  run: ({ app, terminal }) => terminal.line(app.settings(${camel}Settings).greeting),
})

// Add register(app) to offer services, and boot(app) to use them: jobs, schedules, middleware, listeners.
export class ${name} extends Plugin {
  readonly name = '${name}'
  // routes/, migrations/, views/ and locales/ in this folder load by themselves.
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [${camel}Settings]
  override readonly commands = [hello]
}
`,
    [`${folder}/settings.ts`]: `import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const ${camel}Settings = defineSettings({
  file: '${kebab}',
  key: '${snake.toUpperCase()}_PLUGIN',
  fields: {
    greeting: setting.string({
      env: '${snake.toUpperCase()}_GREETING',
      default: 'Hello from ${name}.',
      about: 'What the route and the command say.',
    }),
  },
})

/** What the application's config/${kebab}.ts may export. */
export type ${pascal}Config = SettingsInput<typeof ${camel}Settings>
`,
    [`${folder}/routes/api.ts`]: `import { defineRoutes } from '@atomicjs/core'
import { ${camel}Settings } from '../settings.ts'

export default defineRoutes((router, app) => {
  const { greeting } = app.settings(${camel}Settings)

  router.route('GET /api/${kebab}/hello', (_req, res) => res.json({ greeting }), {
    summary: 'The greeting of ${name}.',
  })
})
`,
    [`${folder}/package.json`]: `${JSON.stringify(manifest, null, 2)}\n`,
  }
  return {
    files,
    wiring: [addEntry({ file: 'config/providers.ts', from: main, name }, /\bplugins: *\[/, name)],
    conflict: (app) => (app.commands.get(`${kebab}/hello`) ? `the command ${kebab}/hello` : undefined),
    next: `Try "atomic ${kebab}/hello", or GET /api/${kebab}/hello.`,
  }
}
