import { types } from 'node:util'
import { AtomicError, HttpError } from '@atomicjs/errors'

/** Refuses what one database would reject and another would silently change. */
export function checkBinding(value: unknown): unknown {
  if (typeof value === 'string') {
    if (value.includes('\0')) throw new HttpError(400, 'Text cannot contain a NUL character.')
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw badValue(`A query was given ${value}. Check the number first.`)
  } else if (types.isDate(value) && Number.isNaN(value.getTime())) {
    throw badValue('A query was given an invalid Date. Check the date first.')
  }
  return value
}

/** Such values mostly come from a request, so it gets a 400, whose page does not show this message. */
export function badValue(message: string): AtomicError {
  return Object.assign(new AtomicError(message), { status: 400 })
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
  return toJson(value)
}

export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value)
  } catch (error) {
    // Checked by name, because the error may come from another realm.
    throw (error as Error).name === 'RangeError'
      ? badValue('A query was given JSON that is nested too deeply.')
      : error
  }
}

/** Other tools keep small numbers in the type that a boolean has, so only 0 and 1 are read as one. */
export function flag(number: number): boolean | number {
  return number === 0 || number === 1 ? number === 1 : number
}

/** What old MySQL tables, and copies of them, hold for no date. */
export function isZeroDate(text: string): boolean {
  return text.startsWith('0000-00-00')
}

/** A number when that loses nothing, and otherwise the digits as they are. */
export function exactNumber(digits: string): number | string {
  const number = Number(digits)
  const trimmed = digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === trimmed ? number : digits
}

/** Reads a date and time that names no zone as UTC. Text that names no real instant is left as it is. */
export function utcInstant(text: string): Date | string | null {
  if (isZeroDate(text)) return null
  const date = new Date(/^\S+[ T][\d:.]+$/.test(text) ? `${text.replace(' ', 'T')}Z` : text)
  return Number.isNaN(date.getTime()) || !isRealDay(text) ? text : date
}

/** JavaScript would take 30 February for 2 March, and nearly any text with a number in it for some date. */
function isRealDay(text: string): boolean {
  const day = /^\d{4}-\d\d-(\d\d)(?!.* BC$)/.exec(text)
  if (!day) return /\d\d:\d\d.*(GMT|UTC)/.test(text)
  return Number(day[1]) < 29 || new Date(day[0]).getUTCDate() === Number(day[1])
}
