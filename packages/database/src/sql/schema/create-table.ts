import type { Client } from '../client.ts'
import { tableStateOf } from '../knex-internals.ts'
import { prepareKey, type Compile, type TableCallback } from './declared.ts'
import type { Target } from './editor.ts'
import { storedName } from './key-names.ts'
import { withTableChecksApart } from './mysql-table.ts'

/** Knex's `createTable`, with names that the database can take. On MySQL a failure drops the table again. */
export async function createTable(
  client: Client,
  target: Target,
  compile: Compile,
  callback: TableCallback,
): Promise<void> {
  const [create = '', ...rest] = compile((table) => {
    callback.call(table, table)
    const taken: string[] = []
    for (const command of tableStateOf(table).commands)
      taken.push(storedName(prepareKey(client, target, command, taken) ?? '', target.driver))
  })
  const mysql = target.driver === 'mysql'
  await target.run(mysql ? withTableChecksApart(create, target.quote) : create)
  try {
    for (const sql of rest) await target.run(sql)
  } catch (error) {
    if (mysql) await target.undo([`drop table ${target.quoted}`])
    throw error
  }
}
