import type { Command } from '@atomicjs/core'
import type { Project } from './project/project.ts'

type Arguments = NonNullable<Command['args']>
type Options = NonNullable<Command['options']>
type Context<A extends Arguments, O extends Options> = Omit<Parameters<Command<A, O>['run']>[0], 'app'>

/** What a command says about itself. */
export type Signature = Omit<Command, 'run'>

/** One of the binary's own commands. It gets the project, and boots the application only if it needs it. */
export interface BuiltIn<A extends Arguments = Arguments, O extends Options = Options> extends Omit<
  Command<A, O>,
  'run'
> {
  run(context: Context<A, O> & { project: Project }): unknown
}

export function defineBuiltIn<const A extends Arguments = {}, const O extends Options = {}>(
  command: BuiltIn<A, O>,
): BuiltIn {
  return command as unknown as BuiltIn
}

export interface CommandSource {
  /** Throws, with a suggestion, when there is no such command. */
  find(name: string): Promise<BuiltIn>
  all(): Promise<Signature[]>
}
