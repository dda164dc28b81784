import { MARGIN, type Band, type Layout } from './layout.ts'
import { PADDING, type Table, type Typefaces } from './table.ts'
import type { Typeface } from './typeface.ts'

/** A row, or the part of one that is on a page: each column's lines. */
export interface Block {
  kind: 'header' | 'even' | 'odd'
  top: number
  height: number
  cells: string[][]
}

export interface Page {
  band: Band
  blocks: Block[]
}

export const LEADING = 1.3
export const ROW_PADDING = 0.35
const FOOTER = 14

/** The pages in order. `firstTop` is where the table starts below the title. */
export function* paginate(table: Table, layout: Layout, faces: Typefaces, firstTop: number): Generator<Page> {
  const { fontSize } = layout
  const bottom = layout.height - MARGIN - FOOTER
  const heightOf = (lines: number): number => (lines * LEADING + 2 * ROW_PADDING) * fontSize
  const linesIn = (height: number): number => Math.floor((height / fontSize - 2 * ROW_PADDING) / LEADING)
  let top = firstTop

  for (const band of layout.bands) {
    const wrap = (row: string[], face: Typeface): string[][] =>
      band.map(({ index, width }) => face.wrap(row[index] ?? '', width / fontSize - 2 * PADDING))
    const header = table.header && wrap(table.header, faces.bold)
    // A header that fills a third of the page is printed only once.
    const repeated = header && heightOf(countOf(header)) < layout.height / 3 ? header : undefined
    const freshTop = MARGIN + (repeated ? heightOf(countOf(repeated)) : 0)
    let blocks: Block[] = []

    const add = (kind: Block['kind'], cells: string[][]): void => {
      blocks.push({ kind, top, height: heightOf(countOf(cells)), cells })
      top += heightOf(countOf(cells))
    }

    /** A row moves to the next page whole, unless no page could hold it. */
    function* place(kind: Block['kind'], cells: string[][]): Generator<Page> {
      const count = countOf(cells)
      const divisible = count > linesIn(bottom - freshTop)
      for (let done = 0; ;) {
        const room = linesIn(bottom - top)
        if (count - done <= room)
          return add(
            kind,
            cells.map((lines) => lines.slice(done)),
          )
        if (divisible && room > 0) {
          add(
            kind,
            cells.map((lines) => lines.slice(done, done + room)),
          )
          done += room
        }
        yield { band, blocks }
        blocks = []
        top = MARGIN
        if (repeated && kind !== 'header') add('header', repeated)
      }
    }

    if (header && band.length > 0) yield* place('header', header)
    for (const [index, row] of table.rows.entries())
      yield* place(index % 2 ? 'odd' : 'even', wrap(row, faces.regular))
    yield { band, blocks }
    top = MARGIN
  }
}

function countOf(cells: string[][]): number {
  return cells.reduce((most, lines) => Math.max(most, lines.length), 1)
}
