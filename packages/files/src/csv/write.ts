import { AtomicError } from '@atomicjs/errors'
import { textOf, type Rows } from '../cell-text.ts'
import { deliver, type FileDestination } from '../destination.ts'
import { collect } from '../source.ts'
import { checkDelimiter } from './options.ts'

export interface CsvWriteOptions {
  /** A comma by default. */
  delimiter?: string
  /** Starts with the mark without which Excel misreads UTF-8. */
  bom?: boolean
  /** CRLF by default. */
  lineEnd?: '\r\n' | '\n'
  /** False writes text such as `=1+1` as it is, for files that no spreadsheet will open. */
  neutralizeFormulas?: boolean
}

const BATCH = 500
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/
const SIGNED_NUMBER = /^[-+](\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?%?$/i
// Excel splits at the delimiter of its own locale, whichever the file uses.
const NEEDS_QUOTES = /[,;\t\r\n]|^\ufeff/

/** Writes rows as UTF-8, in constant memory. A file appears whole or not at all. */
export function writeCsv(
  destination: FileDestination,
  rows: Rows,
  options: CsvWriteOptions = {},
): Promise<void> {
  return deliver(destination, chunksOf(rows, options))
}

/** The text that {@link writeCsv} would write. */
export async function toCsv(rows: Rows, options: CsvWriteOptions = {}): Promise<string> {
  return (await collect(chunksOf(rows, options))).join('')
}

async function* chunksOf(rows: Rows, options: CsvWriteOptions): AsyncGenerator<string> {
  const { delimiter = ',', lineEnd = '\r\n', neutralizeFormulas = true } = options
  checkDelimiter(delimiter)
  const { stringify } = await import('csv-stringify/sync')
  const cellOf = neutralizeFormulas ? (value: unknown) => neutralize(textOf(value)) : textOf
  const format = { delimiter, record_delimiter: lineEnd, quoted_match: NEEDS_QUOTES }
  let start = options.bom ? '\ufeff' : ''
  let batch: string[][] = []
  for await (const row of rows) {
    if (!Array.isArray(row))
      throw new AtomicError('Each row must be an array of values, such as [user.name, user.email].')
    if (batch.push(Array.from(row, cellOf)) < BATCH) continue
    yield start + stringify(batch, format)
    start = ''
    batch = []
  }
  yield start + stringify(batch, format)
}

/** Spreadsheets do not run a value that starts with an apostrophe. */
function neutralize(text: string): string {
  return FORMULA.test(text) && text !== '-' && !SIGNED_NUMBER.test(text) ? `'${text}` : text
}
