import { FileError } from '../file-error.ts'
import { MIB } from '../size.ts'
import type { FileSource } from '../source.ts'
import type { CsvOptions } from './options.ts'
import type { Reader } from './reader.ts'
import { raggedRow } from './shape.ts'

/** An open CSV file: what was detected, and its rows. Read them, or call `close()`. */
export interface CsvFile extends AsyncIterable<string[]> {
  /** It is `utf-8` until a character says otherwise, which may be far into the file. */
  readonly encoding: string
  readonly delimiter: string
  readonly headerLine: number
  /** The lines above the header, which are not among the rows. */
  readonly title: readonly string[]
  close(): Promise<void>
}

const MAX_CELLS = 10_000_000

/** All rows, the header first, as the text that was typed. */
export async function readCsv(file: FileSource, options: CsvOptions = {}): Promise<string[][]> {
  const rows: string[][] = []
  let count = 0
  for await (const batch of (await open(file, { ...options, maxSize: options.maxSize ?? 64 * MIB }))
    .batches) {
    for (const { cells } of batch) {
      rows.push(cells)
      if ((count += cells.length) <= MAX_CELLS) continue
      throw new FileError(
        'too_large',
        'The file has more than {max} values, too many to read at once. Split it, or stream it.',
        { max: MAX_CELLS },
      )
    }
  }
  return rows
}

/** The rows of {@link readCsv} one by one, in constant memory. */
export async function* streamCsv(file: FileSource, options: CsvOptions = {}): AsyncGenerator<string[], void> {
  for await (const batch of (await open(file, options)).batches) for (const { cells } of batch) yield cells
}

/** The rows below the header, as objects keyed by its names without surrounding spaces. */
export async function* streamCsvRecords(
  file: FileSource,
  options: CsvOptions = {},
): AsyncGenerator<Record<string, string>, void> {
  let names: string[] | undefined
  for await (const batch of (await open(file, options)).batches) {
    for (const { cells, line } of batch) {
      if (!names) names = namesOf(cells, line)
      else if (cells.length > names.length) throw raggedRow(line, cells.length, names.length)
      else yield Object.fromEntries(names.map((name, index) => [name, cells[index] ?? '']))
    }
  }
}

/** As {@link streamCsv}, and also says what was detected. */
export async function openCsv(file: FileSource, options: CsvOptions = {}): Promise<CsvFile> {
  const reader = await open(file, options)
  const { delimiter, headerLine, title } = reader
  return {
    get encoding() {
      return reader.decoder.encoding ?? 'utf-8'
    },
    delimiter,
    headerLine,
    title,
    close: () => reader.close(),
    async *[Symbol.asyncIterator]() {
      for await (const batch of reader.batches) for (const { cells } of batch) yield cells
    },
  }
}

async function open(file: FileSource, options: CsvOptions): Promise<Reader> {
  return (await import('./reader.ts')).openReader(file, options)
}

function namesOf(header: string[], line: number): string[] {
  const names = header.map((name) => name.trim())
  const seen = new Set<string>()
  const name = names.find((each) => seen.size === seen.add(each).size)
  if (name === undefined) return names
  throw new FileError('ambiguous', 'The header on line {line} has two columns named "{name}". Rename one.', {
    line,
    name: name.slice(0, 100),
  })
}
