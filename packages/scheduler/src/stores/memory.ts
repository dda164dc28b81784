import type { LastRun } from '../result.ts'
import type { Position, SchedulerStore, TaskRecord } from './store.ts'

/** For one process. It forgets everything at a restart. */
export class MemoryStore implements SchedulerStore {
  readonly #records = new Map<string, TaskRecord>()

  async all(): Promise<TaskRecord[]> {
    return [...this.#records.values()]
  }

  async add(name: string, position: Position): Promise<void> {
    if (!this.#records.has(name)) this.#records.set(name, { name, ...position, lastRun: null })
  }

  async claim(name: string, position: Position): Promise<boolean> {
    return this.#update(name, position, ({ claimed }) => claimed < position.claimed)
  }

  async reset(name: string, claimed: number, position: Position): Promise<void> {
    this.#update(name, position, (record) => record.claimed === claimed)
  }

  async record(name: string, run: LastRun): Promise<void> {
    this.#update(name, { lastRun: run }, ({ lastRun }) => !lastRun || lastRun.startedAt <= run.startedAt)
  }

  #update(name: string, changes: Partial<TaskRecord>, condition: (record: TaskRecord) => boolean): boolean {
    const record = this.#records.get(name)
    if (!record || !condition(record)) return false
    this.#records.set(name, { ...record, ...changes })
    return true
  }
}
