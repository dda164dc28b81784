import type { Knex } from '@atomicjs/database'

export const TABLE = 'cache_entries'

export async function createTable(db: Knex): Promise<void> {
  await db.schema.createTable(TABLE, (table) => {
    table.string('area', 32).notNullable()
    table.string('id', 128).notNullable()
    table.text('value').notNullable()
    table.string('revision', 36).notNullable()
    table.bigInteger('expires_at').notNullable().index()
    table.primary(['area', 'id'])
  })
}
