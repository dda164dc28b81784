import { existsSync } from 'node:fs'
import { listModules } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'

/** A folder of migrations, and who ships it: `app` or a plugin's name. */
export interface MigrationSource {
  name: string
  folder: string
  /** Where they were written, if `folder` holds their build. */
  written?: string
}

export interface MigrationFile {
  /** The file's name without its extension, so the same from source and from the build. */
  name: string
  source: string
  file: string
}

export const APP = 'app'

/** A folder's modules, except those whose source was deleted: the compiler never removes what it once built. */
export function currentModules(folder: string, written = folder): Map<string, string> {
  const modules = listModules(folder)
  if (written === folder || !existsSync(written)) return modules
  const sources = listModules(written)
  return new Map([...modules].filter(([name]) => sources.has(name)))
}

/** Every migration, oldest first. The application's copy of a plugin's migration takes its place. */
export function discover(sources: readonly MigrationSource[]): MigrationFile[] {
  const found = new Map<string, MigrationFile>()
  for (const source of sources.toSorted((a, b) => Number(b.name === APP) - Number(a.name === APP))) {
    for (const [name, file] of currentModules(source.folder, source.written)) {
      const other = found.get(name)
      if (!other) found.set(name, { name, source: source.name, file })
      else if (other.source !== APP) {
        throw new AtomicError(`${other.source} and ${source.name} both have a migration ${name}. Rename one.`)
      }
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
}
