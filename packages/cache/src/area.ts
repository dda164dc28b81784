import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { ConnectionError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { Entry, CacheStore } from './store.ts'

/**
 * Returns the entry to store and the caller's result. It runs again if another process wrote first, so it must
 * have no side effects.
 */
export type Change<R> = (current: Entry | undefined, now: number) => [next: Entry | undefined, result: R]

interface Waiting {
  change: Change<unknown>
  resolve: (result: never) => void
  reject: (error: unknown) => void
}

const PLAIN_KEY = /^[\w.:@/-]{1,128}$/
const PATIENCE = 10_000

/** A hash of the text as UTF-16. As UTF-8, all unpaired surrogates would be the same character. */
export function digest(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('base64url')
}

/** One area of a store, with any string as a key and with atomic updates. */
export class Area {
  readonly #store: CacheStore
  readonly #name: string
  readonly #queues = new Map<string, Waiting[]>()

  constructor(store: CacheStore, name: string) {
    this.#store = store
    this.#name = name
  }

  read(key: string): Promise<Entry | undefined> {
    return this.#store.read(this.#name, storedKey(key))
  }

  async write(key: string, entry: Entry): Promise<void> {
    if (entry.expiresAt > Date.now()) await this.#store.write(this.#name, storedKey(key), entry)
    else await this.delete(key)
  }

  delete(key: string): Promise<boolean> {
    return this.#store.delete(this.#name, storedKey(key))
  }

  clear(): Promise<void> {
    return this.#store.clear(this.#name)
  }

  /**
   * Changes a key atomically. Calls for one key in this process share a read and a swap, so they never compete
   * with each other.
   */
  update<R>(key: string, change: Change<R>): Promise<R> {
    return new Promise<R>((resolve, reject) => {
      const stored = storedKey(key)
      const queue = this.#queues.get(stored)
      if (queue) queue.push({ change, resolve, reject })
      else void this.#drain(stored, [{ change, resolve, reject }])
    })
  }

  async #drain(key: string, queue: Waiting[]): Promise<void> {
    this.#queues.set(key, queue)
    try {
      while (queue.length > 0) queue.splice(0, await this.#commit(key, queue))
    } catch (error) {
      // The calls still queued fail too, rather than each wait for the same timeout.
      for (const { reject } of queue) reject(error)
    } finally {
      this.#queues.delete(key)
    }
  }

  /** Settles the calls at the head of the queue, and counts them. */
  async #commit(key: string, queue: Waiting[]): Promise<number> {
    const deadline = performance.now() + PATIENCE
    for (let attempt = 0; performance.now() < deadline; attempt++) {
      // A call made after the read began must not be answered from it.
      const batch = queue.slice()
      const seen = await this.#store.read(this.#name, key)
      const { next, outcomes } = apply(batch, seen)
      if (next === seen || (await this.#store.swap(this.#name, key, seen, next))) {
        for (const settle of outcomes) settle()
        return batch.length
      }
      if (attempt > 0) await sleep(Math.random() * Math.min(2 ** attempt, 20))
    }
    throw new ConnectionError(
      `Other processes kept changing one key of "${this.#name}" for ${PATIENCE / 1000} s. Spread the load over more keys.`,
    )
  }
}

function apply(
  batch: Waiting[],
  seen: Entry | undefined,
): { next: Entry | undefined; outcomes: (() => void)[] } {
  const now = Date.now()
  let next = seen
  const outcomes = batch.map(({ change, resolve, reject }) => {
    try {
      const [entry, result] = change(next, now)
      if (entry !== next) next = entry && entry.expiresAt > now ? entry : undefined
      return () => resolve(result as never)
    } catch (error) {
      return () => reject(error)
    }
  })
  return { next, outcomes }
}

function storedKey(key: string): string {
  return PLAIN_KEY.test(requireKey(key)) ? key : `#${digest(key)}`
}

/** Without this, every caller that passed undefined by mistake would share one key. */
export function requireKey(key: string): string {
  if (typeof key === 'string') return key
  throw new AtomicError(`A key must be a string, not ${key === null ? 'null' : typeof key}.`)
}
