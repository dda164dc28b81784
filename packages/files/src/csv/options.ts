import { AtomicError } from '@atomicjs/errors'

export interface CsvOptions {
  /** Such as `utf-8` or `windows-1251`. Detected by default. */
  encoding?: string
  /** One character. Detected by default. */
  delimiter?: string
  /** The line that the table starts on. By default a title above it is skipped; 1 keeps everything. */
  headerLine?: number
  /** False makes quotes ordinary characters. */
  quotes?: boolean
  /** Removes the spaces around each value, as in `a, b`. */
  trim?: boolean
  keepBlankRows?: boolean
  /** For rows of another width than the header. `pad`, the default, fills short ones with empty values. */
  ragged?: 'pad' | 'keep' | 'error'
  /** In characters. A million by default. */
  maxRowSize?: number
  /** In bytes. 64 MiB for `readCsv`, and no limit when streaming. */
  maxSize?: number
}

export function checkDelimiter(delimiter: string | undefined): void {
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return
  throw new AtomicError(
    `${JSON.stringify(delimiter)} cannot be a delimiter. Give one character, such as ";".`,
  )
}
