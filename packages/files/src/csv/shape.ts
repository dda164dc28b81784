import { FileError } from '../file-error.ts'
import type { CsvOptions } from './options.ts'
import { isBlank, usedWidth } from './title.ts'
import type { Line } from './tokenizer.ts'

/** Drops the title and blank rows, and brings the others to the header's width. No value is ever dropped. */
export function shaper(
  { keepBlankRows, trim, ragged = 'pad' }: CsvOptions,
  headerLine: number,
  sample: Line[],
): (lines: Iterable<Line>) => Iterable<Line> {
  // A delimiter at the end of every line does not add an empty column.
  const used = Math.max(0, ...sample.map(({ cells }) => usedWidth(cells)))
  let width: number | undefined
  return function* (lines) {
    for (const each of lines) {
      const { cells, line } = each
      const blank = isBlank(cells)
      if (line < headerLine || (blank && !keepBlankRows)) continue
      if (trim) cells.forEach((cell, index) => (cells[index] = cell.trim()))
      if (!blank) width ??= Math.max(usedWidth(cells), Math.min(cells.length, used))
      if (ragged !== 'keep' && width !== undefined && cells.length !== width) {
        if (cells.length > width) cells.length = Math.max(width, usedWidth(cells))
        if (ragged === 'error' && !blank && cells.length !== width) throw raggedRow(line, cells.length, width)
        while (cells.length < width) cells.push('')
      }
      yield each
    }
  }
}

export function raggedRow(line: number, count: number, width: number): FileError {
  return new FileError(
    'syntax',
    'Line {line} has {count} values, and the header has {width}. Put quotes around any value that holds the delimiter.',
    { line, count, width },
  )
}
