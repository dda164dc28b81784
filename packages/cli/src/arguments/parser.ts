import { AtomicError } from '@atomicjs/errors'
import yargs, { type Argv } from 'yargs'
import type { Signature } from '../built-in.ts'
import { closest } from '../help/suggest.ts'
import { flagOf, type Input } from './input.ts'

export function parse(command: Signature, words: string[]): Input {
  const refuse = (problem: string): never => {
    const sentence = problem.replace(/\s+/g, ' ').replace(/(?<![.?])$/, '.')
    throw new AtomicError(`${sentence} See "atomic ${command.name} --help".`)
  }
  const {
    _: positional,
    $0: _binary,
    ...given
  } = parserOf(command, { forHelp: false }).fail(refuse).parseSync(words)

  const declared = Object.entries(command.options ?? {})
  const flags = declared.map(([name]) => flagOf(name))
  for (const flag of Object.keys(given).filter((each) => !flags.includes(each))) {
    const [meant] = closest(flag, flags)
    const typed =
      words.find((word) => word.startsWith(`--no-${flag}`)) ?? (flag.length > 1 ? '--' : '-') + flag
    refuse(`${command.name} has no option ${typed}.${meant ? ` Did you mean --${meant}?` : ''}`)
  }

  const options = declared.map(([name, option]) => {
    const flag = flagOf(name)
    const value = given[flag]
    if (option.type === 'boolean') {
      // yargs reads anything but "true" as false, which would turn --dry-run=yes into a real run.
      if (words.some((word) => word.startsWith(`--${flag}=`) && !/=(true|false)$/.test(word))) {
        refuse(`--${flag} takes no value`)
      }
      return [name, value ?? option.default ?? false]
    }
    if (value === undefined) return [name, option.default]
    if (typeof value !== 'string') return refuse(`--${flag} needs a value`)
    if (option.choices?.includes(value) === false) {
      refuse(`--${flag} is "${value}". It must be one of ${option.choices.join(', ')}`)
    }
    if (option.type === 'string') return [name, value]
    return /^-?\d+(\.\d+)?$/.test(value)
      ? [name, Number(value)]
      : refuse(`--${flag} is "${value}". It must be a number`)
  })

  const rest = positional.map(String)
  const args = Object.entries(command.args ?? {}).map(([name, { optional, variadic }]) => {
    if (rest.length === 0 && !optional) refuse(`${command.name} needs <${name}>`)
    return [name, variadic ? rest.splice(0) : rest.shift()]
  })
  if (rest.length > 0) refuse(`${command.name} does not expect "${rest.join(' ')}"`)
  return { args: Object.fromEntries(args), options: Object.fromEntries(options) } as Input
}

/** The text of `atomic <command> --help`. */
export function usageOf(command: Signature): Promise<string> {
  const args = Object.entries(command.args ?? {}).map(([name, { about, optional, variadic }]) => {
    const label = name + (variadic ? '...' : '')
    return { label: optional ? `[${label}]` : `<${label}>`, about }
  })
  const width = Math.max(0, ...args.map(({ label }) => label.length))
  const usage = [
    ['Usage: atomic', command.name, ...args.map(({ label }) => label), '[options]'].join(' '),
    command.about,
    args.length > 0 &&
      ['Arguments:', ...args.map(({ label, about }) => `  ${label.padEnd(width)}  ${about}`)].join('\n'),
  ]
  return parserOf(command, { forHelp: true })
    .option('help', { type: 'boolean', describe: 'Shows this text.' })
    .usage(usage.filter(Boolean).join('\n\n'))
    .wrap(Math.min(100, process.stdout.columns || 100))
    .getHelp()
}

/** Values are parsed as text and converted above, as yargs would turn 007 into 7 and "abc" into NaN. */
function parserOf({ options = {} }: Signature, { forHelp }: { forHelp: boolean }): Argv {
  const parser = yargs()
    .locale('en')
    .help(false)
    .version(false)
    .exitProcess(false)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'duplicate-arguments-array': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      // An option may itself be named --no-something.
      'boolean-negation': !Object.keys(options).some((name) => flagOf(name).startsWith('no-')),
    })
  for (const [name, { about, type, ...rest }] of Object.entries(options)) {
    const forParsing = type === 'boolean' ? { type } : ({ type: 'string', requiresArg: true } as const)
    parser.option(flagOf(name), forHelp ? { describe: about, type, ...rest } : forParsing)
  }
  return parser
}
