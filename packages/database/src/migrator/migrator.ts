import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { discover, type MigrationSource } from './discover.ts'
import { Ledger, type Entry } from './ledger.ts'
import { withMigrationLock, type LockOptions } from './lock.ts'
import { loadStep, recovery, runStep, type Step } from './run-migration.ts'

export interface MigrationStatus {
  name: string
  /** `app`, a plugin's name, or null when the file is gone. */
  source: string | null
  status: 'applied' | 'pending' | 'partial'
  batch: number | null
}

interface RunOptions extends LockOptions {
  /** Called as each migration finishes. */
  onDone?: (name: string) => void
}

interface RollbackOptions extends RunOptions {
  /** This many migrations, whatever their batches. */
  steps?: number
  /** This batch instead of the last. */
  batch?: number
  /** Given the names first, and stops the rollback by throwing. */
  confirm?: (names: string[]) => unknown
}

/** Applies and reverts migrations, one migrator at a time, recording them in the `migrations` table. */
export class Migrator {
  readonly #db: Knex
  readonly #sources: readonly MigrationSource[]
  readonly #ledger: Ledger

  /** `db` is `app.db`, or the `sql` of a `Connections`. */
  constructor({ db, sources }: { db: Knex; sources: readonly MigrationSource[] }) {
    this.#db = db
    this.#sources = sources
    this.#ledger = new Ledger(db)
  }

  /** Creates the `migrations` table, and says whether it had to. */
  init(): Promise<boolean> {
    return withMigrationLock(this.#db, {}, () => this.#ledger.create())
  }

  /** Applies what is pending as one batch, and resolves to the names. */
  migrate(options: RunOptions = {}): Promise<string[]> {
    return withMigrationLock(this.#db, options, async (confirmLock) => {
      await this.#ledger.create()
      const entries = await this.#settledEntries()
      const applied = new Set(entries.map(({ name }) => name))
      const batch = lastBatch(entries) + 1
      const pending = discover(this.#sources).filter(({ name }) => !applied.has(name))
      return this.#run(
        await Promise.all(pending.map((file) => loadStep(file, 'up', batch))),
        options,
        confirmLock,
      )
    })
  }

  /** Reverts the last batch, newest first, and resolves to the names. */
  rollback(options: RollbackOptions = {}): Promise<string[]> {
    return withMigrationLock(this.#db, options, async (confirmLock) => {
      const files = new Map(discover(this.#sources).map((file) => [file.name, file]))
      const steps: Step[] = []
      for (const { name, batch } of choose(await this.#settledEntries(), options)) {
        const file = files.get(name)
        if (!file) {
          throw new AtomicError(
            `The file of the migration ${name} is gone, so nothing was rolled back. Restore it or enable its plugin; ` +
              `to forget it, run: atomic migrations/resolve ${name} --as pending`,
          )
        }
        steps.push(await loadStep(file, 'down', batch))
      }
      if (steps.length > 0) await options.confirm?.(steps.map(({ name }) => name))
      return this.#run(steps, options, confirmLock)
    })
  }

  /** What has run, in order, and then what is pending. */
  async status(): Promise<MigrationStatus[]> {
    const sources = new Map(discover(this.#sources).map(({ name, source }) => [name, source]))
    const entries = new Map((await this.#ledger.entries()).map((entry) => [entry.name, entry]))
    return [...new Set([...entries.keys(), ...sources.keys()])].map((name) => ({
      name,
      source: sources.get(name) ?? null,
      status: entries.get(name)?.status ?? 'pending',
      batch: entries.get(name)?.batch ?? null,
    }))
  }

  /** Records a migration's status without running it, after its changes were made or removed by hand. */
  resolve(name: string, status: 'applied' | 'pending'): Promise<void> {
    return withMigrationLock(this.#db, {}, async () => {
      if (!(await this.status()).some((migration) => migration.name === name)) {
        throw new AtomicError(`There is no migration ${name}. Copy its name from migrations/status.`)
      }
      await this.#ledger.create()
      await this.#ledger.set(name, lastBatch(await this.#ledger.entries()) + 1, status)
    })
  }

  async #run(steps: Step[], { onDone }: RunOptions, confirmLock: () => unknown): Promise<string[]> {
    for (const step of steps) {
      await runStep(this.#db, step, confirmLock)
      onDone?.(step.name)
    }
    return steps.map(({ name }) => name)
  }

  async #settledEntries(): Promise<Entry[]> {
    const entries = await this.#ledger.entries()
    const partial = entries.find(({ status }) => status === 'partial')
    if (!partial) return entries
    throw new AtomicError(
      `The migration ${partial.name} is partly applied: it failed or was killed midway.\n${recovery(partial.name)}`,
    )
  }
}

function lastBatch(entries: Entry[]): number {
  return Math.max(0, ...entries.map(({ batch }) => batch))
}

function choose(entries: Entry[], { steps, batch }: RollbackOptions): Entry[] {
  if (steps !== undefined && batch !== undefined)
    throw new AtomicError('Roll back by steps or by batch, not both.')
  if (steps !== undefined) {
    if (Number.isInteger(steps) && steps > 0) return entries.slice(-steps).reverse()
    throw new AtomicError(`The number of steps is ${steps}. It must be a whole number of 1 or more.`)
  }
  const wanted = batch ?? lastBatch(entries)
  const chosen = entries.filter((entry) => entry.batch === wanted).reverse()
  if (chosen.length > 0 || batch === undefined) return chosen
  throw new AtomicError(`There is no batch ${batch}. See migrations/status for the batches.`)
}
