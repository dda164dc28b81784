import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { App, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { hasTool, runTool } from '../process/tools.ts'
import type { Project } from '../project/project.ts'
import type { Wiring } from './wiring.ts'

export const FORCE_OPTION = { force: { type: 'boolean', about: 'Overwrites files that exist.' } } as const

export interface Scaffold {
  /** Path under the root, to contents. */
  files: Record<string, string>
  wiring?: Wiring[]
  /** Names a route, table or command that the application has already and these files would define again. */
  conflict?: (app: App) => string | undefined | Promise<string | undefined>
  /** What to do with the files. */
  next?: string
}

export interface Outcome {
  changed: boolean
  /** False if a wiring step is left for the user. */
  complete: boolean
}

/** Writes all of the files or, if one exists and `force` is not set, none. */
export async function writeScaffold(
  { files, wiring = [], conflict, next }: Scaffold,
  { project, force, terminal }: { project: Project; force: boolean; terminal: Terminal },
): Promise<Outcome> {
  const { root } = project
  const existing = Object.keys(files).filter((file) => existsSync(join(root, file)))
  if (existing.length > 0 && !force) {
    throw new AtomicError(
      `Nothing was written, as this would overwrite ${existing.join(', ')}. Choose another name, or add --force.`,
    )
  }
  // Files that --force replaces would conflict with themselves. An application that cannot boot is not checked.
  const app = conflict && existing.length === 0 ? await project.boot().catch(() => undefined) : undefined
  const taken = app && (await conflict?.(app))
  if (taken)
    throw new AtomicError(
      `Nothing was written, as the application has ${taken} already. Choose another name.`,
    )

  const written = new Set<string>()
  const write = (verb: string, file: string, text: string): void => {
    try {
      mkdirSync(dirname(join(root, file)), { recursive: true })
      writeFileSync(join(root, file), text)
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException
      throw new AtomicError(`Cannot write ${file} (${code}). Let this user write to its folder.`, { cause })
    }
    if (!written.has(file)) terminal.line(`${verb} ${file}`)
    written.add(file)
  }

  for (const [file, text] of Object.entries(files))
    write(existing.includes(file) ? 'Replaced' : 'Created', file, text)
  let complete = true
  const withCrlf = new Set<string>()
  for (const step of wiring) {
    const before = existsSync(join(root, step.file)) ? readFileSync(join(root, step.file), 'utf8') : undefined
    const after = before && step.apply(before)
    if (before?.includes('\r\n')) withCrlf.add(step.file)
    complete &&= Boolean(after)
    if (!after) terminal.warn(`One step is left for you, in ${step.file}: ${step.advice}`)
    else if (after !== before) write('Updated', step.file, after)
  }

  if (next) terminal.line(next)

  // Templates cannot be formatted in advance, as line breaks depend on the length of the names.
  const scripts = [...written].filter((file) => file.endsWith('.ts'))
  // With no files named, oxfmt would format the whole application.
  if (scripts.length > 0 && hasTool(root, 'oxfmt'))
    await runTool(root, ['oxfmt', ...scripts], { stdio: 'ignore' })
  // The formatter writes LF, which would show as a change to each line of the user's file.
  for (const file of scripts.filter((each) => withCrlf.has(each)))
    write('Updated', file, readFileSync(join(root, file), 'utf8').replace(/\r?\n/g, '\r\n'))
  return { changed: written.size > 0, complete }
}
