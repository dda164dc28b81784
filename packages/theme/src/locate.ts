import { accessSync, constants, realpathSync, statSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'

/** Why a path gave no file. */
export type Refusal = 'outside' | 'missing'

/** The real path of a readable regular file, if it is inside the folder once links are followed. */
export function locate(folder: string, path: string): { file: string } | { file?: never; why: Refusal } {
  const wanted = resolve(folder, path)
  try {
    const file = realpathSync(wanted)
    if (!isInside(realpathSync(folder), file)) return { why: 'outside' }
    accessSync(file, constants.R_OK)
    return statSync(file).isFile() ? { file } : { why: 'missing' }
  } catch {
    return { why: isInside(folder, wanted) ? 'missing' : 'outside' }
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
