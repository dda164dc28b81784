import { listModules } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'

/** A folder of migrations, and who ships it: `app` or a plugin's name. */
export interface MigrationSource {
  name: string
  folder: string
}

export interface MigrationFile {
  /** The file's name without its extension, so the same from source and from the build. */
  name: string
  source: string
  file: string
}

export const APP = 'app'

/** Every migration, oldest first. The application's copy of a plugin's migration takes its place. */
export function discover(sources: readonly MigrationSource[]): MigrationFile[] {
  const found = new Map<string, MigrationFile>()
  for (const source of sources.toSorted((a, b) => Number(b.name === APP) - Number(a.name === APP))) {
    for (const [name, file] of listModules(source.folder)) {
      const other = found.get(name)
      if (!other) found.set(name, { name, source: source.name, file })
      else if (other.source !== APP) {
        throw new AtomicError(`${other.source} and ${source.name} both have a migration ${name}. Rename one.`)
      }
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
}
