import type { Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { LEDGER_TABLE } from '../migrator/ledger.ts'
import { countRows, listReferences, listTables, type Reference } from '../sql/catalog.ts'

/** Empties tables, all or nothing. Ids are not reused: an old session must not come to mean a new user. */
export async function truncate(db: Knex, names: string[], terminal: Terminal, force: boolean): Promise<void> {
  const tables = [...new Set(names)]
  const known = await listTables(db)
  const unknown = tables.find((table) => !known.includes(table))
  if (unknown !== undefined)
    throw new AtomicError(`There is no table ${unknown}. See db/tables for the names.`)
  if (tables.includes(LEDGER_TABLE)) {
    throw new AtomicError(
      `Emptying ${LEDGER_TABLE} would make every migration run again. Use migrations/rollback.`,
    )
  }

  const references = (await listReferences(db)).filter(
    ({ table, parent }) => tables.includes(parent) && table !== parent,
  )
  for (const { table, column, parent } of references) {
    if (tables.includes(table) || !(await db(table).whereNotNull(column).first(column))) continue
    throw new AtomicError(
      `Rows of ${table} refer to ${parent}, and would be lost or changed. Name ${table} too, to empty both.`,
    )
  }

  const counts = await Promise.all(tables.map(async (table) => `${table} (${await countRows(db(table))})`))
  await terminal.confirm(`Delete every row of ${counts.join(', ')}?`, force)
  await db.transaction(async () => {
    for (const table of childrenFirst(tables, references)) await db(table).delete()
  })
  terminal.line(`Emptied ${counts.join(', ')}`)
}

function childrenFirst(tables: string[], references: Reference[]): string[] {
  const free = tables.filter(
    (name) => !references.some(({ table, parent }) => parent === name && tables.includes(table)),
  )
  if (free.length === 0) return tables
  return [
    ...free,
    ...childrenFirst(
      tables.filter((name) => !free.includes(name)),
      references,
    ),
  ]
}
