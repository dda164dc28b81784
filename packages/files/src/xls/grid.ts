import { tooManyCells } from './refusals.ts'
import { CellError, type Cell, type Sheet, type WorkbookOptions } from './workbook.ts'

export interface SparseSheet extends Omit<Sheet, 'rows'> {
  /** Four items for each cell: row, column, kind and value. The kinds that need converting are `d` and `e`. */
  cells: (string | number | boolean)[]
}

type Options = Pick<WorkbookOptions, 'values' | 'fillMerged'> & { maxCells: number; date1904: boolean }

const DAY = 86_400_000
const LAST_DAY = 2_958_465
const ERRORS: Record<string, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
  43: '#GETTING_DATA',
}

/** Lays each sheet's cells out as rows, after checking that the rectangles fit the limit together. */
export function toSheets(sheets: SparseSheet[], options: Options): Sheet[] {
  let budget = options.maxCells
  const spend = (count: number): void => {
    if ((budget -= count) < 0) throw tooManyCells(options.maxCells)
  }
  return sheets.map(({ cells, ...sheet }) => {
    const filled = options.fillMerged ? sheet.merges : []
    let height = filled.reduce((most, { lastRow }) => Math.max(most, lastRow + 1), 0)
    let width = filled.reduce((most, { lastColumn }) => Math.max(most, lastColumn + 1), 0)
    for (let at = 0; at < cells.length; at += 4) {
      height = Math.max(height, (cells[at] as number) + 1)
      width = Math.max(width, (cells[at + 1] as number) + 1)
    }
    // Ranges may overlap, so filling them can be more work than the rectangle.
    const merged = filled.reduce(
      (sum, m) => sum + Math.abs((m.lastRow - m.firstRow + 1) * (m.lastColumn - m.firstColumn + 1)),
      0,
    )
    spend(Math.max(height * width, merged))

    const rows = Array.from({ length: height }, () => Array<Cell>(width).fill(null))
    for (let at = 0; at < cells.length; at += 4) {
      rows[cells[at] as number]![cells[at + 1] as number] = cellOf(
        cells[at + 2] as string,
        cells[at + 3]!,
        options,
      )
    }
    for (const { firstRow, lastRow, firstColumn, lastColumn } of filled) {
      const value = rows[firstRow]?.[firstColumn] ?? null
      for (const row of rows.slice(firstRow, lastRow + 1)) row.fill(value, firstColumn, lastColumn + 1)
    }
    return { ...sheet, rows }
  })
}

function cellOf(kind: string, value: string | number | boolean, { values, date1904 }: Options): Cell {
  const error = kind === 'e' ? new CellError(ERRORS[String(value)] ?? String(value ?? '#N/A')) : undefined
  if (values === 'text') return String(error ?? value)
  return error ?? (kind === 'd' && values !== 'raw' ? dateOf(value as number, date1904) : value)
}

function dateOf(serial: number, date1904: boolean): Cell {
  if (!date1904 && serial < 0) return serial
  if (Math.abs(serial) >= LAST_DAY + 1) return serial
  // Excel counts a 29 February 1900 that never was. No Date can stand for it.
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30)
  const date = new Date(epoch + Math.round(serial * DAY))
  return !date1904 && Math.floor(serial) === 60 ? `1900-02-29 ${date.toISOString().slice(11, 19)}` : date
}
