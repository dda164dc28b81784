import { types } from 'node:util'
import { ValidationError, type FieldIssue } from '@atomicjs/errors'
import { findIssues } from '../validation/check-rules.ts'
import { JSON_CAST } from './casts.ts'
import { isNative, needsColumnType } from './column-values.ts'
import { INVALID } from './field-errors.ts'
import type { Model } from './model.ts'
import type { RecordState } from './table.ts'
import type { Row } from './row.ts'

// With one of these rules an empty string is stored as null: it is no valid value, or two of them would clash.
const NEVER_BLANK = new Set('integer number min max boolean date after uuidV4 enum exists unique'.split(' '))

/** Casts what was assigned, then checks the rules: all of them for a new record, and those a change touches for a saved one. */
export async function validateRecord(record: Model, state: RecordState): Promise<void> {
  const { table, stored } = state
  const issues = await castChanges(record, state)
  await record.beforeValidate?.()
  clearBlanks(record, state)
  const changes = table.changes(record, state)
  const rules = Object.entries(table.model.rules)
    .filter(([field]) => !issues.some((issue) => issue.field === field))
    .map(([field, list]) => {
      const changed = !stored || field in changes
      return [
        field,
        changed
          ? list
          : list.filter(({ watch }) => field in stored && watch?.some((other) => other in changes)),
      ] as const
    })
  const place = { db: table.registry.db, table: table.model.table, self: stored && table.identity(state) }
  issues.push(...(await findIssues(record, Object.fromEntries(rules), place)))
  if (issues.length > 0) throw new ValidationError(issues)
}

async function castChanges(record: Model, state: RecordState): Promise<FieldIssue[]> {
  const issues: FieldIssue[] = []
  for (const [field, value] of Object.entries(state.table.changes(record, state))) {
    const cast = state.table.casts.get(field)
    const fitsColumn = async (): Promise<boolean> =>
      needsColumnType(state.table.registry.db, [value]) &&
      isNative((await state.table.columnTypes()).get(field), value, isSingle)
    if (cast?.accept) {
      // An empty form field means no value.
      const accepted = value === null || value === '' ? null : cast.accept(value)
      if (accepted !== undefined) (record as unknown as Row)[field] = accepted
      // An instant may be infinite.
      else if (typeof value !== 'number' || !(await fitsColumn()))
        issues.push({ field, message: cast.message as string })
    } else if (cast === JSON_CAST ? !isEncodable(value) : !cast && !isSingle(value)) {
      if (cast || !(await fitsColumn())) issues.push({ field, message: INVALID })
    }
  }
  return issues
}

/** Rules let an empty form field pass as missing, so it must be stored as missing too. */
function clearBlanks(record: Model, { table, stored }: RecordState): void {
  const data = record as unknown as Row
  for (const [field, rules] of Object.entries(table.model.rules)) {
    if (data[field] !== '' || stored?.[field] === '') continue
    const isChoice = rules.some((rule) => rule.name === 'enum' && rule.test('', { field, data }) === true)
    if (!isChoice && rules.some(({ name }) => NEVER_BLANK.has(name))) data[field] = null
  }
}

/** A request can send a list or an object where text is expected. */
function isSingle(value: unknown): boolean {
  if (typeof value === 'string') return !value.includes('\0')
  if (typeof value === 'number') return Number.isFinite(value)
  if (types.isDate(value)) return !Number.isNaN(value.getTime())
  return typeof value !== 'object' || value === null || ArrayBuffer.isView(value)
}

function isEncodable(value: unknown): boolean {
  try {
    JSON.stringify(value)
    return true
  } catch {
    return false
  }
}
