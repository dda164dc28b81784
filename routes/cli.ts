import { defineCommands } from '@atomicjs/core'

// Your own commands. Try `npx atomic greet Ada --shout`.
export default defineCommands((commands) => {
  commands.add({
    name: 'greet',
    about: 'Says hello. An example from routes/cli.ts.',
    args: { name: { about: 'Whom to greet.', optional: true } },
    options: { shout: { type: 'boolean', about: 'Uses capitals.' } },
    run({ args, options, terminal }) {
      const greeting = `Hello, ${args.name ?? 'world'}!`
      terminal.line(options.shout ? greeting.toUpperCase() : greeting)
    },
  })
})
