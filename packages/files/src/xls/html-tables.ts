import { Parser } from 'htmlparser2'
import type { SparseSheet } from './grid.ts'
import { damaged, tooManyCells } from './refusals.ts'

const UNSEEN = new Set(['script', 'style', 'title'])
const BREAKS = new Set(['br', 'p', 'div', 'li', 'tr'])
const MAX_SPAN = 1000
const MAX_DEPTH = 500

/** Each outermost table as a sheet of text. A table inside a cell becomes that cell's text. */
export async function readHtmlTables(html: AsyncIterable<string>, maxCells: number): Promise<SparseSheet[]> {
  const sheets: SparseSheet[] = []
  let tables = 0
  let depth = 0
  let unseen = 0
  let spanned = 0
  let [row, column] = [-1, 0]
  /** For each column, the last row that a cell above reaches. */
  let takenUntil: number[] = []
  let cell: { row: number; column: number; text: string } | undefined

  function openCell({ rowspan, colspan }: Record<string, string>): void {
    closeCell()
    row = Math.max(row, 0)
    while ((takenUntil[column] ?? -1) >= row) column++
    const [rows, columns] = [spanOf(rowspan), spanOf(colspan)]
    if ((spanned += rows * columns) > maxCells) throw tooManyCells(maxCells)
    const range = {
      firstRow: row,
      lastRow: row + rows - 1,
      firstColumn: column,
      lastColumn: column + columns - 1,
    }
    if (rows * columns > 1) sheets.at(-1)?.merges.push(range)
    cell = { row, column, text: '' }
    while (column <= range.lastColumn) takenUntil[column++] = range.lastRow
  }

  function closeCell(): void {
    const text = cell?.text
      .replace(/ +/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .trim()
    if (cell && text) sheets.at(-1)?.cells.push(cell.row, cell.column, 's', text)
    cell = undefined
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      // The parser's cost for each tag grows with the number left open.
      if (++depth > MAX_DEPTH) throw damaged()
      if (UNSEEN.has(name)) unseen++
      else if (name === 'table' && tables++ === 0) {
        sheets.push({ name: `Sheet${sheets.length + 1}`, hidden: false, cells: [], merges: [] })
        ;[row, column, takenUntil] = [-1, 0, []]
      } else if (tables === 1 && name === 'tr') [row, column] = [row + 1, 0]
      else if (tables === 1 && (name === 'td' || name === 'th')) openCell(attributes)
      else if (cell) cell.text += BREAKS.has(name) ? '\n' : name === 'td' ? ' ' : ''
    },
    ontext(text) {
      if (cell && !unseen) cell.text += text.replace(/[ \t\r\n]+/g, ' ')
    },
    onclosetag(name) {
      depth--
      if (UNSEEN.has(name)) unseen--
      else if (tables === 1 && /^(td|th|table)$/.test(name)) closeCell()
      if (name === 'table') tables--
    },
  })
  for await (const text of html) parser.write(text)
  // The parser would close a table that was cut short as if it were whole.
  if (tables > 0) throw damaged()
  return sheets
}

function spanOf(attribute = ''): number {
  return Math.min(Math.max(parseInt(attribute) || 1, 1), MAX_SPAN)
}
