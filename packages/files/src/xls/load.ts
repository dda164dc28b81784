import { isUtf8 } from 'node:buffer'
import { AtomicError } from '@atomicjs/errors'
import iconv from 'iconv-lite'
import type { CsvOptions } from '../csv/options.ts'
import { streamCsv } from '../csv/read.ts'
import { FileError } from '../file-error.ts'
import { MIB } from '../size.ts'
import { chunksOf, collect, type FileSource } from '../source.ts'
import { Decoder, markedEncoding } from '../text/decoder.ts'
import { checkOle } from './check-ole.ts'
import { checkZip } from './check-zip.ts'
import { toSheets, type SparseSheet } from './grid.ts'
import { readHtmlTables } from './html-tables.ts'
import { parseInThread } from './parse-in-thread.ts'
import { damaged, notWorkbook, tooManyCells } from './refusals.ts'
import type { Workbook, WorkbookOptions } from './workbook.ts'

const UNPACKED_RATIO = 8
// A BIFF stream that was saved without its OLE2 container.
const BARE_BIFF = /^09(00|02|04|08)(04|06|08|10)00/
const MARKUP = /^<(\?xml|!|html|head|meta|body|table|style|div|p\b|h\d|br|center|(\w+:)?Workbook)/i
const TABLE_AFTER_TAG = /^<[a-z].*<table[\s>]/is

export async function loadWorkbook(file: FileSource, options: WorkbookOptions): Promise<Workbook> {
  const { maxSize = 32 * MIB, maxCells = 2_000_000, timeout = 60, encoding, delimiter } = options
  const bytes = Buffer.concat(await collect(chunksOf(file, maxSize)))
  const format = formatOf(bytes)
  const job = { shown: options.values === 'text', maxCells }

  async function parse(): Promise<{ date1904: boolean; sheets: SparseSheet[] }> {
    if (format === 'xlsx') await checkZip(bytes, maxSize * UNPACKED_RATIO)
    if (format === 'xls' && bytes[0] === 0xd0) checkOle(bytes)
    if (format === 'xlsx') return parseInThread({ ...job, bytes }, timeout)
    if (format === 'xls') return parseInThread({ ...job, bytes, codepage: codePageOf(encoding) }, timeout)
    if (format === 'csv')
      return { date1904: false, sheets: [await csvSheet(bytes, { encoding, delimiter }, maxCells)] }
    const markup = markupOf(bytes, encoding)
    if (format === 'html') return { date1904: false, sheets: await readHtmlTables(markup, maxCells) }
    const text = (await collect(markup)).join('').trimStart()
    if (!/<\/(\w+:)?Workbook>/.test(text)) throw damaged()
    return parseInThread({ ...job, text }, timeout)
  }

  const { date1904, sheets } = await parse()
  if (sheets.length === 0) throw notWorkbook()
  return { format, date1904, sheets: toSheets(sheets, { ...options, maxCells, date1904 }) }
}

function formatOf(bytes: Buffer): Workbook['format'] {
  if (bytes.length === 0) throw new FileError('damaged', 'The file is empty. Download or save it again.')
  const magic = bytes.toString('hex', 0, 4)
  if (magic === '504b0304') return 'xlsx'
  if (magic === 'd0cf11e0' || BARE_BIFF.test(magic)) return 'xls'
  const head = bytes.subarray(0, 8192)
  const start = iconv.decode(head, markedEncoding(head) ?? 'latin1').trimStart()
  if (start.includes('\0') || /^(%PDF-|\{\\rtf|MIME-Version:)/.test(start)) throw notWorkbook()
  if (!MARKUP.test(start) && !TABLE_AFTER_TAG.test(start)) return 'csv'
  return /<(\w+:)?Workbook[\s>]/.test(start) ? 'xml' : 'html'
}

async function csvSheet(bytes: Buffer, options: CsvOptions, maxCells: number): Promise<SparseSheet> {
  const cells: SparseSheet['cells'] = []
  let [row, count] = [0, 0]
  for await (const texts of streamCsv(bytes, {
    ...options,
    headerLine: 1,
    keepBlankRows: true,
    ragged: 'keep',
  })) {
    if ((count += texts.length) > maxCells) throw tooManyCells(maxCells)
    for (const [column, text] of texts.entries()) if (text) cells.push(row, column, 's', text)
    row++
  }
  return { name: 'Sheet1', hidden: false, cells, merges: [] }
}

/**
 * Exports often declare a code page and then write UTF-8. Other encodings are almost never valid UTF-8, so
 * valid UTF-8 wins over the declaration.
 */
function markupOf(bytes: Buffer, given: string | undefined): AsyncIterable<string> {
  const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1]
  const usable =
    declared && iconv.encodingExists(declared) && !isUtf8(bytes) && !markedEncoding(bytes.subarray(0, 8192))
  const encoding = given ?? (usable ? declared.replace(/^iso-8859-1$/i, 'windows-1252') : undefined)
  return new Decoder(encoding).decode(chunksOf(bytes))
}

function codePageOf(encoding: string | undefined): number | undefined {
  if (encoding === undefined) return undefined
  const number = /^(?:windows-?|cp)(\d{3,5})$/i.exec(encoding)?.[1]
  if (number) return Number(number)
  if (/^utf-?8$/i.test(encoding)) return 65_001
  throw new AtomicError(`An .xls file cannot be in "${encoding}". Name a code page, such as windows-1251.`)
}
