import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('scheduled_tasks', (table) => {
    table.string('name', 191).primary()
    table.text('schedule').notNullable()
    table.bigInteger('claimed_until').notNullable()
    table.bigInteger('next_run_at').notNullable()
    table.bigInteger('last_started_at').notNullable()
    table.text('last_result').nullable()
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('scheduled_tasks')
}
