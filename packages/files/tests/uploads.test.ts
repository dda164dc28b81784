import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FilesPlugin, readCsv } from '@atomicjs/files'
import { bootApp } from '../../../tests/support/app.ts'
import { multipart, PNG, serveUploads, until, type Part } from './site.ts'

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))
const padded = (size: number) => Buffer.concat([PNG], size)

test('gives fields and files, and stores under a generated name', async () => {
  const { app, client } = await serveUploads({
    file: { types: ['image'], maxSize: 100, maxCount: 2 },
    other: { types: 'any' },
  })
  const parts: Part[] = [
    ['user[name]', 'Олена'],
    ['file[]', padded(100), '../../фото\u202e.php'],
    ['other', '', ''],
    ['tags[]', 'a'],
    ['tags[]', 'b'],
    ['qty[7]', '2'],
    ['qty[52]', '9'],
  ]
  const { body, files } = (await client.post('/files?as=private', multipart(parts))).json
  expect(body).toEqual({ user: { name: 'Олена' }, tags: ['a', 'b'], qty: { 7: '2', 52: '9' } })
  const key = expect.stringMatching(/^private\/a\/b\/[\da-f]{32}\.png$/)
  expect(files).toEqual([
    { field: 'file', name: 'фото.php', size: 100, type: 'image/png', extension: 'png', key },
  ])
  expect(readFileSync(app.uploads.path(files[0].key))).toEqual(padded(100))
})

test('tells types by content, and deletes what was not stored', async () => {
  const { client, waiting } = await serveUploads({ file: { types: 'any', maxCount: 20 } })
  const animation = Buffer.from('\0\0\0\x08acTL'.padEnd(20, '\0'))
  const cases: [string, string | Buffer, string][] = [
    ['png', Buffer.concat([PNG.subarray(0, 33), animation, PNG.subarray(33)]), 'a.png'],
    ['html', '\ufeff <script>1</script>', 'a.csv'],
    ['html', Buffer.from('\ufeff<html>', 'utf16le'), 'a.txt'],
    ['svg', '<?xml version="1.0"?><svg xmlns=""/>', 'a.png'],
    ['txt', 'GIF89a<script>', 'a.gif'],
    ['csv', 'BMI,age\n22,30', 'A.CSV'],
    ['pdf', '%PDF-1.4\n', 'a'],
    ['xlsx', fixture('1900.xlsx'), 'a.zip'],
    ['xls', fixture('1900.xls'), 'a.xls'],
    ['bin', Buffer.from([1, 2, 3, 4]), 'a.png'],
  ]
  const { files } = (
    await client.post('/files', multipart(cases.map(([, content, name]) => ['file', content, name])))
  ).json
  expect(files.map((file) => file.extension)).toEqual(cases.map(([extension]) => extension))
  await until(() => waiting().length === 0)
})

test.each<[string, Part[]]>([
  ['Choose a file of at most 1 KB.', [['file', padded(1025), 'a.png']]],
  ['Choose a file of at most 1 KB.', [['file', padded(5_000_000), 'a.png']]],
  [
    'Choose at most 1.',
    [
      ['file', PNG, 'a.png'],
      ['file', PNG, 'b.png'],
    ],
  ],
  ['one of these types: PNG, JPG.', [['file', '<svg/>', 'a.png']]],
  ['This file is empty.', [['file', '', 'a.png']]],
  ['Choose a file.', [['file', '', '']]],
  [
    'This form takes no file here.',
    [
      ['file', PNG, 'a.png'],
      ['stray', PNG, 'b.png'],
    ],
  ],
])('refuses with "%s", and keeps nothing', async (message, parts) => {
  const { client, waiting } = await serveUploads({
    file: { types: ['png', 'jpeg'], maxSize: 1024, required: true },
  })
  const { status, text } = await client.post(
    '/files?as=public',
    multipart(parts, { accept: 'application/json', connection: 'keep-alive' }),
  )
  expect([status, text, waiting()]).toEqual([422, expect.stringContaining(message), []])
})

test('refuses bodies that are malformed or too large', async () => {
  const { client, waiting } = await serveUploads({ file: { types: 'any', maxSize: 1024, required: true } })
  const good = multipart([['file', PNG, 'a.png']], { accept: 'application/json', connection: 'keep-alive' })
  const bodies = [
    { ...good, body: good.body.subarray(0, -20) },
    { ...good, headers: { 'content-type': 'multipart/form-data', accept: 'application/json' } },
    { ...good, body: '--cut\r\nno header\r\n\r\n' },
    { ...good, body: multipart([['text', 'x'.repeat(1_100_000)]]).body },
    { ...good, body: multipart(Array(1001).fill(['a', 'b'])).body },
    { ...good, body: 'x'.repeat(3_000_000) },
    { json: {} },
  ]
  const statuses = []
  for (const options of bodies) statuses.push((await client.post('/files', options)).status)
  expect([statuses, waiting()]).toEqual([[400, 400, 400, 413, 413, 413, 422], []])
})

test('answers an oversized file without waiting for its end', async () => {
  const { begin, waiting } = await serveUploads({ file: { types: 'any', maxSize: 1024 } })
  const { sent, answer } = begin(padded(5000))
  expect([(await answer()).statusCode, waiting()]).toEqual([422, []])
  sent.destroy()
})

test('cleans up after a client that leaves midway, and after a killed process', async () => {
  const { begin, waiting, incoming } = await serveUploads({ file: { types: 'any' } })
  mkdirSync(incoming, { recursive: true })
  writeFileSync(join(incoming, 'old'), '')
  utimesSync(join(incoming, 'old'), 0, 0)
  const { sent } = begin(padded(200_000))
  await until(() => waiting().some((name) => name !== 'old'))
  sent.destroy()
  await until(() => waiting().length === 0)
  expect(readdirSync(join(incoming, '..'))).toEqual(['incoming'])
})

test('a handler keeps its file when the client leaves, and a failing one does not leak it', async () => {
  let size = 0
  const { begin, waiting } = await serveUploads({ file: { types: 'any' } }, async (req) => {
    upload.sent.destroy()
    await until(() => req.res.closed)
    await new Promise((resolve) => setTimeout(resolve, 50))
    size = readFileSync(req.uploads.get('file').path).length
    throw new Error('no luck')
  })
  const upload = begin(PNG)
  upload.sent.end('\r\n--cut--\r\n')
  await until(() => size > 0 && waiting().length === 0)
  expect(size).toBe(PNG.length)
})

test('a form that outlived its session is sent back with its text, and no file is kept', async () => {
  const { app, url, client, waiting } = await serveUploads({ file: { types: ['image'] } })
  app.router.route('GET /form', (req, res) => res.json(req.session.old('title')))
  const parts: Part[] = [
    ['_csrf', 'expired'],
    ['title', 'Holiday'],
    ['file', PNG, 'a.png'],
  ]
  const answer = await client.post('/files', multipart(parts, { origin: url, referer: `${url}/form` }))
  expect([(await client.follow(answer)).json, waiting()]).toEqual(['Holiday', []])
})

test('a form needs its CSRF token, before or after the file', async () => {
  const { client, url, waiting } = await serveUploads({ file: { types: ['png'] } })
  const { token } = (await client.get('/files')).json
  const file: Part = ['file', PNG, 'a.png']
  const post = async (parts: Part[], path = '/files?as=public', headers = {}) =>
    (await client.post(path, multipart(parts, { accept: 'text/html', referer: `${url}/files`, ...headers })))
      .status
  expect([
    await post([file]),
    await post([['_csrf', 'wrong'], file]),
    await post([['_csrf', token]], '/plain'),
  ]).toEqual([403, 403, 403])
  expect(waiting()).toEqual([])
  expect([await post([['_csrf', token], file]), await post([file, ['_csrf', token]])]).toEqual([200, 200])
  expect(await post([file], '/files', { 'x-csrf-token': token })).toBe(200)
  expect(
    await post([
      ['file', 'text', 'a.png'],
      ['_csrf', token],
    ]),
  ).toBe(303)
})

test('mistakes are named', async () => {
  const { uploads } = await bootApp({ plugins: [FilesPlugin] })
  expect(() => uploads.accept({ a: { types: ['image/*'] } })).toThrow('extensions such as')
  expect(() => uploads.accept({ a: { types: 'any', maxSize: '2mb' as never } })).toThrow('in bytes')
  await expect(uploads.delete('public/../../database.sqlite')).rejects.toThrow('not the key of an upload')
  await expect(
    bootApp({ plugins: [FilesPlugin], env: { UPLOAD_PATH: '../web/files', PUBLIC_PATH: 'web' } }),
  ).rejects.toThrow('inside the public folder')
})

test('a name gets back the quotes that browsers escape', async () => {
  const { client } = await serveUploads({ file: { types: 'any' } })
  const { files } = (await client.post('/files', multipart([['file', PNG, '%22Tea%22 50%25.png']]))).json
  expect(files[0].name).toBe('"Tea" 50%25.png')
})

test('a file that cannot be read tells an API client why', async () => {
  const { client } = await serveUploads({ file: { types: 'any' } }, async (req) => {
    await readCsv(req.uploads.get('file'))
  })
  const parts: Part[] = [['file', 'a,b\n1,"x\n2,3', 'a.csv']]
  const { status, json } = await client.post('/files', multipart(parts))
  expect([status, json.error.fields]).toEqual([422, { file: [expect.stringMatching(/line 2/i)] }])
})
