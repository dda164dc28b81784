import { textOf } from '../cell-text.ts'
import { findHeader, isBlank } from '../csv/title.ts'
import type { Cell } from './workbook.ts'

const SAMPLE_ROWS = 200

/** A sheet's table without its title, its blank rows and the empty columns beside it. `headerLine` counts from 1. */
export function findTable(grid: Cell[][], headerLine?: number): { title: string[]; rows: Cell[][] } {
  const sample = withoutMargins(grid.slice(0, SAMPLE_ROWS)).map((row) => row.map(textOf))
  const start = headerLine ? headerLine - 1 : findHeader(sample)
  const title = sample.slice(0, start).map((row) => row.filter(Boolean).join(' '))
  const rows = grid.slice(start).filter((row) => !isBlank(row.map(textOf)))
  return { title: title.filter(Boolean), rows: withoutMargins(rows) }
}

function withoutMargins(rows: Cell[][]): Cell[][] {
  const used = (rows[0] ?? []).map((_, column) => rows.some((row) => (row[column] ?? '') !== ''))
  const [first, last] = [used.indexOf(true), used.lastIndexOf(true)]
  return rows.map((row) => row.slice(first, last + 1))
}
