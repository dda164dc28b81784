import { randomBytes } from 'node:crypto'
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { AtomicError } from '@atomicjs/errors'

export interface StoreOptions {
  /** Anyone with its URL can fetch a public file. A private one, the default, needs a signed URL. */
  visibility?: 'public' | 'private'
  /** Such as `avatars` or `invoices/2026`. */
  folder?: string
}

const KEY = /^(public|private)\/([\w-]{1,64}\/){0,8}[\da-f]{32}\.[a-z\d]{1,10}$/
/** Browsers run these, so they lose their extension in case another server is pointed at the folder. */
const ACTIVE = new Set(['html', 'svg', 'xml'])
const HOUR = 3_600_000

export function isKey(key: unknown): key is string {
  return typeof key === 'string' && KEY.test(key)
}

/** The folder that holds `public/`, `private/`, and `incoming/` for files that are still arriving. */
export class Disk {
  readonly root: string
  #sweptAt = -Infinity

  constructor(folder: string) {
    this.root = resolve(folder)
  }

  path(key: string): string {
    if (isKey(key)) return join(this.root, key)
    throw new AtomicError('This is not the key of an upload. Pass what store() returned.')
  }

  /** Makes the folder for arriving files, and returns a function that names the next one. */
  async incoming(): Promise<() => string> {
    const folder = join(this.root, 'incoming')
    await mkdir(folder, { recursive: true })
    if (performance.now() - this.#sweptAt > HOUR) await this.#sweep(folder)
    return () => join(folder, randomName())
  }

  async keep(
    path: string,
    extension: string,
    { visibility = 'private', folder }: StoreOptions,
  ): Promise<string> {
    const name = `${randomName()}.${ACTIVE.has(extension) ? 'bin' : extension}`
    const key = [visibility, folder, name].filter(Boolean).join('/')
    if (!isKey(key)) {
      throw new AtomicError(
        'An upload is public or private, and its folder is letters, digits, _ and -, such as invoices/2026.',
      )
    }
    await mkdir(dirname(this.path(key)), { recursive: true })
    await rename(path, this.path(key))
    return key
  }

  /** Removes what a killed process left. */
  async #sweep(folder: string): Promise<void> {
    this.#sweptAt = performance.now()
    for (const name of await readdir(folder)) {
      const written = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? Infinity
      if (written < Date.now() - 24 * HOUR) await rm(join(folder, name), { force: true, recursive: true })
    }
  }
}

function randomName(): string {
  return randomBytes(16).toString('hex')
}
