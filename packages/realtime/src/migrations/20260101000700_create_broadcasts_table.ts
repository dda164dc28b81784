import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('broadcasts', (table) => {
    table.bigIncrements('id')
    table.text('payload', 'mediumtext').notNullable()
    table.bigInteger('created_at').notNullable().index()
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('broadcasts')
}
