import type { Knex } from 'knex'

export interface Entry {
  name: string
  batch: number
  /** `partial` from the moment a change may have been committed until the migration has finished. */
  status: 'applied' | 'partial'
}

export const LEDGER_TABLE = 'migrations'

/** The table that records which migrations have run. */
export class Ledger {
  readonly #db: Knex

  constructor(db: Knex) {
    this.#db = db
  }

  async create(): Promise<boolean> {
    if (await this.#db.schema.hasTable(LEDGER_TABLE)) return false
    await this.#db.transaction(() =>
      this.#db.schema.createTable(LEDGER_TABLE, (table) => {
        table.increments('id')
        table.string('name').notNullable().unique()
        table.integer('batch').notNullable()
        table.string('status', 16).notNullable()
        table.datetime('migrated_at').notNullable()
      }),
    )
    return true
  }

  /** In the order they ran. */
  async entries(): Promise<Entry[]> {
    return (await this.#db.schema.hasTable(LEDGER_TABLE)) ? this.#db<Entry>(LEDGER_TABLE).orderBy('id') : []
  }

  async set(name: string, batch: number, status: Entry['status'] | 'pending'): Promise<void> {
    const table = this.#db(LEDGER_TABLE)
    if (status === 'pending') await table.where({ name }).delete()
    else
      await table
        .insert({ name, batch, status, migrated_at: new Date() })
        .onConflict('name')
        .merge(['status'])
  }

  async isPartial(name: string): Promise<boolean> {
    return (await this.#db(LEDGER_TABLE).where({ name, status: 'partial' }).first()) !== undefined
  }
}
