import { setImmediate as breathe } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import { looksNumeric, textOf, type Rows } from '../cell-text.ts'
import { FileError } from '../file-error.ts'
import type { PdfOptions } from './options.ts'
import type { Typeface } from './typeface.ts'

/** Widths are in ems, with padding. */
export interface Column {
  index: number
  /** The width at which no ordinary word is broken. */
  least: number
  /** The width at which nothing wraps. */
  most: number
  numeric: boolean
}

export interface Table {
  header: string[] | undefined
  rows: string[][]
  columns: Column[]
}

export interface Typefaces {
  regular: Typeface
  bold: Typeface
}

export const PADDING = 0.55
const LONGEST_WORD = 20
const READABLE_LINE = 11
const LONGEST_LINE = 60
const MAX_CHARACTERS = 50_000_000
// Keeps a sum of rounded widths from wrapping the very text it was measured on.
const SLACK = 0.05

/** Takes in the rows as printable text, and measures their columns. */
export async function measureTable(source: Rows, faces: Typefaces, options: PdfOptions): Promise<Table> {
  const { maxCells = 1_000_000 } = options
  const rows: string[][] = []
  const seen: { word: number; line: number; bodyLine: number; numbers: number; others: number }[] = []
  let header: string[] | undefined
  let characters = 0
  for await (const values of source) {
    if (!Array.isArray(values))
      throw new AtomicError('Each row must be an array of values, such as [user.name, user.email].')
    const isHeader = !header && options.header !== false
    const face = isHeader ? faces.bold : faces.regular
    const cells = Array.from(values, (value) => face.printable(textOf(value)))
    for (const [index, text] of cells.entries()) {
      const column = (seen[index] ??= { word: 1, line: 1, bodyLine: 1, numbers: 0, others: 0 })
      const numeric = looksNumeric(text)
      const line = text.split('\n').reduce((most, each) => Math.max(most, face.width(each)), 0)
      column.line = Math.max(column.line, line)
      if (!isHeader) column.bodyLine = Math.max(column.bodyLine, line)
      for (const word of numeric ? [text] : text.split(/[ \n]/))
        column.word = Math.max(column.word, face.width(word))
      if (!isHeader && text) column[numeric ? 'numbers' : 'others']++
      characters += text.length
    }
    if (isHeader) header = cells
    else rows.push(cells)
    if (rows.length * Math.max(1, seen.length) > maxCells || characters > MAX_CHARACTERS) {
      throw new FileError(
        'too_large',
        'The table has more than {max} cells (maxCells), or too much text, for one PDF. Split it.',
        { max: maxCells },
      )
    }
    if (rows.length % 500 === 499) await breathe(undefined, { signal: options.signal })
  }
  const columns = seen.map(({ word, line, bodyLine, numbers, others }, index) => ({
    index,
    least: Math.max(Math.min(word, LONGEST_WORD), Math.min(bodyLine, READABLE_LINE)) + 2 * PADDING + SLACK,
    most: Math.min(line, LONGEST_LINE) + 2 * PADDING + SLACK,
    numeric: numbers > others,
  }))
  return { header, rows, columns }
}
