import { AtomicError } from '@atomicjs/errors'
import { FileError } from '../file-error.ts'
import { chunksOf, type FileSource } from '../source.ts'
import { Decoder } from '../text/decoder.ts'
import { guessDelimiter, sampleRows } from './delimiter.ts'
import { checkDelimiter, type CsvOptions } from './options.ts'
import { shaper } from './shape.ts'
import { findHeader, isBlank, usedWidth } from './title.ts'
import { Tokenizer, type Line } from './tokenizer.ts'

const SAMPLE = 60_000
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t]*(\r\n|\r|\n|$)/i
const WORKBOOK = /^(504b0304|d0cf11e0)/

export interface Reader {
  decoder: Decoder
  delimiter: string
  headerLine: number
  title: string[]
  /** Each chunk's rows, parsed as they are asked for. Use one batch up before taking the next. */
  batches: AsyncGenerator<Iterable<Line>, void>
  close(): Promise<void>
}

/** Reads the start of a file, and settles how the rest is read. */
export async function openReader(file: FileSource, options: CsvOptions): Promise<Reader> {
  const { quotes = true, maxRowSize = 1_000_000 } = options
  checkOptions(options)
  const decoder = new Decoder(options.encoding)
  const texts = decoder.decode(refuseWorkbook(chunksOf(file, options.maxSize)))
  try {
    const { start, whole } = await readStart(texts)
    const declared = SEP_LINE.exec(start)
    const sample = start.slice(declared?.[0].length)
    const firstLine = declared ? 2 : 1
    const delimiter =
      options.delimiter ?? declared?.[2] ?? guessDelimiter(sample, whole, { quotes, maxRowSize })
    const syntax = { delimiter, quotes, maxRowSize }
    const { lines } = sampleRows(sample, whole, syntax, firstLine)
    const headerLine =
      options.headerLine ?? lines[findHeader(lines.map(({ cells }) => cells))]?.line ?? firstLine
    const above = lines.filter(({ line, cells }) => line < headerLine && !isBlank(cells))
    const title = above.map(({ cells }) => cells.slice(0, usedWidth(cells)).join(delimiter))
    const shape = shaper(options, headerLine, lines.slice(lines.findIndex(({ line }) => line >= headerLine)))

    async function* batches(): AsyncGenerator<Iterable<Line>, void> {
      const tokenizer = new Tokenizer(syntax, firstLine)
      try {
        yield shape(tokenizer.push(sample, false))
        for await (const text of texts) yield shape(tokenizer.push(text, false))
        yield shape(tokenizer.push('', true))
      } finally {
        await texts.return()
      }
    }
    return {
      decoder,
      delimiter,
      headerLine,
      title,
      batches: batches(),
      close: () => texts.return().then(() => {}),
    }
  } catch (error) {
    await texts.return()
    throw error
  }
}

function checkOptions({ delimiter, headerLine = 1, ragged = 'pad' }: CsvOptions): void {
  checkDelimiter(delimiter)
  if (!Number.isInteger(headerLine) || headerLine < 1)
    throw new AtomicError('The header line is a whole number, counted from 1.')
  if (!['pad', 'keep', 'error'].includes(ragged))
    throw new AtomicError('"ragged" must be pad, keep or error.')
}

async function* refuseWorkbook(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let first = true
  for await (const chunk of chunks) {
    if (first && WORKBOOK.test(chunk.toString('hex', 0, 4))) {
      throw new FileError(
        'format',
        'This is a workbook or an archive, not CSV. Save it as CSV, or read it as a spreadsheet.',
      )
    }
    first = false
    yield chunk
  }
}

async function readStart(texts: AsyncGenerator<string, void>): Promise<{ start: string; whole: boolean }> {
  let start = ''
  let whole = false
  while (!whole && start.length < SAMPLE) {
    const { value, done = false } = await texts.next()
    start += value ?? ''
    whole = done
  }
  return { start: start.replace(/^\ufeff+/, ''), whole }
}
