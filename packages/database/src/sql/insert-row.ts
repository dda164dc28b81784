import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { driverOf } from './client.ts'
import { columnTypes, identityOf } from './columns.ts'
import { comparable } from './comparable.ts'

type Values = Record<string, unknown>

const returning = new WeakMap<object, boolean>()

/** Inserts a row and resolves to it as stored, with its new key and defaults. */
export async function insertRow<Row extends object = Record<string, unknown>>(
  db: Knex,
  table: string,
  values: Record<string, unknown>,
  key = 'id',
): Promise<Row> {
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
  let row: unknown
  if (driverOf(db) !== 'mysql') [row] = await db(table).insert(given).returning('*')
  else if (await hasReturning(db))
    row = (await db.raw<unknown[][]>('? returning *', [db(table).insert(given)]))[0]?.[0]
  else row = await insertThenRead(db, table, given, key)
  if (row) return row as Row
  throw new AtomicError(
    `The new row of ${table} cannot be read back: a trigger skipped it or changed its ${key}. Insert it with db('${table}').insert().`,
  )
}

/** For MySQL itself, which has no `returning`, and reports a new key only if it is an auto-increment. */
export async function insertThenRead(db: Knex, table: string, values: Values, key: string): Promise<unknown> {
  const counted = (await columnTypes(db, table)).get(key)?.autoIncrement
  if (!counted && values[key] == null) {
    throw new AtomicError(
      `MySQL cannot say which ${key} it gives a new row of ${table}, so nothing was inserted. Set ${key} yourself, or give the model keyType = 'uuid'.`,
    )
  }
  const [id] = await db(table).insert(values)
  const query = db(table).first()
  // An auto-increment column takes 0 and null as a request for the next number.
  return query.where(key, comparable(query, counted && !Number(values[key]) ? id : values[key]))
}

/** MariaDB has had it since 10.5. */
async function hasReturning(db: Knex): Promise<boolean> {
  if (!returning.has(identityOf(db))) {
    const { version } = (await db.first(db.raw('version() as version'))) as { version: string }
    const [, major, minor] = /^(\d+)\.(\d+).*mariadb/i.exec(version) ?? []
    returning.set(identityOf(db), Number(major) * 100 + Number(minor) >= 1005)
  }
  return returning.get(identityOf(db)) as boolean
}
