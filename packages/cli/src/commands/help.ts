import { defineBuiltIn, type BuiltIn, type CommandSource } from '../built-in.ts'
import { formatListing, rememberHelp, stampOf } from '../help/listing.ts'
import { printable } from '../terminal/printable.ts'

export function helpCommand(commands: CommandSource): BuiltIn {
  return defineBuiltIn({
    name: 'help',
    about: 'Lists the commands, or explains one.',
    args: { command: { about: 'The command to explain.', optional: true } },
    options: { json: { type: 'boolean', about: 'Prints JSON, with every argument and option.' } },
    async run({ project, args, options, terminal }) {
      if (args.command) {
        const command = await commands.find(args.command)
        const { usageOf } = await import('../arguments/parser.ts')
        return options.json ? terminal.json(command) : terminal.line(await usageOf(command))
      }
      const stamp = project.exists ? stampOf(project.root) : ''
      const all = await commands.all()
      const text = printable(formatListing(all))
      if (project.app) rememberHelp(project.root, stamp, text)
      return options.json ? terminal.json(all) : terminal.line(text)
    },
  })
}
