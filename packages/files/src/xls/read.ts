import { FileError } from '../file-error.ts'
import type { FileSource } from '../source.ts'
import { findTable } from './find-table.ts'
import type { Cell, Sheet, Workbook, WorkbookOptions, XlsOptions } from './workbook.ts'

/** One sheet's rows. The file may be `.xls`, `.xlsx`, or the HTML, XML or CSV that exports pass off as one. */
export async function readXls(file: FileSource, options: XlsOptions = {}): Promise<Cell[][]> {
  const { rows } = pickSheet(await readWorkbook(file, options), options)
  return options.table ? findTable(rows).rows : rows
}

/** The rows of {@link readXls} one by one, for code that also takes `streamCsv`. The workbook is still read whole. */
export async function* streamXls(file: FileSource, options: XlsOptions = {}): AsyncGenerator<Cell[], void> {
  yield* await readXls(file, options)
}

/** Every sheet, with its name and merged ranges. */
export async function readWorkbook(file: FileSource, options: WorkbookOptions = {}): Promise<Workbook> {
  return (await import('./load.ts')).loadWorkbook(file, options)
}

export function pickSheet({ sheets }: Workbook, { sheet: wanted, table }: XlsOptions): Sheet {
  if (wanted === undefined) {
    const filled = sheets.filter(({ hidden, rows }) => !hidden && rows.length > 0)
    // A cover sheet has a line or two in one column.
    const tabular = table ? filled.find(({ rows }) => rows.length > 1 && rows[0]!.length > 1) : undefined
    return tabular ?? filled[0] ?? (sheets[0] as Sheet)
  }
  const sheet =
    typeof wanted === 'number'
      ? sheets[wanted]
      : sheets.find(({ name }) => name.normalize() === wanted.normalize())
  if (sheet) return sheet
  throw new FileError('no_sheet', 'The workbook has no sheet {sheet}. Its sheets are {names}.', {
    sheet: JSON.stringify(wanted),
    names: sheets
      .slice(0, 50)
      .map(({ name }) => JSON.stringify(name))
      .join(', '),
  })
}
