import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, rmdir, stat, unlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import { isSessionId } from '../session-id.ts'
import {
  decodeRecord,
  encodeRecord,
  untilUncontested,
  type SessionRecord,
  type SessionStore,
} from '../store.ts'

const ABANDONED_AFTER = 3000
const FILE = 'session.json'

/**
 * Sessions in files, shared by the processes of one machine. Each has a folder of its own, and deleting
 * removes the folder, so a late write fails and cannot bring the session back.
 */
export class FileStore implements SessionStore {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  async read(id: string): Promise<SessionRecord | undefined> {
    return decodeRecord(await readFile(join(this.#folderOf(id), FILE), 'utf8').catch(ifMissing(undefined)))
  }

  async create(id: string, record: SessionRecord): Promise<void> {
    await mkdir(this.#folderOf(id), { recursive: true, mode: 0o700 })
    await this.#write(id, record)
  }

  update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean> {
    const lock = join(this.#folderOf(id), 'lock')
    return untilUncontested(async () => {
      if (!(await acquire(lock))) return undefined
      try {
        const current = await this.read(id)
        if (current) await this.#write(id, change(current))
        return current !== undefined
      } finally {
        await rmdir(lock).catch(ifMissing(undefined))
      }
    }).catch(ifMissing(false))
  }

  async delete(id: string): Promise<boolean> {
    const bin = join(this.#folder, `${randomUUID()}.deleted`)
    const moved = await rename(this.#folderOf(id), bin).then(() => true, ifMissing(false))
    if (moved) await rm(bin, { recursive: true, force: true, maxRetries: 3 })
    return moved
  }

  async ofUser(userId: string): Promise<Map<string, SessionRecord>> {
    const found = new Map<string, SessionRecord>()
    for (const id of (await this.#names()).filter(isSessionId)) {
      const record = await this.read(id)
      if (record?.userId === userId) found.set(id, record)
    }
    return found
  }

  async prune(now: number): Promise<number> {
    let count = 0
    for (const name of await this.#names()) {
      const path = join(this.#folder, name)
      if (/^[0-9a-f-]{36}\.deleted$/.test(name)) await rm(path, { recursive: true, force: true })
      if (!isSessionId(name)) continue
      const record = await this.read(name)
      // A folder with no readable session is damaged, or is being created this moment.
      const over = record ? record.expiresAt <= now : await isAbandoned(path)
      if (over && (await this.delete(name))) count++
    }
    return count
  }

  /** Through a rename, so that no reader sees half a file. */
  async #write(id: string, record: SessionRecord): Promise<void> {
    const draft = join(this.#folderOf(id), `${randomUUID()}.tmp`)
    try {
      await writeFile(draft, encodeRecord(record), { mode: 0o600 })
      await rename(draft, join(this.#folderOf(id), FILE))
    } catch (error) {
      await unlink(draft).catch(() => undefined)
      throw error
    }
  }

  #names(): Promise<string[]> {
    return readdir(this.#folder).catch(ifMissing([]))
  }

  #folderOf(id: string): string {
    if (!isSessionId(id)) throw new AtomicError('A session id is 64 hexadecimal digits.')
    return join(this.#folder, id)
  }
}

/** Making a folder is atomic everywhere. One left by a process that died is cleared for the next attempt. */
async function acquire(lock: string): Promise<boolean> {
  try {
    await mkdir(lock)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    if (await isAbandoned(lock)) await rmdir(lock).catch(ifMissing(undefined))
    return false
  }
}

function isAbandoned(path: string): Promise<boolean> {
  return stat(path).then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER, ifMissing(false))
}

function ifMissing<T>(value: T): (error: unknown) => T {
  return (error) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return value
    throw error
  }
}
