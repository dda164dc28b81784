import { createReadStream } from 'node:fs'
import { mkdir, rename, stat, unlink } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { requireKey } from './keys.ts'
import type { UploadStore } from './upload-store.ts'

/** The `disk` driver: each file is in a folder, at the path that its key spells. */
export class DiskStore implements UploadStore {
  readonly #root: string

  constructor(folder: string) {
    this.#root = resolve(folder)
  }

  path(key: string): string {
    return join(this.#root, requireKey(key))
  }

  /** Files arrive in the same folder, so they can be renamed into place. */
  async put(key: string, { path }: { path: string }): Promise<void> {
    await mkdir(dirname(this.path(key)), { recursive: true })
    await rename(path, this.path(key))
  }

  async stat(key: string): Promise<{ size: number; modifiedAt: Date } | undefined> {
    const found = await stat(this.path(key)).catch(ignoreMissing)
    return found && { size: found.size, modifiedAt: found.mtime }
  }

  async read(key: string, range?: { start: number; end: number }): Promise<Readable> {
    return createReadStream(this.path(key), range)
  }

  async delete(key: string): Promise<boolean> {
    return (await unlink(this.path(key)).then(() => true, ignoreMissing)) ?? false
  }
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
  return undefined
}
