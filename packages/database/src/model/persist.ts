import { insertRow } from '../sql/insert-row.ts'
import { asFieldError } from './field-errors.ts'
import type { Model } from './model.ts'
import { RecordNotFoundError } from './not-found-error.ts'
import type { RecordState } from './table.ts'
import type { Row } from './row.ts'
import { validateRecord } from './validate-record.ts'

const HOOKS = {
  saving: 'beforeSave',
  creating: 'beforeCreate',
  updating: 'beforeUpdate',
  deleting: 'beforeDelete',
  created: 'afterCreate',
  updated: 'afterUpdate',
  saved: 'afterSave',
  deleted: 'afterDelete',
} as const

export async function saveRecord(record: Model, state: RecordState): Promise<void> {
  const creating = !state.stored
  await validateRecord(record, state)
  if (!creating && Object.keys(state.table.changes(record, state)).length === 0) return

  const entered: Row = Object.fromEntries(Object.entries(record))
  try {
    await runHook(record, state, 'saving')
    await runHook(record, state, creating ? 'creating' : 'updating')
    await (creating ? insert(record, state) : update(record, state))
  } catch (error) {
    // Undoes what the hooks did, so that a second attempt does not, say, hash a password twice.
    for (const name of Object.keys(record)) (record as unknown as Row)[name] = entered[name]
    throw error
  }
  await runHook(record, state, creating ? 'created' : 'updated')
  await runHook(record, state, 'saved')
}

export async function deleteRecord(record: Model, state: RecordState): Promise<void> {
  const identity = state.table.identity(state)
  await runHook(record, state, 'deleting')
  const deleted = await state.table.query().where(identity).delete()
  state.stored = undefined
  if (deleted > 0) await runHook(record, state, 'deleted')
}

async function insert(record: Model, state: RecordState): Promise<void> {
  const { table } = state
  const { table: name, primaryKey, keyType, timestamps } = table.model
  const values = table.changes(record, state)
  if (keyType === 'uuid') values[primaryKey] = await table.uuidFor(values[primaryKey])
  if (timestamps) {
    values.created_at ??= new Date()
    values.updated_at ??= values.created_at
  }
  // In the order in which knex binds the values of an insert.
  const row = await table.toRow(
    Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1))),
  )
  await table.assignRow(
    record,
    state,
    await withFieldErrors(state, row, insertRow(table.registry.db, name, row, primaryKey)),
  )
}

async function update(record: Model, state: RecordState): Promise<void> {
  const { table } = state
  const values = table.changes(record, state)
  if (Object.keys(values).length === 0) return
  const stamp = table.model.timestamps && !values.updated_at ? { updated_at: new Date() } : {}
  // Taken before the query is sent, so that what is assigned while it runs still counts as a change.
  const written = Object.entries({ ...values, ...stamp }).map(([name, value]) => [
    name,
    table.snapshot(name, value),
  ])
  const row = await table.toRow({ ...values, ...stamp })
  const query = table.query().where(table.identity(state)).update(row)
  if ((await withFieldErrors(state, row, query)) === 0) throw new RecordNotFoundError(table.model.name)
  if (table.model.primaryKey in row) state.key = row[table.model.primaryKey]
  Object.assign(record, stamp)
  state.stored = { ...state.stored, ...Object.fromEntries(written) }
}

async function withFieldErrors<T>({ table }: RecordState, row: Row, write: PromiseLike<T>): Promise<T> {
  try {
    return await write
  } catch (error) {
    throw await asFieldError(table, error, row)
  }
}

async function runHook(record: Model, { table }: RecordState, event: keyof typeof HOOKS): Promise<void> {
  await record[HOOKS[event]]?.()
  await table.registry.emit(`model.${table.model.table}.${event}`, record)
}
