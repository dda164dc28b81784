import { createHash, randomBytes } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, rmdir, stat, unlink, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { Entry, CacheStore, StoredEntry } from '../store.ts'

const SLOT = /^[\da-f]{64}$/
const LEFTOVER = /^([\da-f]{64})\.(\d+-\d+-[\da-f]+)(\.new)?$/
const LEFTOVER_AGE = 600_000
const WRITES_PER_SWEEP = 20
const LOST_RACE = new Set(['ENOENT', 'ENOTEMPTY', 'EEXIST'])

/**
 * Keeps entries in files, for the processes of one machine. A key's slot is a folder holding one empty
 * file, named after the revision whose value lies beside the folder. Only one process can rename or remove
 * that file, which gives compare-and-swap with no lock that a killed process could leave behind.
 */
export class FileStore implements CacheStore {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  async read(area: string, key: string): Promise<StoredEntry | undefined> {
    const slot = this.#slot(area, key)
    for (;;) {
      const revision = await revisionIn(slot)
      if (!revision || !isLive(revision)) return undefined
      const [expiresAt, size] = revision.split('-').map(Number) as [number, number]
      const bytes = await unlessRaced(readFile(`${slot}.${revision}`))
      if (bytes?.length === size) return { value: bytes.toString(), expiresAt, revision }
      // The value's file is missing or short. If it was just replaced, this removal does nothing. If a power
      // cut damaged it, the entry is dropped.
      await remove(slot, revision)
    }
  }

  async write(area: string, key: string, entry: Entry): Promise<void> {
    const slot = this.#slot(area, key)
    while (!(await replace(slot, await revisionIn(slot), entry)));
  }

  async delete(area: string, key: string): Promise<boolean> {
    return isLive(await empty(this.#slot(area, key)))
  }

  async swap(
    area: string,
    key: string,
    seen: StoredEntry | undefined,
    next: Entry | undefined,
  ): Promise<boolean> {
    const slot = this.#slot(area, key)
    // A lost race is looked at again, because the winner may only have swept an expired entry away.
    for (;;) {
      const revision = await revisionIn(slot)
      if ((isLive(revision) ? revision : undefined) !== seen?.revision) return false
      if (await (next ? replace(slot, revision, next) : !revision || remove(slot, revision))) return true
    }
  }

  async clear(area: string): Promise<void> {
    for (const shard of await foldersIn(join(this.#folder, area))) {
      for (const slot of await foldersIn(shard)) if (SLOT.test(basename(slot))) await empty(slot)
    }
  }

  async prune(): Promise<number> {
    let removed = 0
    for (const area of await foldersIn(this.#folder)) {
      for (const shard of await foldersIn(area)) removed += await sweep(shard)
    }
    return removed
  }

  #slot(area: string, key: string): string {
    const hash = createHash('sha256').update(key).digest('hex')
    return join(this.#folder, area, hash.slice(0, 2), hash)
  }
}

async function revisionIn(slot: string): Promise<string | undefined> {
  return (await unlessRaced(readdir(slot)))?.[0]
}

function isLive(revision: string | undefined): boolean {
  return revision !== undefined && parseInt(revision) > Date.now()
}

async function replace(slot: string, old: string | undefined, { value, expiresAt }: Entry): Promise<boolean> {
  const revision = `${expiresAt}-${Buffer.byteLength(value)}-${randomBytes(12).toString('hex')}`
  await mkdir(dirname(slot), { recursive: true, mode: 0o700 })
  if (Math.random() * WRITES_PER_SWEEP < 1) await sweep(dirname(slot))
  await writeFile(`${slot}.${revision}`, value, { mode: 0o600 })
  const won = await (old ? succeeds(rename(join(slot, old), join(slot, revision))) : create(slot, revision))
  const unused = won ? old : revision
  if (unused) await rm(`${slot}.${unused}`, { force: true })
  return won
}

/** Creates a slot atomically: renaming a folder fails if the target exists and holds a file. */
async function create(slot: string, revision: string): Promise<boolean> {
  const draft = `${slot}.${revision}.new`
  await mkdir(draft)
  await writeFile(join(draft, revision), '')
  const won = await succeeds(rename(draft, slot))
  if (!won) await rm(draft, { recursive: true })
  return won
}

async function remove(slot: string, revision: string): Promise<boolean> {
  if (!(await succeeds(unlink(join(slot, revision))))) return false
  await Promise.all([rm(`${slot}.${revision}`, { force: true }), unlessRaced(rmdir(slot))])
  return true
}

/** Removes whatever a slot holds, and returns its revision. */
async function empty(slot: string): Promise<string | undefined> {
  for (;;) {
    const revision = await revisionIn(slot)
    if (!revision || (await remove(slot, revision))) return revision
  }
}

/** Removes a shard's expired entries, which it counts, and what killed processes left half made. */
async function sweep(shard: string): Promise<number> {
  let removed = 0
  for (const name of (await unlessRaced(readdir(shard))) ?? []) {
    const [, hash, revision] = LEFTOVER.exec(name) ?? []
    if (!hash || !revision) continue
    const slot = join(shard, hash)
    if ((await revisionIn(slot)) === revision) {
      if (!isLive(revision) && (await remove(slot, revision))) removed++
    } else {
      const made = (await unlessRaced(stat(join(shard, name))))?.mtimeMs ?? Infinity
      if (made < Date.now() - LEFTOVER_AGE) await rm(join(shard, name), { recursive: true, force: true })
    }
  }
  return removed
}

async function foldersIn(folder: string): Promise<string[]> {
  const entries = (await unlessRaced(readdir(folder, { withFileTypes: true }))) ?? []
  return entries.filter((entry) => entry.isDirectory()).map((entry) => join(folder, entry.name))
}

async function succeeds(step: Promise<void>): Promise<boolean> {
  return (await unlessRaced(step.then(() => true))) ?? false
}

function unlessRaced<T>(step: Promise<T>): Promise<T | undefined> {
  return step.catch((error: NodeJS.ErrnoException) => {
    if (!LOST_RACE.has(error.code as string)) throw error
    return undefined
  })
}
