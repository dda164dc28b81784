import { looksNumeric } from '../cell-text.ts'

type Row = readonly string[]

const MAX_TITLE_ROWS = 10

export function isBlank(cells: Row): boolean {
  return cells.every((cell) => cell.trim() === '')
}

/** The width without the empty cells at the end. */
export function usedWidth(cells: Row): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1
}

/** The index of the header among a table's first rows: that of the first row with content, unless that is a title. */
export function findHeader(rows: readonly Row[]): number {
  const filled = rows.flatMap((cells, index) =>
    isBlank(cells) ? [] : [{ cells, index, width: usedWidth(cells) }],
  )
  for (let count = 1; count <= MAX_TITLE_ROWS && count < filled.length; count++) {
    const [above, header, below] = [filled.slice(0, count), filled[count]!, filled.slice(count + 1)]
    const widest = Math.max(...above.map(({ width }) => width))
    if (widest > 2) break
    if (header.width <= widest) continue
    const apart = header.index > above.at(-1)!.index + 1
    // A shorter row above is not always a title: `name,` above two columns may be a header with one name
    // missing, and so may `a,b` above three.
    const titled =
      apart ||
      (widest === 1 &&
        (header.width > 2 || above.every(({ cells }) => cells.length === 1) || namesNumbers(header, below)))
    const isTable = below.filter(({ cells }) => cells.length > widest).length * 2 >= Math.max(1, below.length)
    if (titled && isTable && namesColumns(header.cells)) return header.index
  }
  return filled[0]?.index ?? 0
}

/**
 * Whether this row has a word above a second column of numbers. It is then the header, and a row such as
 * `Prices,` above it is a title.
 */
function namesNumbers(header: { cells: Row }, below: readonly { cells: Row }[]): boolean {
  const endsInNumber = ({ cells }: { cells: Row }): boolean => looksNumeric(cells[1] ?? '')
  return below.length > 1 && below.every(endsInNumber) && !endsInNumber(header)
}

/** Whether a row could be a header. It may hold years, but any other number shows that it is data. */
function namesColumns(cells: Row): boolean {
  return cells.every((cell) => !looksNumeric(cell) || /^(19|20)\d\d$/.test(cell.trim()))
}
