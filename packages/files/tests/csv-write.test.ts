import { readdirSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { toCsv, writeCsv } from '@atomicjs/files'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { serveApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'

function* failingAfter(count: number) {
  for (let index = 0; index < count; index++) yield [index]
  throw new Error('no luck')
}

test('neutralizes formulas and leaves numbers alone', async () => {
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '\r=1', '＝1', '-1e3*A1']
  const numbers = ['-1.5', '+380441234567', '-1,5', '-1e-7', '-5%', '-', 'a=b']
  expect(parse(await toCsv([[...formulas, ...numbers, -1.5]]))).toEqual([
    [...formulas.map((text) => `'${text}`), ...numbers, '-1.5'],
  ])
  expect(await toCsv([['x;=1+1']])).toBe('"x;=1+1"\r\n')
})

test('writes each kind of value, and takes options', async () => {
  const row = [null, undefined, false, 10n, new Date(0), { a: 1 }, '=1']
  expect(await toCsv([row], { bom: true, delimiter: ';', lineEnd: '\n', neutralizeFormulas: false })).toBe(
    '\ufeff;;false;10;1970-01-01T00:00:00.000Z;"{""a"":1}";=1\n',
  )
  await expect(toCsv([{ a: 1 }] as never)).rejects.toThrow('must be an array')
})

test('any text survives', async () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '😀', ' ', ',', ';', '"', '\r', '\n') })
  const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell)), async (rows) => {
    expect(parse(await toCsv(rows, { neutralizeFormulas: false }))).toEqual(rows)
  })
  await fc.assert(property, { seed: 8 })
})

test('a failure leaves the earlier file, and nothing else', async () => {
  const folder = makeFolder()
  const path = join(folder, 'out.csv')
  await writeCsv(path, [['old']])
  await expect(writeCsv(path, failingAfter(20_000))).rejects.toThrow('no luck')
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out.csv', 'package.json'], 'old\r\n'])
  await expect(writeCsv(join(folder, 'no/out.csv'), [])).rejects.toThrow('out.csv cannot be written')
})

test('a response gets an error page for an early failure, and is cut for a late one', async () => {
  const { client } = await serveApp(({ router }) =>
    router.route('GET /@n', (req, res) => writeCsv(res, failingAfter(Number(req.params.n)))),
  )
  expect((await client.get('/1')).status).toBe(500)
  await expect(client.get('/50000')).rejects.toMatchObject({ code: 'ECONNRESET' })
})

test('a cancelled download stops the rows, and is no error', async () => {
  let written: Promise<void> | undefined
  let stopped = false
  function* endless() {
    try {
      for (;;) yield ['row'.repeat(100)]
    } finally {
      stopped = true
    }
  }
  const { url } = await serveApp(({ router }) =>
    router.route('GET /', (_req, res) => (written = writeCsv(res, endless()))),
  )
  await new Promise((resolve) => get(url, (response) => resolve(response.destroy())))
  await written
  expect(stopped).toBe(true)
})
