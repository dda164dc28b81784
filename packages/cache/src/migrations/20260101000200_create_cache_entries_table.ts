import { driverOf, type Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  // With SQLite the table is in a file of its own, where the store creates it.
  if (driverOf(db) === 'sqlite') return
  await db.schema.createTable('cache_entries', (table) => {
    table.string('area', 32).notNullable()
    table.string('id', 128).notNullable()
    table.text('value').notNullable()
    table.string('revision', 36).notNullable()
    table.bigInteger('expires_at').notNullable().index()
    table.primary(['area', 'id'])
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTableIfExists('cache_entries')
}
