// Parses one workbook. It is a thread of its own so that a large or malformed file can neither block
// the server nor use up its memory, and plain JavaScript so that it loads the same from src/ and dist/.
const { parentPort, workerData } = require('node:worker_threads')
const XLSX = require('@e965/xlsx')

const { bytes, text, codepage, shown, maxCells } = workerData
// The library prints what it skips, which must not end up in the application's output.
console.error = console.log = () => {}

const book = XLSX.read(text ?? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
  type: text ? 'string' : 'buffer',
  dense: true,
  cellNF: true,
  cellFormula: false,
  cellHTML: false,
  cellText: shown,
  ...(codepage && { codepage }),
})

const date1904 = Boolean(book.Workbook?.WBProps?.date1904)

/** Flat, because that crosses threads fastest: row, column, kind, value, and so on. */
function cellsOf(sheet) {
  const cells = []
  sheet['!data']?.forEach((row, r) => {
    row?.forEach((cell, c) => {
      if (!cell || cell.t === 'z' || (cell.v === undefined && cell.t !== 'e')) return
      if (shown && cell.t === 'n') cells.push(r, c, 's', numberText(cell))
      else if (shown && cell.w !== undefined) cells.push(r, c, 's', cell.w)
      else if (cell.t === 'e') cells.push(r, c, 'e', cell.v ?? cell.w)
      else cells.push(r, c, cell.t === 'n' && isDate(cell.z) ? 'd' : cell.t, cell.v)
    })
  })
  return cells
}

function numberText({ v: value, w: text, z: format }) {
  // The General format would round a long account number to 1.23457E+11.
  if (!isDate(format))
    return text === undefined || (format === 'General' && text.includes('E')) ? String(value) : text
  // Excel shows its default date formats in the reader's locale, and the library refuses the dots of dd.mm.yyyy.
  const portable = format
    .replace(/^m\/d\/yy(?= h:mm$|$)/, 'yyyy-mm-dd')
    .replace(/(?<=[dmyh])\.(?!0)/gi, '\\.')
  for (const each of [portable, 'yyyy-mm-dd hh:mm:ss']) {
    try {
      return XLSX.SSF.format(each, value, { date1904 }) || String(value)
    } catch {
      // The library does not know this format, so the plain one is tried next.
    }
  }
  return String(value)
}

const formats = new Map()
function isDate(format) {
  if (!formats.has(format)) formats.set(format, typeof format === 'string' && XLSX.SSF.is_date(format))
  return formats.get(format)
}

let count = 0
const sheets = book.SheetNames.map((name, index) => {
  const sheet = book.Sheets[name]
  if (!sheet) throw new Error('A sheet is missing')
  const cells = cellsOf(sheet)
  if ((count += cells.length / 4) > maxCells) throw new Error('Too many cells')
  const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
    firstRow: s.r,
    lastRow: e.r,
    firstColumn: s.c,
    lastColumn: e.c,
  }))
  return { name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), cells, merges }
})
parentPort.postMessage({ date1904, sheets })
