import { types } from 'node:util'
import { printableLine } from './printable.ts'

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu

/** Lines of aligned columns, the first of them the rows' keys. */
export function formatTable(rows: readonly object[]): string[] {
  const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))]
  const cells = [keys, ...rows.map((row) => keys.map((key) => (row as Record<string, unknown>)[key]))].map(
    (row) => row.map((value) => printableLine(textOf(value))),
  )
  const widths = keys.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), 0),
  )
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell))
  return cells.map((row) => row.map(pad).join('  ').trimEnd())
}

function textOf(value: unknown): string {
  if (value == null) return ''
  if (types.isDate(value)) return value.toJSON() ?? ''
  if (Array.isArray(value)) return value.map(textOf).join(', ')
  return typeof value === 'object' ? toJson(value) : (value as string | number).toString()
}

export function toJson(value: unknown, indent?: number): string {
  const replacer = (_: string, inner: unknown): unknown => (typeof inner === 'bigint' ? String(inner) : inner)
  return JSON.stringify(value ?? null, replacer, indent)
}

function widthOf(text: string): number {
  return Array.from(text.replace(ZERO_WIDTH, '').replace(WIDE, '..')).length
}
