import type { Knex } from '@atomicjs/database'

// No foreign keys: the application decides where accounts are kept.
export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('auth_tokens', (table) => {
    table.bigIncrements('id')
    table.string('kind', 32).notNullable()
    table.string('user_uuid', 64).notNullable().index()
    table.string('hash', 64).notNullable().unique()
    table.string('previous_hash', 64).index()
    table.text('data').notNullable()
    table.datetime('created_at', { precision: 3 }).notNullable()
    table.datetime('last_used_at', { precision: 3 })
    table.datetime('expires_at', { precision: 3 }).index()
  })
  await db.schema.createTable('auth_two_factor', (table) => {
    table.string('user_uuid', 64).primary()
    table.text('secret').notNullable()
    table.bigInteger('last_step').notNullable()
    table.datetime('created_at', { precision: 3 }).notNullable()
  })
  await db.schema.createTable('auth_identities', (table) => {
    table.string('provider', 32).notNullable()
    table.string('subject', 255).notNullable()
    table.string('user_uuid', 64).notNullable()
    table.datetime('created_at', { precision: 3 }).notNullable()
    table.primary(['provider', 'subject'])
    table.unique(['user_uuid', 'provider'])
  })
  await db.schema.createTable('auth_audit', (table) => {
    table.bigIncrements('id')
    table.string('event', 64).notNullable()
    table.string('user_uuid', 64).index()
    table.string('actor_uuid', 64).index()
    table.string('ip', 64)
    table.string('user_agent', 255)
    table.text('details').notNullable()
    table.datetime('created_at', { precision: 3 }).notNullable().index()
  })
}

export async function down(db: Knex): Promise<void> {
  for (const table of ['auth_audit', 'auth_identities', 'auth_two_factor', 'auth_tokens']) {
    await db.schema.dropTable(table)
  }
}
