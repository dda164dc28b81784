import { readArguments } from './arguments/read.ts'
import { Catalogue } from './catalogue.ts'
import { runToExit } from './process/lifetime.ts'
import { StreamTerminal } from './terminal/stream-terminal.ts'

/** Runs one command line and exits. */
export function run(name: string, words: string[]): Promise<never> {
  return runToExit(async (project) => {
    const terminal = new StreamTerminal()
    const command = await new Catalogue(project, terminal).find(name)
    const end = words.includes('--') ? words.indexOf('--') : words.length
    if (words.slice(0, end).some((word) => word === '--help' || word === '-h')) {
      const { usageOf } = await import('./arguments/parser.ts')
      return terminal.line(await usageOf(command))
    }
    await command.run({ project, terminal, ...(await readArguments(command, words)) })
  })
}
