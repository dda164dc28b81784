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

const CHUNK = 16 * 1024
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/
const SIGNED_NUMBER = /^[-+](\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?%?$/i
// Excel splits at the delimiter of its own locale, whichever the file uses.
const NEEDS_QUOTES = /[",;\t\r\n]|^\ufeff/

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
  return Buffer.concat(await collect(chunksOf(rows, options))).toString()
}

/** csv-stringify would only add the quotes: its `escape_formulas` spoils '-1.5', which is how databases give a decimal. */
async function* chunksOf(rows: Rows, options: CsvWriteOptions): AsyncGenerator<Buffer> {
  const { delimiter = ',', lineEnd = '\r\n', neutralizeFormulas = true } = options
  checkDelimiter(delimiter)
  const cellOf = (value: unknown): string => {
    const text = neutralizeFormulas ? neutralize(textOf(value)) : textOf(value)
    return NEEDS_QUOTES.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text
  }
  // Rows go straight into bytes. Held as strings, they make the young generation of the heap grow by 100 MB.
  let chunk = Buffer.allocUnsafe(CHUNK)
  let used = options.bom ? chunk.write('\ufeff') : 0
  for await (const row of rows) {
    if (!Array.isArray(row)) {
      throw new AtomicError('Each row must be an array of values, such as [user.name, user.email].')
    }
    const line = row.map(cellOf).join(delimiter) + lineEnd
    const size = Buffer.byteLength(line)
    if (used + size > chunk.length) {
      yield chunk.subarray(0, used)
      chunk = Buffer.allocUnsafe(Math.max(CHUNK, size))
      used = 0
    }
    used += chunk.write(line, used)
  }
  yield chunk.subarray(0, used)
}

/** Spreadsheets do not run a value that starts with an apostrophe. */
function neutralize(text: string): string {
  return FORMULA.test(text) && text !== '-' && !SIGNED_NUMBER.test(text) ? `'${text}` : text
}
