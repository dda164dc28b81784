import { spawn, type StdioOptions } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'

export function hasTool(root: string, name: string): boolean {
  return existsSync(join(root, 'node_modules/.bin', name))
}

/** Runs a program that the application has installed or that is on PATH. Resolves to whether it succeeded. */
export async function runTool(
  root: string,
  [name = '', ...args]: string[],
  { cwd = root, stdio = 'inherit' }: { cwd?: string; stdio?: StdioOptions } = {},
): Promise<boolean> {
  const env = { ...process.env, PATH: [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter) }
  // Windows starts the .cmd files of packages only through a shell.
  const child = spawn(name, args, { cwd, env, stdio, shell: process.platform === 'win32' })
  const [code] = await once(child, 'exit').catch((cause: NodeJS.ErrnoException) => {
    throw new AtomicError(`${name} could not be started (${cause.code}). Install it first.`, { cause })
  })
  return code === 0
}
