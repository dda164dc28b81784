import { decodeRecord, encodeRecord, type SessionRecord, type SessionStore } from '../store.ts'

const FIRST_SWEEP = 1000

/** Sessions in this process alone, lost when it ends. For tests. */
export class MemoryStore implements SessionStore {
  /** As text, so that no two requests ever share an object. */
  readonly #sessions = new Map<string, { text: string; userId: string | null; expiresAt: number }>()
  #sweepAt = FIRST_SWEEP

  async read(id: string): Promise<SessionRecord | undefined> {
    return this.#get(id)
  }

  async create(id: string, record: SessionRecord): Promise<void> {
    this.#set(id, record)
    // A scheduler in another process cannot prune this one's memory.
    if (this.#sessions.size < this.#sweepAt) return
    await this.prune(Date.now())
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#sessions.size * 2)
  }

  async update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean> {
    const current = this.#get(id)
    if (current) this.#set(id, change(current))
    return current !== undefined
  }

  async delete(id: string): Promise<boolean> {
    return this.#sessions.delete(id)
  }

  async ofUser(userId: string): Promise<Map<string, SessionRecord>> {
    const own = [...this.#sessions].filter(([, session]) => session.userId === userId)
    return new Map(own.map(([id]) => [id, this.#get(id) as SessionRecord]))
  }

  async prune(now: number): Promise<number> {
    const before = this.#sessions.size
    for (const [id, { expiresAt }] of this.#sessions) if (expiresAt <= now) this.#sessions.delete(id)
    return before - this.#sessions.size
  }

  #get(id: string): SessionRecord | undefined {
    return decodeRecord(this.#sessions.get(id)?.text)
  }

  #set(id: string, record: SessionRecord): void {
    this.#sessions.set(id, { text: encodeRecord(record), userId: record.userId, expiresAt: record.expiresAt })
  }
}
