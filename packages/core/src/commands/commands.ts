import { AtomicError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import type { RouteFile } from '../boot/route-files.ts'
import type { Terminal } from './terminal.ts'

export interface CommandArgument {
  about: string
  optional?: boolean
  /** Takes all remaining words. */
  variadic?: boolean
}

export interface CommandOption {
  about: string
  type: 'string' | 'number' | 'boolean'
  default?: string | number | boolean
  choices?: readonly string[]
}

type Arguments = Readonly<Record<string, CommandArgument>>
type Options = Readonly<Record<string, CommandOption>>

type ArgumentValue<A> = A extends { variadic: true }
  ? string[]
  : A extends { optional: true }
    ? string | undefined
    : string

type OptionValue<O> = O extends { type: 'boolean' }
  ? boolean
  : | (O extends { type: 'number' } ? number : O extends { choices: readonly (infer C)[] } ? C : string)
    | (O extends { default: unknown } ? never : undefined)

/** A command of the `atomic` binary. It fails by throwing. */
export interface Command<A extends Arguments = Arguments, O extends Options = Options> {
  /** Such as `reports/send`, which may also be typed `reports:send`. */
  name: string
  about: string
  /** Positional, in this order. */
  args?: A
  /** `dryRun` is typed `--dry-run`. */
  options?: O
  run(context: {
    app: App
    args: { [K in keyof A]: ArgumentValue<A[K]> }
    options: { [K in keyof O]: OptionValue<O[K]> }
    terminal: Terminal
  }): unknown
}

/** Declares a command, typing `args` and `options` from their descriptions. */
export function defineCommand<const A extends Arguments = {}, const O extends Options = {}>(
  command: Command<A, O>,
): Command {
  return command as unknown as Command
}

/** For the default export of `routes/cli.ts`. */
export function defineCommands(file: RouteFile<Commands>): RouteFile<Commands> {
  return file
}

/** The commands of the application and its plugins. */
export class Commands {
  readonly #commands = new Map<string, Command>()

  add<const A extends Arguments = {}, const O extends Options = {}>(command: Command<A, O>): this {
    const name = command.name.replaceAll(':', '/')
    if (!/^[a-z][\w-]*(\/[\w-]+)*$/i.test(name)) {
      throw new AtomicError(`"${command.name}" cannot name a command. Use a name such as reports/send.`)
    }
    if (this.#commands.has(name)) throw new AtomicError(`The command ${name} is defined twice. Rename one.`)
    this.#commands.set(name, defineCommand({ ...command, name }))
    return this
  }

  get(name: string): Command | undefined {
    return this.#commands.get(name.replaceAll(':', '/'))
  }

  all(): Command[] {
    return [...this.#commands.values()]
  }
}
