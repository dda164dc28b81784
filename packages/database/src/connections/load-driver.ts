import { createRequire } from 'node:module'
import { AtomicError } from '@atomicjs/errors'

/** Synchronous, so that `app.db` can load knex on first use and still be a plain property. */
export const load = createRequire(import.meta.url) as <T>(name: string) => T

/** Loads an optional peer dependency. */
export function loadDriver<T>(name: string, server: string): T {
  try {
    return load<T>(name)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause
    throw new AtomicError(`${server} needs the ${name} package. Run "pnpm add ${name}".`, { cause })
  }
}
