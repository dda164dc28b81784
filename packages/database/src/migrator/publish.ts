import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findModule } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import { currentModules, type MigrationSource } from './discover.ts'

const RELATIVE_IMPORT = /(?:from|import)\s*\(?\s*['"]\.\.?\//

/** Copies plugins' migrations into a folder, never over a file, and returns the new paths. */
export function publishMigrations(sources: readonly MigrationSource[], target: string): string[] {
  const copies = sources.flatMap(({ name: plugin, folder, written = folder }) =>
    [...currentModules(folder, written)]
      .filter(([name]) => !findModule(join(target, name)))
      .map(([name, built]) => {
        // A package may carry its TypeScript beside its build.
        const original = findModule(join(written.replace(/dist(?=[\\/]migrations$)/, 'src'), name)) ?? built
        const text = readFileSync(original, 'utf8')
        if (RELATIVE_IMPORT.test(text)) {
          throw new AtomicError(
            `${name} imports other files of ${plugin}, so a copy would not run. Write a later migration that alters its tables instead.`,
          )
        }
        return { path: join(target, `${name}.ts`), text: asTypeScript(text, original) }
      }),
  )
  mkdirSync(target, { recursive: true })
  for (const { path, text } of copies) writeFileSync(path, text, { flag: 'wx' })
  return copies.map(({ path }) => path)
}

/** The application's build takes only TypeScript files, so the copy has to be one. */
function asTypeScript(text: string, file: string): string {
  if (file.endsWith('ts'))
    return text.replace(/^(import type \{ Knex \} from )['"]knex['"]/m, "$1'@atomicjs/database'")
  return `// @ts-nocheck: copied from JavaScript.\n${text.replace(/^\/\/# sourceMappingURL=.*\n?/m, '')}`
}
