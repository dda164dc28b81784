// Compares what @atomicjs/files reads with the expected results of two public collections.
// Usage: node scripts/check-files.js FOLDER, where FOLDER holds csv-spectrum/{csvs,json} and xls/{*.xls,expected}.
import { deepStrictEqual } from 'node:assert'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { CellError, readCsv, readWorkbook, readXls } from '../packages/files/dist/index.js'

const DAY = 86_400_000
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

async function checkCsv(file, expectedFile) {
  const [header, ...rows] = await readCsv(file)
  let expected = readJson(expectedFile)
  // Upstream's expectation for this file is not a list, and has a phone number that the CSV does not.
  if (parse(file).name === 'location_coordinates') {
    const phone = readFileSync(file, 'utf8').split('\n')[1].split(',')[0]
    expected = [{ ...expected, 'Contact Phone Number': phone }]
  }
  deepStrictEqual(header, Object.keys(expected[0]))
  deepStrictEqual(rows, expected.map(Object.values))
}

/** The expectations give a date as its serial number. */
function describeCell(cell, date1904) {
  if (cell instanceof CellError) return ['error', cell.code]
  if (!(cell instanceof Date)) return [typeof cell === 'string' ? 'text' : typeof cell, cell]
  const epoch = date1904 ? '1904-01-01' : cell < new Date('1900-03-01') ? '1899-12-31' : '1899-12-30'
  return ['date', cell - new Date(epoch)]
}

function expectedCell([row, column, type, value], date1904) {
  if (type !== 'date') return [row, column, type, value]
  const time = Math.round(value * DAY)
  // 29 February 1900 exists only in Excel, and is read as text.
  if (!date1904 && Math.floor(value) === 60)
    return [row, column, 'text', `1900-02-29 ${new Date(time).toISOString().slice(11, 19)}`]
  return [row, column, type, time]
}

const listCells = (rows, describe) =>
  rows.flatMap((row, r) => row.flatMap((cell, c) => (cell === null ? [] : [[r, c, ...describe(cell)]])))

async function checkXls(file, expectedFile) {
  const { date1904, sheets } = readJson(expectedFile)
  const [book, raw] = [await readWorkbook(file), await readWorkbook(file, { values: 'raw' })]
  deepStrictEqual(
    [book.date1904, book.sheets.map(({ name }) => name)],
    [date1904, sheets.map(({ name }) => name)],
  )
  for (const [index, { name, cells, merged }] of sheets.entries()) {
    const rows = await readXls(file, { sheet: name })
    deepStrictEqual(
      listCells(rows, (cell) => describeCell(cell, date1904)),
      cells.map((cell) => expectedCell(cell, date1904)),
    )
    deepStrictEqual(
      listCells(raw.sheets[index].rows, (cell) => [cell.code ?? cell]),
      cells.map(([r, c, , value]) => [r, c, value]),
    )
    deepStrictEqual(
      book.sheets[index].merges.map(Object.values).map(String).sort(),
      merged.map(String).sort(),
    )
  }
}

const [folder = ''] = process.argv.slice(2)
const collections = [
  { inputs: 'csv-spectrum/csvs', ending: '.csv', expected: 'csv-spectrum/json', check: checkCsv },
  { inputs: 'xls', ending: '.xls', expected: 'xls/expected', check: checkXls },
]
for (const { inputs, ending, expected, check } of collections) {
  const names = existsSync(join(folder, inputs))
    ? readdirSync(join(folder, inputs)).filter((name) => name.endsWith(ending))
    : []
  let passed = 0
  for (const name of names) {
    try {
      await check(join(folder, inputs, name), join(folder, expected, `${parse(name).name}.json`))
      passed++
    } catch (error) {
      console.error(`${inputs}/${name}: ${error.message}`)
    }
  }
  if (names.length > 0) console.log(`${inputs}: ${passed} of ${names.length} files read as expected.`)
  else
    console.error(
      `There are no ${ending} files in ${join(folder, inputs)}. Usage: node scripts/check-files.js FOLDER`,
    )
  if (passed === 0 || passed < names.length) process.exitCode = 1
}
