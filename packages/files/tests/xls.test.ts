import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { CellError, readWorkbook, readXls, streamXls } from '@atomicjs/files'
import iconv from 'iconv-lite'
import { collect } from '../src/source.ts'

const XLSX = createRequire(import.meta.url)('@e965/xlsx')
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

function write(sheets: Record<string, any>, bookType = 'xlsx'): Buffer {
  const book = XLSX.utils.book_new()
  for (const [name, rows] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(book, Array.isArray(rows) ? XLSX.utils.aoa_to_sheet(rows) : rows, name)
  }
  return Buffer.from(XLSX.write(book, { type: 'buffer', bookType, compression: true }))
}

/** An Excel 95 file of one text cell, record by record. `extra` goes among the workbook's own records. */
function biff5(text: Buffer, extra: [type: number, ...words: number[]][]) {
  const record = (type: number, words: number[], tail: Buffer = Buffer.alloc(0)) =>
    Buffer.concat([
      Buffer.from(Uint16Array.from([type, words.length * 2 + tail.length, ...words]).buffer),
      tail,
    ])
  const globals = (offset: number) =>
    Buffer.concat([
      record(0x809, [0x500, 5, 0, 0]),
      ...extra.map(([type, ...words]) => record(type, words)),
      record(0x85, [offset, 0, 0], Buffer.from('\x01S')),
      record(0x0a, []),
    ])
  const sheet = [
    record(0x809, [0x500, 0x10, 0, 0]),
    record(0x204, [0, 0, 0, text.length], text),
    record(0x0a, []),
  ]
  const container = XLSX.CFB.utils.cfb_new()
  XLSX.CFB.utils.cfb_add(container, '/Book', Buffer.concat([globals(globals(0).length), ...sheet]))
  return Buffer.from(XLSX.CFB.write(container, { type: 'buffer' }))
}

describe.each(['1900.xls', '1904.xls', '1900.xlsx', '1904.xlsx'])('%s', (name) => {
  test('gives typed cells, sheets and merges', async () => {
    const { format, date1904, sheets } = await readWorkbook(fixture(name))
    expect(`${date1904 ? 1904 : 1900}.${format}`).toBe(name)
    expect(sheets).toEqual([
      { name: 'Lookup', hidden: true, rows: [], merges: [] },
      {
        name: 'Orders',
        hidden: false,
        merges: [{ firstRow: 4, lastRow: 4, firstColumn: 0, lastColumn: 1 }],
        rows: [
          ['Name', 'Amount', 'When', 'Paid'],
          ['Олена', 1234.5, new Date('2024-02-29'), true],
          ['007', 0.25, new Date('2024-03-31T02:30Z'), false],
          [null, null, null, null],
          ['Total', null, new CellError('#DIV/0!'), 1234.75],
        ],
      },
    ])
  })

  test('gives cells as they are shown', async () => {
    expect(
      (await readXls(fixture(name), { values: 'text', fillMerged: true, table: true })).slice(1),
    ).toEqual([
      ['Олена', '1,234.50', '29.02.2024', 'TRUE'],
      ['007', '25%', '2024-03-31 02:30', 'FALSE'],
      ['Total', 'Total', '#DIV/0!', '1234.75'],
    ])
  })
})

test('dates do not depend on the time zone, even in an hour that it skips', () => {
  const sheet = { '!ref': 'A1', A1: { t: 'n', v: 45_382 + 2.5 / 24, z: 'yyyy-mm-dd hh:mm' } }
  const xml = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
    <Worksheet ss:Name="S"><Table><Row><Cell><Data ss:Type="DateTime">2024-03-31T02:30:00.000</Data></Cell></Row></Table></Worksheet></Workbook>`
  const files = [write({ S: sheet }), write({ S: sheet }, 'biff8'), Buffer.from(xml)].map((bytes) =>
    bytes.toString('base64'),
  )
  const script = `const { readXls } = await import('./dist/index.js')
    console.log(JSON.stringify(await Promise.all(process.argv.slice(1).map((file) => readXls(Buffer.from(file, 'base64'))))))`
  const options = { cwd: fileURLToPath(new URL('..', import.meta.url)), env: { TZ: 'Europe/Berlin' } }
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, ...files], options)
  expect(JSON.parse(output.toString()).flat(2)).toEqual(Array(3).fill('2024-03-31T02:30:00.000Z'))
})

test('dates around the day that 1900 did not have', async () => {
  const cells = [59, 60.5, 61, -1].map((v) => ({ t: 'n', v, z: 'yyyy-mm-dd' }))
  const file = write({ S: [cells] })
  expect(await readXls(file)).toEqual([
    [new Date('1900-02-28'), '1900-02-29 12:00:00', new Date('1900-03-01'), -1],
  ])
  expect(await readXls(file, { values: 'raw' })).toEqual([[59, 60.5, 61, -1]])
})

test('as text, long numbers keep their digits and default dates are ISO', async () => {
  const file = write({ S: [[380_441_234_567, { t: 'n', v: 45_351, z: 'm/d/yy' }]] })
  expect(await readXls(file, { values: 'text' })).toEqual([['380441234567', '2024-02-29']])
})

test('Excel 95 text is read in the code page that the file or the caller names', async () => {
  const text = iconv.encode('Київ', 'windows-1251')
  expect(await readXls(biff5(text, [[0x42, 1251]]))).toEqual([['Київ']])
  expect(await readXls(biff5(text, []), { encoding: 'windows-1251' })).toEqual([['Київ']])
})

test('picks a sheet, and finds the table in it', async () => {
  const table = [
    ['name', 'price'],
    ['tea', 1],
  ]
  const file = write({
    Empty: [],
    Cover: [['Exported']],
    Data: [[], [null, 'Prices'], [], ...table.map((row) => [null, ...row])],
  })
  expect(await readXls(file)).toEqual([['Exported']])
  expect(await readXls(file, { table: true })).toEqual(table)
  expect(await collect(streamXls(file, { sheet: 2 }))).toEqual([
    [null, null, null],
    [null, 'Prices', null],
    [null, null, null],
    [null, 'name', 'price'],
    [null, 'tea', 1],
  ])
  await expect(readXls(file, { sheet: 'data' })).rejects.toThrow(
    'no sheet "data". Its sheets are "Empty", "Cover", "Data".',
  )
})

describe('exports that only call themselves .xls', () => {
  const rows = [
    ['Місто', 'Код', null],
    ['Київ & Львів', '007', 'a\nb'],
    [null, '1/2', null],
  ]
  const html = `<style>td{}</style><table><tr><th>Місто<th colspan=2>Код<tr><td rowspan=2> Київ &amp;\n Львів<td><b>007</b><td>a<br>b<tr><td>1/2<td>&nbsp;</table>`

  test.each([
    ['html', Buffer.from(`\ufeff\n${html}`)],
    ['html', iconv.encode(`<meta charset="koi8-u">${html}`, 'koi8-u')],
    ['html', iconv.encode(html, 'windows-1251')],
    ['html', Buffer.from(`<b>Report</b>\n${html}`)],
    ['csv', iconv.encode('Місто\tКод\r\nКиїв & Львів\t007\t"a\nb"\r\n\t1/2', 'utf-16le', { addBOM: true })],
    ['xml', write({ S: rows }, 'xlml')],
  ])('%s', async (format, bytes) => {
    expect(await readWorkbook(bytes)).toMatchObject({ format, sheets: [{ rows }] })
  })

  test.each([
    ['HTML', `<table>${'<tr><td>a<td>b'.repeat(30_000)}</table>`],
    ['CSV', 'abcdef,ghijkl\n'.repeat(30_000)],
  ])('a long one in %s lets other work run', async (_, text) => {
    await readXls(Buffer.from('load,the code'))
    let turns = 0
    let next = setImmediate(function count() {
      turns++
      next = setImmediate(count)
    })
    const found = await readXls(Buffer.from(text)).finally(() => clearImmediate(next))
    expect(found).toHaveLength(30_000)
    // Three go to collecting the bytes.
    expect(turns).toBeGreaterThanOrEqual(6)
  })
})

describe('refusals', () => {
  const far = {
    '!ref': 'A1:A1',
    A1: { t: 's', v: 'a' },
    '!merges': [XLSX.utils.decode_range('A1:XFD1048576')],
  }

  const zip64 = fixture('1900.xlsx')
  zip64.writeInt32LE(-1, zip64.lastIndexOf('PK\x01\x02') + 42)

  test.each([
    ['encrypted', fixture('encrypted.xlsx'), {}],
    ['encrypted', biff5(Buffer.from('a'), [[0x2f, 1, 2]]), {}],
    ['damaged', Buffer.alloc(0), {}],
    ['damaged', Buffer.from('<table><tr><td>cut'), {}],
    ['damaged', Buffer.from('<table><tr><td>Title</table><table><tr><td>cut'), {}],
    ['damaged', Buffer.from(fixture('1900.xlsx')).fill(0, 700, 720), {}],
    ['format', zip64, {}],
    ['format', Buffer.from('%PDF-1.7\n'), {}],
    ['format', Buffer.from('<!doctype html><h1>Sign in</h1>'), {}],
    ['format', write({ S: [[1]] }, 'ods'), {}],
    ['too_large', fixture('1900.xls'), { maxSize: 1000 }],
    ['too_large', fixture('1900.xls'), { maxCells: 19 }],
    ['too_large', fixture('1900.xls'), { timeout: 0.001 }],
    ['too_large', write({ S: Array(100).fill(['x'.repeat(30_000)]) }), { maxSize: 100_000 }],
    ['too_large', write({ S: far }), { fillMerged: true }],
    ['too_large', Buffer.from(`<table>${'<td rowspan=1000 colspan=1000>'.repeat(3)}</table>`), {}],
  ])('%# is %s', async (code, bytes, options) => {
    await expect(readXls(bytes, options)).rejects.toMatchObject({ code, status: 422 })
  })

  test.each([
    ['1900.xls', fixture('1900.xls')],
    ['1900.xlsx', fixture('1900.xlsx')],
    [
      'an .xls whose cells come last',
      write({ S: Array.from({ length: 300 }, (_, index) => [index, 'text']) }, 'biff8'),
    ],
  ])('%s, cut anywhere but in its padding, is refused', async (_, bytes) => {
    const whole = await readXls(bytes)
    for (let length = 8; length < bytes.length - 22; length += 211) {
      expect(['damaged', whole]).toContainEqual(
        await readXls(bytes.subarray(0, length)).catch((error) => error.code),
      )
    }
  })
})
