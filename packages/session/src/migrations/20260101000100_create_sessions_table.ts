import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('sessions', (table) => {
    table.string('id', 64).primary()
    table.string('user_id', 191).nullable().index()
    table.text('payload', 'mediumtext').notNullable()
    table.integer('revision').notNullable()
    table.bigInteger('expires_at').notNullable().index()
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('sessions')
}
