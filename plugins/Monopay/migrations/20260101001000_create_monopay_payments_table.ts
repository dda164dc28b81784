import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('monopay_payments', (table) => {
    table.increments('id')
    table.string('invoice_id', 128).notNullable().unique()
    table.string('reference').index()
    table.string('payment_type', 16).notNullable()
    table.string('status', 16).notNullable()
    table.bigInteger('amount').notNullable()
    table.bigInteger('final_amount')
    table.integer('ccy').notNullable()
    table.text('page_url').notNullable()
    table.text('failure_reason')
    table.text('err_code')
    table.datetime('paid_at')
    table.datetime('modified_at')
    table.datetime('expires_at').notNullable()
    table.datetime('check_at').index()
    table.datetime('watch_until')
    table.datetime('created_at').notNullable()
    table.datetime('updated_at').notNullable()
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('monopay_payments')
}
