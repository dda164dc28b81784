import type { Signature } from '../built-in.ts'
import { flagOf, type Input } from './input.ts'

/** The arguments and options of a command line, checked against the command's signature. */
export async function readArguments(command: Signature, words: string[]): Promise<Input> {
  return readPlain(command, words) ?? (await import('./parser.ts')).parse(command, words)
}

/** Loading yargs would add a third to a server's start-up, so a line such as `--port 80` is read here. */
export function readPlain({ args = {}, options = {} }: Signature, words: string[]): Input | undefined {
  if (Object.keys(args).length > 0) return undefined
  const declared = Object.entries(options)
  const values: Record<string, unknown> = Object.fromEntries(
    declared.map(([name, option]) => [
      name,
      option.default ?? (option.type === 'boolean' ? false : undefined),
    ]),
  )
  for (let at = 0; at < words.length; at++) {
    const [name, option] = declared.find(([each]) => `--${flagOf(each)}` === words[at]) ?? []
    if (!name || !option || option.choices) return undefined
    if (option.type === 'boolean') {
      values[name] = true
      continue
    }
    const text = words[++at] ?? ''
    if (!(option.type === 'number' ? /^\d{1,15}$/ : /^\w[\w.:-]*$/).test(text)) return undefined
    values[name] = option.type === 'number' ? Number(text) : text
  }
  return { args: {}, options: values } as Input
}
