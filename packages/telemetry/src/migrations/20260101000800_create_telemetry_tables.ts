import type { Knex } from '@atomicjs/database'

// Times are milliseconds since 1970. Each `detail` is JSON with a version, `v`.
export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('telemetry_series', (table) => {
    table.string('kind', 8).notNullable()
    table.integer('span').notNullable()
    table.bigInteger('at').notNullable()
    table.string('name', 191).notNullable()
    for (const column of ['total', 'client_errors', 'server_errors', 'micros'])
      table.bigInteger(column).notNullable()
    for (let bucket = 0; bucket < 14; bucket++) table.bigInteger(`b${bucket}`).notNullable()
    table.primary(['kind', 'span', 'at', 'name'])
  })
  await db.schema.createTable('telemetry_errors', (table) => {
    table.string('id', 16).primary()
    table.bigInteger('total').notNullable()
    table.bigInteger('first_at').notNullable()
    table.bigInteger('last_at').notNullable().index()
    table.text('summary').notNullable()
    table.text('detail').notNullable()
  })
  await db.schema.createTable('telemetry_events', (table) => {
    table.bigIncrements('id')
    table.string('name', 100).notNullable()
    table.bigInteger('at').notNullable()
    table.text('detail').notNullable()
    table.index(['name', 'id'])
  })
  await db.schema.createTable('telemetry_processes', (table) => {
    table.string('id', 36).primary()
    table.bigInteger('batch').notNullable()
    table.bigInteger('seen_at').notNullable()
    table.text('detail').nullable()
  })
  await db.schema.createTable('maintenance', (table) => {
    table.integer('id').primary()
    table.text('detail').notNullable()
  })
}

export async function down(db: Knex): Promise<void> {
  for (const table of ['series', 'errors', 'events', 'processes'])
    await db.schema.dropTable(`telemetry_${table}`)
  await db.schema.dropTable('maintenance')
}
