import { AtomicError } from '@atomicjs/errors'
import type { BuiltIn } from '../built-in.ts'
import { defineGenerator } from '../make/generator.ts'
import { Name } from '../make/names.ts'
import { addStatement } from '../make/wiring.ts'

export const makeCommand = (isBuiltIn: (name: string) => boolean): BuiltIn =>
  defineGenerator({
    name: 'make/command',
    about: 'Writes a command, and adds it to routes/cli.ts.',
    example: 'reports/send',
    scaffold(typed, appFolder) {
      const name = typed
        .split(/[/:]/)
        .map((part) => new Name(part, 'command').kebab)
        .join('/')
      if (isBuiltIn(name))
        throw new AtomicError(`${name} is built in, so yours would never run. Choose another name.`)
      const { camel, kebab } = new Name(name.replaceAll('/', '-'))
      if (camel === 'define')
        throw new AtomicError(
          'A command named define would hide defineCommand in its file. Choose a longer name.',
        )
      const file = `${appFolder}/commands/${kebab}.ts`
      const source = `import { defineCommand } from '@atomicjs/core'

export const ${camel}Command = defineCommand({
  name: '${name}',
  about: 'Says in one line what the command does.',
  args: { subject: { about: 'What to work on.', optional: true } },
  options: { dryRun: { type: 'boolean', about: 'Changes nothing.' } },
  run({ app, args, options, terminal }) {
    terminal.json({ url: app.url, ...args, ...options })
  },
})
`
      const use = { file: 'routes/cli.ts', from: file, name: `${camel}Command` }
      return {
        files: { [file]: source },
        wiring: [addStatement(use, (commands) => `${commands}.add(${use.name})`, 'commands')],
        conflict: (app) => (app.commands.get(name) ? `the command ${name}` : undefined),
        next: `Run it with "atomic ${name}".`,
      }
    },
  })
