import type { BuiltIn } from '../built-in.ts'

export type Input = Pick<Parameters<BuiltIn['run']>[0], 'args' | 'options'>

/** `dryRun` is typed `--dry-run`. */
export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
