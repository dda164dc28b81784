import { defineBuiltIn, type BuiltIn, type CommandSource } from '../built-in.ts'
import { formatListing, cacheHelp, fingerprintOf } from '../help/listing.ts'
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
      const fingerprint = project.exists ? fingerprintOf(project.root) : ''
      const all = await commands.all()
      const text = printable(formatListing(all))
      if (project.app) cacheHelp(project.root, fingerprint, text)
      return options.json ? terminal.json(all) : terminal.line(text)
    },
  })
}
