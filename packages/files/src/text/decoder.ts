import { isAscii, isUtf8 } from 'node:buffer'
import { AtomicError } from '@atomicjs/errors'
import iconv from 'iconv-lite'
import { FileError } from '../file-error.ts'
import { guessCodePage, isNeutral } from './code-page.ts'

const MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}
const NOTHING = Buffer.alloc(0)
const ENOUGH_TO_GUESS = 128 * 1024

/** The encoding that a file's first bytes give away. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4)
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1]
  if (marked || !head.includes(0)) return marked
  // With no byte-order mark, UTF-16 is recognized by the zero byte in every delimiter, digit and line end.
  const lineFeeds = head.toString('latin1').split('\n').length - 1
  const readings = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = iconv.decode(head, encoding)
    // oxlint-disable-next-line no-control-regex
    const sound = !/[\0-\x08]/.test(text) && (text.split('\n').length - 1) * 2 >= lineFeeds
    return { encoding, plain: sound ? (text.match(/[\t\n\r -~]/g)?.length ?? 0) : 0, length: text.length }
  })
  return readings.sort((a, b) => b.plain - a.plain).find(({ plain, length }) => plain > 1 + length / 50)
    ?.encoding
}

/** Turns a file's bytes into text. The encoding is settled at the first character that depends on it. */
export class Decoder {
  /** Undefined while everything has been ASCII. */
  encoding: string | undefined
  readonly #given: boolean
  #other: ReturnType<typeof iconv.getDecoder> | undefined
  #notUtf8 = false
  #line = 1

  constructor(encoding?: string) {
    if (encoding !== undefined && !iconv.encodingExists(encoding)) {
      throw new AtomicError(
        `"${String(encoding)}" is not an encoding. Use a name such as utf-8 or windows-1251.`,
      )
    }
    this.encoding = encoding?.replace(/^utf-?8$/i, 'utf-8')
    this.#given = encoding !== undefined
  }

  async *decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
    let held: Buffer = NOTHING
    let first = true
    for await (const chunk of chunks) {
      if (first) this.encoding ??= markedEncoding(chunk)
      first = false
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk
      const wait = !this.encoding && bytes.length < ENOUGH_TO_GUESS && !isAscii(bytes)
      held = wait ? bytes : bytes.subarray(wholeCharacters(bytes))
      if (!wait) yield this.#text(bytes.subarray(0, bytes.length - held.length))
    }
    yield this.#text(held) + (this.#other?.end() ?? '')
  }

  #text(bytes: Buffer): string {
    if (!this.encoding && !isAscii(bytes)) this.encoding = this.#guess(bytes)
    let text: string
    if (!this.encoding) text = this.#notUtf8 ? iconv.decode(bytes, 'windows-1252') : bytes.toString('latin1')
    else if (this.encoding !== 'utf-8') text = (this.#other ??= iconv.getDecoder(this.encoding)).write(bytes)
    else if (isUtf8(bytes)) text = bytes.toString()
    else {
      throw new FileError(
        'encoding',
        'Line {line} is not valid UTF-8. Save the whole file as UTF-8, or name its encoding.',
        { line: this.#lineOf(bytes.toString(), /\ufffd/) },
      )
    }
    if (text.includes('\0') && !this.#given) {
      throw new FileError('format', 'This is not a text file: line {line} holds a zero byte.', {
        // oxlint-disable-next-line no-control-regex
        line: this.#lineOf(text, /\0/),
      })
    }
    this.#line += countLines(text)
    return text
  }

  #guess(bytes: Buffer): string | undefined {
    if (!this.#notUtf8 && isMostlyUtf8(bytes)) return 'utf-8'
    this.#notUtf8 = true
    if (isNeutral(bytes) || bytes.includes(0)) return undefined
    const guess = guessCodePage(bytes)
    if (guess) return guess
    throw new FileError(
      'ambiguous',
      'Line {line} is not UTF-8, and its code page cannot be told. Save the file as UTF-8, or name its encoding, such as windows-1250, windows-1251 or windows-1252.',
      { line: this.#lineOf(bytes.toString('latin1'), /[\x80-\xff]/) },
    )
  }

  #lineOf(text: string, pattern: RegExp): number {
    return this.#line + countLines(text.slice(0, text.search(pattern)))
  }
}

/** A few bad bytes among good sequences are damage to report, and no sign of a code page. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true
  const beyondAscii = bytes.toString().match(/\P{ASCII}/gu) ?? []
  return beyondAscii.filter((character) => character === '\ufffd').length * 2 <= beyondAscii.length
}

/** The length up to what may be the first part of a UTF-8 sequence or of a CRLF. */
function wholeCharacters(bytes: Buffer): number {
  return (
    bytes.length -
    (/[\xc0-\xff][\x80-\xbf]{0,2}$|\r$/.exec(bytes.toString('latin1', Math.max(0, bytes.length - 3)))?.[0]
      .length ?? 0)
  )
}

export function countLines(text: string): number {
  let count = 0
  for (let at = -1; (at = text.indexOf('\n', at + 1)) !== -1;) count++
  for (let at = -1; (at = text.indexOf('\r', at + 1)) !== -1;) if (text[at + 1] !== '\n') count++
  return count
}
