import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { currentModules } from '../migrator/discover.ts'

export interface SeedContext {
  /** How many rows were asked for with `--count`, if any. */
  count: number | undefined
  /** Tells the person who ran the seed something, such as the password to sign in with. */
  say: (text: string) => void
}

/** The default export of a file under `database/seeds/`. */
export type Seed = (app: App, context: SeedContext) => unknown

/** For the default export of a file under `database/seeds/`. */
export function defineSeed(seed: Seed): Seed {
  return seed
}

/** Runs the named seeds, or all in name order, in one transaction. Resolves to their names. */
export async function runSeeds(
  app: App,
  names: readonly string[] = [],
  { count, say = () => {} }: Partial<SeedContext> = {},
): Promise<string[]> {
  const files = currentModules(
    join(app.paths.code, 'database', 'seeds'),
    join(app.paths.root, 'database', 'seeds'),
  )
  const chosen = names.length > 0 ? [...names] : [...files.keys()]
  const seeds = await Promise.all(chosen.map((name) => loadSeed(name, files)))
  await app.transaction(async () => {
    for (const { name, seed } of seeds) {
      try {
        await seed(app, { count, say })
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause)
        throw new AtomicError(`The seed ${name} failed, so nothing was seeded: ${reason}`, { cause })
      }
    }
  })
  return chosen
}

async function loadSeed(name: string, files: Map<string, string>): Promise<{ name: string; seed: Seed }> {
  const file = files.get(name)
  if (!file) {
    const others = files.size > 0 ? `, or choose from ${[...files.keys()].join(', ')}` : ''
    throw new AtomicError(`There is no seed ${name}. Write database/seeds/${name}.ts${others}.`)
  }
  const { default: seed } = (await import(pathToFileURL(file).href)) as { default?: Seed }
  if (typeof seed === 'function') return { name, seed }
  throw new AtomicError(
    `The seed ${name} exports no function; write "export default defineSeed(async (app) => { … })".`,
  )
}
