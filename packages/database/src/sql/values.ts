import { types } from 'node:util'
import { AtomicError, HttpError } from '@atomicjs/errors'

/** Refuses what one database would reject and another would silently change. */
export function checkBinding(value: unknown): unknown {
  if (typeof value === 'string') {
    if (value.includes('\0')) throw new HttpError(400, 'Text cannot contain a NUL character.')
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new AtomicError(`A query was given ${value}. Check the number first.`)
  } else if (types.isDate(value) && Number.isNaN(value.getTime())) {
    throw new AtomicError('A query was given an invalid Date. Check the date first.')
  }
  return value
}

/** Instants in UTC, bytes as a Buffer, and any other object as JSON, never as a fragment of SQL. */
export function encodeObject(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // The form of CURRENT_TIMESTAMP, so that on SQLite, which compares text, the two compare rightly.
  if (types.isDate(value))
    return value
      .toISOString()
      .replace('T', ' ')
      .replace(/(\.000)?Z$/, '')
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  return JSON.stringify(value)
}

/** A number when that loses nothing, and otherwise the digits as they are. */
export function exactNumber(digits: string): number | string {
  const number = Number(digits)
  const trimmed = digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === trimmed ? number : digits
}

/** Reads a date and time that names no zone as UTC. */
export function utcInstant(text: string): Date | string {
  const date = new Date(/^\S+[ T][\d:.]+$/.test(text) ? `${text.replace(' ', 'T')}Z` : text)
  return Number.isNaN(date.getTime()) ? text : date
}
