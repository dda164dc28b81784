import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('users', (table) => {
    table.increments('id')
    table.string('uuid', 36).notNullable().unique()
    table.string('name', 100).notNullable()
    // An account made through an outside provider may have no address and no password.
    table.string('email', 254).unique()
    table.datetime('email_verified_at')
    table.string('password')
    table.json('roles').notNullable()
    table.string('locale', 35)
    table.datetime('last_login_at')
    table.timestamps()
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('users')
}
