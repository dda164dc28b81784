import { defineBuiltIn, type BuiltIn } from '../built-in.ts'
import { FORCE_OPTION, writeScaffold, type Scaffold } from './scaffold.ts'

interface Generator {
  name: string
  about: string
  /** A name that one might give it. */
  example: string
  scaffold(typed: string, appFolder: string): Scaffold
}

/** A command that writes files from a name alone. */
export function defineGenerator(generator: Generator): BuiltIn {
  return defineBuiltIn({
    name: generator.name,
    about: generator.about,
    args: { name: { about: `Such as ${generator.example}.` } },
    options: FORCE_OPTION,
    run: ({ project, args, options: { force }, terminal }) =>
      writeScaffold(generator.scaffold(args.name, project.appFolder), { project, force, terminal }),
  })
}
