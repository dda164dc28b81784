import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  // The key of an upload.
  await db.schema.alterTable('users', (table) => table.string('avatar'))
}

export async function down(db: Knex): Promise<void> {
  await db.schema.alterTable('users', (table) => table.dropColumn('avatar'))
}
