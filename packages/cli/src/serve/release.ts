import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { AtomicError } from '@atomicjs/errors'

const INSTALLED_WORKER = 'node_modules/@atomicjs/cli/dist/serve/worker.js'

/** What a worker is started from. Both paths are real, so a worker stays in its release when a symlink moves. */
export interface Release {
  cwd: string
  script: string
}

/**
 * Returns a function that finds the release to which the application's path leads at that moment.
 * Node resolves symlinks in the working directory, so one such as `current` shows only in the binary's path or `$PWD`.
 */
export function trackRelease(root: string): () => Release {
  const ownScript = fileURLToPath(new URL('worker.js', import.meta.url))
  const subfolder = relative(root, process.cwd())
  const link = [process.argv[1], process.env.PWD]
    .flatMap((path) => (path ? withAncestors(path) : []))
    .find((path) => path !== root && realPathOf(path) === root)

  return () => {
    const folder = link ? realPathOf(link) : root
    if (!folder || !existsSync(join(folder, 'package.json')))
      throw new AtomicError(`${link ?? root} no longer leads to an application.`)
    // A new release runs its own copy of the framework.
    const script = folder === root ? ownScript : realPathOf(join(folder, INSTALLED_WORKER))
    if (!script) throw new AtomicError(`The packages of ${folder} are not installed.`)
    return { cwd: join(folder, subfolder), script }
  }
}

function withAncestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))]
}

function realPathOf(path: string): string | undefined {
  return existsSync(path) ? realpathSync(path) : undefined
}
