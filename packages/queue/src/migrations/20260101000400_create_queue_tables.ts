import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('queue_jobs', (table) => {
    table.string('id', 36).primary()
    table.string('queue', 64).notNullable()
    table.string('state', 16).notNullable()
    // The negated priority while the job is due, and 0 otherwise.
    table.smallint('turn').notNullable()
    // When the job is due, when its lease ends, or when it finished.
    table.bigInteger('at').notNullable()
    table.string('name', 100).notNullable()
    table.smallint('priority').notNullable()
    table.string('dedupe', 43).nullable().unique()
    table.string('token', 36).nullable()
    table.string('worker', 100).nullable()
    table.bigInteger('started_at').nullable()
    table.bigInteger('cancel_requested_at').nullable()
    table.text('progress').nullable()
    table.text('history').nullable()
    table.text('result').nullable()
    table.text('payload').notNullable()
    // Every write pays for every index, so this one serves claims, delays, leases, counts and pruning.
    table.index(['state', 'queue', 'turn', 'at', 'id'])
  })
  await db.schema.createTable('queue_workers', (table) => {
    table.string('id', 100).primary()
    table.text('report').notNullable()
    table.bigInteger('expires_at').notNullable()
  })
  await db.schema.createTable('queue_outbox', (table) => {
    table.string('id', 36).primary()
    table.string('dedupe', 43).nullable()
    table.bigInteger('created_at').notNullable()
    table.text('job').notNullable()
  })
}

export async function down(db: Knex): Promise<void> {
  for (const table of ['queue_outbox', 'queue_workers', 'queue_jobs']) await db.schema.dropTable(table)
}
