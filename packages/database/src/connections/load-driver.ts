import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { AtomicError } from '@atomicjs/errors'

const require = createRequire(import.meta.url)

/** Synchronous, so that `app.db` can load knex on first use and still be a plain property. */
export function load<T>(name: string): T {
  // Works around a fault in Node: if its last stat was of a socket or a pipe, require() does not resolve
  // symlinks, and so cannot find pnpm's packages. A stat of any ordinary file resets that.
  statSync(process.execPath, { throwIfNoEntry: false })
  return require(name) as T
}

/** Loads an optional peer dependency. */
export function loadDriver<T>(name: string, server: string): T {
  try {
    return load<T>(name)
  } catch (cause) {
    if (!(cause as Error).message.startsWith(`Cannot find module '${name}'`)) throw cause
    throw new AtomicError(
      `${server} needs the ${name} package. Run "npm install ${name}", or "pnpm add ${name}".`,
      { cause },
    )
  }
}
