import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { appFolderOf } from '@atomicjs/config/internal'

/** Where an application's files are. Code may run from `dist/`, while templates and data stay at the root. */
export class Paths {
  /** The folder that holds `.env`, `themes/` and `package.json`. */
  readonly root: string
  /** The folder the application's code is loaded from: the root, or its `dist/`. */
  readonly code: string
  /** The folder of the bootstrap, controllers and models: `atomic.folder` in package.json. */
  readonly app: string
  storage: string
  public: string

  constructor(folder: string | URL) {
    this.code = toPath(folder)
    this.root = isBuild(this.code) ? dirname(this.code) : this.code
    this.app = join(this.root, appFolderOf(this.root))
    this.storage = join(this.root, 'storage')
    this.public = join(this.root, 'public')
  }

  get logs(): string {
    return join(this.storage, 'logs')
  }

  get dumps(): string {
    return join(this.logs, 'dumps')
  }

  /** Where the code written at a path under the root is loaded from. Other paths are returned as they are. */
  toCode(path: string | URL): string {
    const absolute = toPath(path)
    const untouched = inside(this.code, absolute) || absolute.includes(`${sep}node_modules${sep}`)
    return untouched || !inside(this.root, absolute)
      ? absolute
      : join(this.code, relative(this.root, absolute))
  }

  /** The reverse of {@link toCode}: where the templates and other data beside some code are. */
  toSource(path: string | URL): string {
    const absolute = toPath(path)
    return inside(this.code, absolute) ? join(this.root, relative(this.code, absolute)) : absolute
  }
}

export function toPath(location: string | URL): string {
  return resolve(
    typeof location === 'string' && !location.startsWith('file:') ? location : fileURLToPath(location),
  )
}

/** Tells a build from an application whose own folder is named dist. A build has no package.json, or a copy of its parent's. */
function isBuild(folder: string): boolean {
  if (basename(folder) !== 'dist') return false
  const [own, outer] = [folder, dirname(folder)].map((each) => join(each, 'package.json')) as [string, string]
  return !existsSync(own) || (existsSync(outer) && nameIn(own) === nameIn(outer))
}

function nameIn(manifest: string): unknown {
  return (JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as { name?: unknown }).name
}

function inside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
