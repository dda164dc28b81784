import { FileError } from '../file-error.ts'
import { findHeader, isBlank } from './title.ts'
import { Tokenizer, type Line, type Syntax } from './tokenizer.ts'

interface Candidate {
  delimiter: string
  header: string[]
  /** From the header on. */
  rows: string[][]
  broken: boolean
}

const NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' }
const SAMPLE_ROWS = 200

/** A file's first rows, up to any error, which the real reading will meet again. */
export function sampleRows(
  text: string,
  whole: boolean,
  syntax: Syntax,
  firstLine = 1,
): { lines: Line[]; broken: boolean } {
  const lines: Line[] = []
  try {
    for (const line of new Tokenizer(syntax, firstLine).push(text, whole))
      if (lines.push(line) === SAMPLE_ROWS) break
    return { lines, broken: false }
  } catch {
    return { lines, broken: true }
  }
}

/** Reads the sample with each delimiter, and narrows down to the reading that looks most like a table. */
export function guessDelimiter(text: string, whole: boolean, syntax: Omit<Syntax, 'delimiter'>): string {
  const readings = Object.keys(NAMES).map((delimiter): Candidate => {
    const { lines, broken } = sampleRows(text, whole, { ...syntax, delimiter })
    const all = lines.map(({ cells }) => cells)
    const rows = all.slice(findHeader(all)).filter((cells) => !isBlank(cells))
    return { delimiter, header: rows[0] ?? [], rows, broken }
  })
  const tables = readings.filter((reading) => share(reading, (cells) => cells.length > 1) > 0.5)
  if (tables.length === 0) return readings.find(({ header }) => header.length > 1)?.delimiter ?? ','

  const merits: ((reading: Candidate) => number | boolean)[] = [
    ({ header }) => header.length > 1,
    ({ broken }) => !broken,
    ({ header, delimiter }) =>
      !tables.some((other) => other.delimiter !== delimiter && header.join('').includes(other.delimiter)),
    (reading) => share(reading, (cells) => cells.length > 1),
    (reading) => share(reading, (cells) => cells.length === reading.header.length),
    ({ delimiter }) => delimiter === '\t',
    (reading) => !splitsDecimals(reading),
  ]
  const best = merits.reduce((left, merit) => {
    const top = Math.max(...left.map((reading) => Number(merit(reading))))
    return left.filter((reading) => Number(merit(reading)) === top)
  }, tables)
  const [first, second] = best as [Candidate, Candidate?]
  if (second) {
    throw new FileError(
      'ambiguous',
      'The columns could be separated by {one} or by {other}. Name the delimiter.',
      {
        one: NAMES[first.delimiter],
        other: NAMES[second.delimiter],
      },
    )
  }
  if (
    first.header.length === 1 &&
    first.rows.slice(1).every((cells) => cells.length <= 2) &&
    splitsDecimals(first)
  ) {
    throw new FileError(
      'ambiguous',
      'This could be one column of numbers with decimal commas, or two columns. Name the delimiter.',
    )
  }
  return first.delimiter
}

function share({ rows }: Candidate, holds: (cells: string[]) => boolean): number {
  return rows.filter(holds).length / Math.max(1, rows.length)
}

/** Whether every comma below the header stands between digits. */
function splitsDecimals({ delimiter, rows }: Candidate): boolean {
  return (
    delimiter === ',' &&
    rows.length > 1 &&
    rows.slice(1).every((cells) => !/(?<!\d),|,(?!\d)/.test(cells.join(',')))
  )
}
