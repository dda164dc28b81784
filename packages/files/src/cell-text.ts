import { types } from 'node:util'

/** Rows to write, from a list, a generator or a stream. */
export type Rows = Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>

const NUMBER = /^[-+−(]?\p{Sc}?\s?[-−]?(\d[\d.,'\s]*|[.,]\d+)(e[-+]?\d+)?\s?[%\p{Sc}]?\)?$/iu

/** Nothing for null and undefined, ISO 8601 for a date, and JSON for other objects. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined) return ''
  // This gives the same text as String(), which keeps each result in a V8 cache and so uses far more memory.
  if (Number.isFinite(value)) return JSON.stringify(value)
  if (typeof value !== 'object') return String(value as number)
  if (types.isDate(value)) return value.toJSON() ?? ''
  const json = JSON.stringify(value)
  return json.startsWith('"') ? (JSON.parse(json) as string) : json
}

/** Whether people would read it as an amount, such as `-1.5`, `1 234,50 €` or `12%`. */
export function looksNumeric(text: string): boolean {
  return text.length <= 40 && NUMBER.test(text.trim())
}
