import { pathToFileURL } from 'node:url'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { discover, type MigrationFile, type MigrationSource } from './discover.ts'

export interface MigrationStatus {
  name: string
  /** `app`, a plugin's name, or null when the file is gone. */
  source: string | null
  status: 'applied' | 'pending'
  batch: number | null
}

interface Entry {
  name: string
  batch: number
}

/** Applies and reverts migrations, recording them in the `migrations` table. */
export class Migrator {
  readonly #db: Knex
  readonly #sources: readonly MigrationSource[]

  constructor({ db, sources }: { db: Knex; sources: readonly MigrationSource[] }) {
    this.#db = db
    this.#sources = sources
  }

  /** Creates the `migrations` table, and says whether it had to. */
  init(): Promise<boolean> {
    return this.#db.transaction(async (db) => {
      if (await db.schema.hasTable('migrations')) return false
      await db.schema.createTable('migrations', (table) => {
        table.increments('id')
        table.string('name').notNullable().unique()
        table.integer('batch').notNullable()
        table.string('status', 16).notNullable()
        table.datetime('migrated_at').notNullable()
      })
      return true
    })
  }

  /** Applies what is pending as one batch, and resolves to the names. */
  async migrate(): Promise<string[]> {
    await this.init()
    const entries = await this.#entries()
    const batch = Math.max(0, ...entries.map((entry) => entry.batch)) + 1
    const pending = discover(this.#sources).filter(({ name }) => !entries.some((e) => e.name === name))
    for (const migration of pending) {
      await this.#run(migration, 'up', (db) =>
        db('migrations').insert({ name: migration.name, batch, status: 'applied', migrated_at: new Date() }),
      )
    }
    return pending.map(({ name }) => name)
  }

  /** Reverts the last batch, newest first, and resolves to the names. */
  async rollback(): Promise<string[]> {
    const entries = (await this.#entries()).reverse()
    const names = entries.filter(({ batch }) => batch === entries[0]?.batch).map(({ name }) => name)
    const files = discover(this.#sources)
    const migrations = names.map((name) => {
      const migration = files.find((file) => file.name === name)
      if (migration) return migration
      throw new AtomicError(`The file of the migration ${name} is gone. Restore it, or enable its plugin.`)
    })
    for (const migration of migrations) {
      await this.#run(migration, 'down', (db) => db('migrations').where({ name: migration.name }).delete())
    }
    return names
  }

  async status(): Promise<MigrationStatus[]> {
    const files = new Map(discover(this.#sources).map((file) => [file.name, file.source]))
    const batches = new Map((await this.#entries()).map((entry) => [entry.name, entry.batch]))
    return [...new Set([...batches.keys(), ...files.keys()])].map((name) => ({
      name,
      source: files.get(name) ?? null,
      status: batches.has(name) ? 'applied' : 'pending',
      batch: batches.get(name) ?? null,
    }))
  }

  async #entries(): Promise<Entry[]> {
    return (await this.#db.schema.hasTable('migrations')) ? this.#db<Entry>('migrations').orderBy('id') : []
  }

  async #run(
    { name, file }: MigrationFile,
    direction: 'up' | 'down',
    record: (db: Knex) => unknown,
  ): Promise<void> {
    try {
      const step = ((await import(pathToFileURL(file).href)) as Record<string, unknown>)[direction]
      if (typeof step !== 'function') throw new Error(`it exports no ${direction}(db) function`)
      const work = async (db: Knex): Promise<void> => {
        await step(db)
        await record(db)
      }
      // With foreign keys on, rebuilding a SQLite table would delete the rows that cascade from it.
      await this.#db.transaction(work, { enforceForeignCheck: false })
    } catch (cause) {
      throw new AtomicError(`The migration ${name} failed and changed nothing: ${(cause as Error).message}`, {
        cause,
      })
    }
  }
}
