import { FileError } from '../file-error.ts'
import { countLines } from '../text/decoder.ts'

export interface Line {
  cells: string[]
  /** Where the row begins in the file, from 1. */
  line: number
}

export interface Syntax {
  delimiter: string
  quotes: boolean
  maxRowSize: number
}

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34]
const MAX_COLUMNS = 16_384

/**
 * Cuts text into rows. A quote inside a plain value is text (`5" nail`), while a quoted value that does not
 * end properly is an error. csv-parse can only allow both or refuse both, and allowing both merges rows silently.
 */
export class Tokenizer {
  readonly #syntax: Syntax
  readonly #delimiter: number
  #text = ''
  #at = 0
  #line: number
  #last = false

  constructor(syntax: Syntax, firstLine = 1) {
    this.#syntax = syntax
    this.#delimiter = syntax.delimiter.charCodeAt(0)
    this.#line = firstLine
  }

  /** The rows that this text completes. */
  *push(text: string, last: boolean): Generator<Line> {
    this.#text = this.#text.slice(this.#at) + text
    // Old DOS programs end a file with Ctrl-Z.
    if (last && this.#text.endsWith('\x1a')) this.#text = this.#text.slice(0, -1)
    this.#at = 0
    this.#last = last
    while (this.#at < this.#text.length) {
      const [start, line] = [this.#at, this.#line]
      const cells = this.#row()
      const size = (cells ? this.#at : this.#text.length) - start
      if (size > this.#syntax.maxRowSize || (cells && cells.length > MAX_COLUMNS)) throw this.#tooLong(line)
      if (cells) yield { cells, line }
      else return void ([this.#at, this.#line] = [start, line])
    }
  }

  /** Undefined when the row may go on in text that is still to come. */
  #row(): string[] | undefined {
    const text = this.#text
    const cells: string[] = []
    for (;;) {
      const cell = this.#cell()
      if (cell === undefined) return undefined
      cells.push(cell)
      const end = text.charCodeAt(this.#at++)
      if (end === this.#delimiter) continue
      if (!this.#last && end !== LF && this.#at >= text.length) return undefined
      if (end === CR && text.charCodeAt(this.#at) === LF) this.#at++
      this.#line++
      return cells
    }
  }

  #cell(): string | undefined {
    const text = this.#text
    const start = this.#at
    const first = this.#pastSpaces(start)
    if (this.#syntax.quotes && text.charCodeAt(first) === QUOTE) {
      const close = closingQuote(text, first)
      const end = close === -1 ? text.length : this.#pastSpaces(close + 1)
      const inner = text.slice(first + 1, close === -1 ? undefined : close)
      const lines = countLines(inner)
      // After a space, as in `a, "b, c"`, a quote opens a value only if that ends well on the same line.
      const padded = first > start
      if (end === text.length && !this.#last && !(padded && lines > 0)) return undefined
      if (close !== -1 && this.#endsCell(end) && !(padded && lines > 0)) {
        this.#at = end
        this.#line += lines
        return inner.replaceAll('""', '"')
      }
      if (!padded) throw brokenQuote(this.#line, close !== -1 && lines === 0)
    }
    let end = first
    while (!this.#endsCell(end)) end++
    this.#at = end
    return text.slice(start, end)
  }

  #pastSpaces(from: number): number {
    let at = from
    if (this.#delimiter !== SPACE) while (this.#text.charCodeAt(at) === SPACE) at++
    return at
  }

  #endsCell(at: number): boolean {
    if (at >= this.#text.length) return true
    const code = this.#text.charCodeAt(at)
    return code === this.#delimiter || code === LF || code === CR
  }

  #tooLong(line: number): FileError {
    return new FileError(
      'too_large',
      'The row on line {line} has more than {max} characters (maxRowSize) or {columns} columns. Look there for a quote that is never closed.',
      { line, max: this.#syntax.maxRowSize, columns: MAX_COLUMNS },
    )
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1)
  while (at !== -1 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2)
  return at
}

function brokenQuote(line: number, closed: boolean): FileError {
  const message = closed
    ? 'On line {line}, text follows the closing quote of a value. Write a quote inside a quoted value twice ("").'
    : 'The quote that opens a value on line {line} is not closed properly. Close it, and write any quote inside it twice ("").'
  return new FileError('syntax', message, { line })
}
