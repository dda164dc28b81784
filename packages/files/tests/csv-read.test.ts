import { join } from 'node:path'
import { Readable } from 'node:stream'
import { openCsv, readCsv, streamCsv, streamCsvRecords } from '@atomicjs/files'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { makeFolder } from '../../../tests/support/folder.ts'
import { collect } from '../src/source.ts'

const read = (text: string, options = {}) => readCsv(Buffer.from(text), options)
const WESTERN = [
  ['name', 'price'],
  ['José “Pepe” Müller', '5 €'],
  ['Chloé', '007'],
]
const CYRILLIC = [
  ['Назва', 'Ціна'],
  ['Олена Ґудзь', '№5'],
  ['iPhone чорний', '1e3'],
]
const toText = (rows: string[][], delimiter = ',', end = '\n') =>
  rows.map((row) => row.join(delimiter) + end).join('')

describe('encodings', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['utf-32le', true],
  ])('%s, with a mark: %s', async (encoding, addBOM) => {
    for (const rows of [WESTERN, CYRILLIC])
      expect(await readCsv(iconv.encode(toText(rows), encoding, { addBOM }))).toEqual(rows)
  })

  test.each([
    ['windows-1252', WESTERN],
    ['windows-1251', CYRILLIC],
  ])('%s, also after megabytes of ASCII', async (encoding, rows) => {
    expect(await readCsv(iconv.encode(toText(rows), encoding))).toEqual(rows)
    const file = await openCsv(iconv.encode('a,b\n'.repeat(300_000) + toText(rows), encoding))
    expect([(await collect(file)).slice(-3), file.encoding]).toEqual([rows, encoding])
  })

  test.each([
    ['windows-1252', 'à'],
    ['windows-1250', 'Paweł Wałęsa z Łodzi, książka'],
    ['windows-1250', 'Jiří Dvořák, České Budějovice'],
    ['windows-1250', 'Ľubomír Kováč, Trenčín'],
    ['windows-1250', 'Szűcs Gergő, Győr'],
    ['windows-1250', 'Ana Petrović, Đakovo'],
    ['windows-1250', 'Mădălina Popescu, Timişoara'],
    ['windows-1250', 'Gdańsk'],
    ['windows-1254', 'Ayşe Yılmaz, Eskişehir'],
    ['windows-1253', 'Καλημέρα από την όμορφη Θεσσαλονίκη'],
    ['koi8-r', 'Иван Петров'],
    ['macintosh', 'José García'],
    ['shift_jis', '山田太郎、東京都'],
  ])('%s is reported and not guessed, and can be named', async (encoding, value) => {
    const bytes = iconv.encode(`a;b\n1;${value}\n`, encoding)
    await expect(readCsv(bytes)).rejects.toMatchObject({ code: 'ambiguous', line: 2, status: 422 })
    expect((await readCsv(bytes, { encoding }))[1]).toEqual(['1', value])
  })

  test.each([
    'Hélène Lefèvre, sœur aînée, août à Genève, forêt',
    'Begoña Muñoz, 1º, Logroño',
    'João Simões, São Paulo, irmã',
    'Niccolò, Forlì, caffè, più',
    'Søren Kjær, Tromsø, Færøerne',
    'Þórður Guðmundsson',
    'Jürgen Weiß, 5 m³',
  ])('Western text is not taken for Central European: %s', async (value) => {
    expect((await readCsv(iconv.encode(`a;b\n1;${value}\n`, 'windows-1252')))[1]).toEqual(['1', value])
  })

  test('a bad byte late in a UTF-8 file names its line', async () => {
    const bytes = Buffer.concat([Buffer.from('é,ж\r\n'.repeat(50_000)), Buffer.from([0xe9, 0x2c, 0x31])])
    await expect(readCsv(bytes)).rejects.toMatchObject({ code: 'encoding', line: 50_001 })
  })

  test('what is not text is refused', async () => {
    await expect(read('name,price\ntea\0,1.5\ncake,2.25\n')).rejects.toMatchObject({
      code: 'format',
      line: 2,
    })
    await expect(readCsv(new URL('fixtures/1900.xlsx', import.meta.url))).rejects.toThrow('workbook')
  })
})

describe('dialects', () => {
  const table = 'name,price\ntea,1\ncake,2\n'
  const rows = parse(table)

  test.each([
    ['semicolons and CRLF', toText(rows, ';', '\r\n')],
    ['tabs and CR', toText(rows, '\t', '\r')],
    ['bars and doubled line ends', toText(rows, '|', '\r\r\n')],
    ['mixed line ends and no last one', 'name,price\r\ntea,1\rcake,2'],
    ['a sep line', `\ufeffsep=:\r\n${toText(rows, ':')}`],
    ['blank rows and Ctrl-Z', '\n \nname,price\n,\ntea,1\n\ncake,2\n\x1a'],
    ['a delimiter ending each line', toText(rows, ';', ';\n')],
    ['a title', `Prices\n${table}`],
    ['a title with a comma', `Prices, March\n${toText(rows, ';')}`],
    ['a padded title', `Prices,\n,\n${table}`],
    ['quotes after spaces', '"name", "price"\n"tea" ,"1"\ncake,2'],
  ])('%s', async (_, text) => expect(await read(text)).toEqual(rows))

  test.each([
    ['name;price\ntea;1,5\ncake;2,5', ['tea', '1,5']],
    ['1,5;2,5\n3,5;4,5', ['3,5', '4,5']],
    ['name,tags\ntea,a;b\ncake,c;d', ['tea', 'a;b']],
    ['name\nAnn\nBob; Al\nCy', ['Ann']],
    ['size,item\n5" x 2",nail', ['5" x 2"', 'nail']],
    ['name,\nAnn,5\nBob,6', ['Ann', '5']],
    ['a,b,c\n1\n1,2,3,4', ['1', '', '']],
    ['a,b\n 007 ,=1+1', [' 007 ', '=1+1']],
  ])('%j', async (text, second) => expect((await read(text))[1]).toEqual(second))

  test.each(['a,b;c\nd,e;f', 'price\n1,5\n2,75'])(
    '%j is ambiguous until the delimiter is named',
    async (text) => {
      await expect(read(text)).rejects.toMatchObject({ code: 'ambiguous' })
      expect((await read(text, { delimiter: ';' }))[1][0]).toContain(',')
    },
  )

  test('says what it detected, and each guess can be overridden', async () => {
    const text = 'Report;;\nBy:;Ann;\n\na;b;c\n1; 2\n\n"3";4;5;6\n'
    const file = await openCsv(Buffer.from(text))
    expect(file).toMatchObject({
      encoding: 'utf-8',
      delimiter: ';',
      headerLine: 4,
      title: ['Report', 'By:;Ann'],
    })
    expect(await collect(file)).toEqual([
      ['a', 'b', 'c'],
      ['1', ' 2', ''],
      ['3', '4', '5', '6'],
    ])
    expect(await read(text, { headerLine: 1 })).toHaveLength(5)
    expect(
      await read(text, { headerLine: 5, ragged: 'keep', keepBlankRows: true, quotes: false, trim: true }),
    ).toEqual([['1', '2'], [''], ['"3"', '4', '5', '6']])
    await expect(read(text, { ragged: 'error' })).rejects.toThrow(
      'Line 5 has 2 values, and the header has 3.',
    )
  })

  test.each([
    ['a,b\r\n"x\r\ny",1\r\n2,"open\r\n3,4\r\n', 4],
    ['a,b\n1,"open\n2,"closed"\n3,4\n', 2],
    ['sep=;\na;b\n1;"big" deal\n', 3],
    [`a,b\n1,"open\n${'2,3\n'.repeat(300_000)}`, 2],
  ])('broken quote %# names its line', async (text, line) => {
    await expect(read(text)).rejects.toMatchObject({
      line,
      message: expect.stringMatching(new RegExp(`line ${line}\\b.*quote|quote.*line ${line}\\b`)),
    })
  })

  test('agrees with csv-parse on well-formed files, wherever a chunk ends', async () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'ж', '😀', ' ', ',', '"', '\r', '\n'), maxLength: 6 })
    const quoted = cell.map((text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
    const lines = fc.array(fc.array(quoted, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 5 })
    const property = fc.asyncProperty(lines, fc.nat(40), async (cells, shift) => {
      const text = toText(cells, ',', '\r\n')
      const first = `ж${'x'.repeat(2 * 65_536 - 4 - shift)}\r\n`
      const all = await read(first + text, {
        delimiter: ',',
        headerLine: 1,
        ragged: 'keep',
        keepBlankRows: true,
      })
      expect(all.slice(1)).toEqual(parse(text, { relax_column_count: true, record_delimiter: '\r\n' }))
    })
    await fc.assert(property, { seed: 8, numRuns: 200 })
  })
})

describe('sources and limits', () => {
  test('reads paths, uploads and streams alike', async () => {
    const path = join(makeFolder({ 'a.csv': toText(CYRILLIC) }), 'a.csv')
    const byteByByte = Readable.from([...Buffer.from(toText(CYRILLIC))].map((byte) => Buffer.from([byte])))
    for (const source of [path, { path }, byteByByte]) expect(await readCsv(source)).toEqual(CYRILLIC)
    expect(await read('')).toEqual([])
  })

  test('streams an endless file, and closes it when the reader stops', async () => {
    const endless = new Readable({ read: () => void endless.push('a,b\n'.repeat(1000)) })
    let count = 0
    for await (const _ of streamCsv(endless)) if (++count === 100_000) break
    expect(endless.destroyed).toBe(true)
  })

  test('gives records, and refuses those that would lose a value', async () => {
    const records = (text: string) => collect(streamCsvRecords(Buffer.from(text)))
    expect((await records('name , __proto__\nAnn,1')).map(Object.entries)).toEqual([
      [
        ['name', 'Ann'],
        ['__proto__', '1'],
      ],
    ])
    await expect(records('a,a\n1,2')).rejects.toThrow('two columns named "a"')
    await expect(records('a,b\n1,2,3')).rejects.toThrow('Line 2 has 3 values')
  })

  test('mistakes and excess are named', async () => {
    await expect(readCsv('missing.csv')).rejects.toThrow('missing.csv cannot be read: there is no such file')
    await expect(readCsv('a,b\n1,2')).rejects.toThrow('Buffer.from(text)')
    await expect(read('a', { delimiter: 'tab' })).rejects.toThrow('one character')
    await expect(read('a', { encoding: 'ansi' })).rejects.toThrow('not an encoding')
    await expect(read('a,b\n'.repeat(1000), { maxSize: 1024 })).rejects.toThrow('limit of 1 KB')
    await expect(read('a,'.repeat(20_000))).rejects.toThrow('16384 columns')
    await expect(read(`${'a,'.repeat(9000)}\n${'1\n'.repeat(20_000)}`)).rejects.toThrow(
      'more than 10000000 values',
    )
  })
})

test('a title above two columns, as spreadsheets save it, is skipped only where numbers show the header', async () => {
  const firstRow = async (text: string) => (await readCsv(Buffer.from(text)))[0]
  expect(await firstRow('Prices;\nitem;price\ntea;1,50\nbun;2')).toEqual(['item', 'price'])
  expect(await firstRow('item;\ntea;2020\nbun;2\njam;3')).toEqual(['item', ''])
  expect(await firstRow('item;\ntea;hot\nbun;sweet\njam;3')).toEqual(['item', ''])
})
