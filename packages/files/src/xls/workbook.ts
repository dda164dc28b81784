/** A formula's failure, such as `#DIV/0!`. It prints and serializes as that code. */
export class CellError {
  constructor(readonly code: string) {}

  toString(): string {
    return this.code
  }

  toJSON(): string {
    return this.code
  }
}

/** Null is an empty cell. A date has no time zone: read it with the `getUTC…` methods. */
export type Cell = string | number | boolean | Date | CellError | null

/** Counted from 0, with both ends included. */
export interface MergedRange {
  firstRow: number
  lastRow: number
  firstColumn: number
  lastColumn: number
}

export interface Sheet {
  name: string
  hidden: boolean
  /** From A1 to the last cell with content. All rows have the same length. */
  rows: Cell[][]
  merges: MergedRange[]
}

export interface Workbook {
  /** What the file really is, whatever its name. `xml` is Excel 2003's. */
  format: 'xls' | 'xlsx' | 'xml' | 'html' | 'csv'
  date1904: boolean
  sheets: Sheet[]
}

export interface WorkbookOptions {
  /** `text` gives each cell as its number format shows it. `raw` leaves dates as serial numbers. */
  values?: 'typed' | 'text' | 'raw'
  /** Repeats a merged cell's value over its range. By default only the first cell has it. */
  fillMerged?: boolean
  /** For HTML, CSV and Excel 95 files that declare none, such as `windows-1251`. */
  encoding?: string
  /** For a file that turns out to be CSV. */
  delimiter?: string
  /** In bytes, 32 MiB by default. An `.xlsx` may unpack to eight times that. */
  maxSize?: number
  /** Counting the empty ones between. Two million by default. */
  maxCells?: number
  /** Seconds, 60 by default. */
  timeout?: number
}

export interface XlsOptions extends WorkbookOptions {
  /** A name, or a position counted from 0. By default the first sheet that is neither hidden nor empty. */
  sheet?: string | number
  /** Gives only the table, as `readCsv` does: no cover sheet, title, blank rows or empty margins. */
  table?: boolean
}
