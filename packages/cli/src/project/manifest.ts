import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'

type Entries = Record<string, string>

/** The parts of a package.json that the commands read. */
export interface Manifest {
  name?: string
  version?: string
  scripts?: Entries
  dependencies?: Entries
  devDependencies?: Entries
  peerDependencies?: Entries
  atomic?: { features?: Record<string, unknown> }
}

/** Empty for a folder that has none. */
export function manifestOf(folder: string): Manifest {
  const file = join(folder, 'package.json')
  try {
    return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest) : {}
  } catch (cause) {
    throw new AtomicError(`${file} cannot be read: ${(cause as Error).message}. Correct it.`, { cause })
  }
}

/** The text of a folder's package.json after a change, with the indentation and line endings that it has now. */
export function manifestText(folder: string, manifest: Manifest): string {
  const before = readFileSync(join(folder, 'package.json'), 'utf8')
  const text = `${JSON.stringify(manifest, null, /^[ \t]+/m.exec(before)?.[0] ?? 2)}\n`
  return before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
}
