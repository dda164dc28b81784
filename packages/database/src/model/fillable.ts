import { AtomicError, HttpError } from '@atomicjs/errors'
import type { Table } from './table.ts'
import type { Row } from './row.ts'

/** The part of some input that a model lets visitors set. */
export function fillableOf({ model: { name, fillable }, registry }: Table, input: unknown): Row {
  if (input == null) return {}
  if (typeof input !== 'object' || Array.isArray(input)) throw new HttpError(400, 'Send an object of fields.')
  if (fillable.length === 0 && Object.keys(input).length > 0) {
    throw new AtomicError(
      `${name} has no fillable fields. List those that visitors may set in "static fillable", and pass the others as the second argument.`,
    )
  }
  // Names such as _csrf and _method are never meant for the model.
  const ignored = registry.ignored
    ? Object.keys(input).filter((field) => !fillable.includes(field) && field[0] !== '_')
    : []
  if (ignored.length > 0) registry.ignored?.(name, ignored.slice(0, 20))
  return Object.fromEntries(
    Object.entries(input).filter(([field, value]) => fillable.includes(field) && value !== undefined),
  )
}
