import { describeUploadDriver } from '@atomicjs/testing'
import { DiskStore } from '../src/uploads/disk-store.ts'
import { multipart, PNG, serveUploads } from './site.ts'

async function stored(visibility: string, content: string | Buffer, name = 'a') {
  const { app, client } = await serveUploads({ file: { types: 'any' } })
  const [{ key }] = (await client.post(`/files?as=${visibility}`, multipart([['file', content, name]]))).json
    .files
  return { uploads: app.uploads, client, key }
}

describe('the disk', () => {
  describeUploadDriver((app) => new DiskStore(`${app.paths.storage}/kept`))
})

test('a download can be revalidated and resumed', async () => {
  const { uploads, client, key } = await stored('public', PNG)
  const get = (headers) => client.get(uploads.url(key), { headers })
  const { etag, 'last-modified': modified } = (await get({})).headers
  const range = 'bytes=1-3'
  const asked = [
    { 'if-none-match': etag },
    { 'if-modified-since': modified },
    { range, 'if-range': etag },
    { range, 'if-range': '"other"' },
    { range: 'bytes=0-1,5-6' },
    { range: 'lines=1-3' },
  ]
  expect((await Promise.all(asked.map(get))).map(({ status }) => status)).toEqual([
    304, 304, 206, 200, 200, 200,
  ])
  expect((await get({ range: 'bytes=-4' })).headers['content-range']).toBe(`bytes 66-69/${PNG.length}`)
})

test('a public image is shown to anyone until it is deleted', async () => {
  const { uploads, client, key } = await stored('public', PNG)
  const url = uploads.url(key)
  const { body, headers } = await client.get(url)
  expect([body, headers['content-type'], headers['content-disposition']]).toEqual([
    PNG,
    'image/png',
    undefined,
  ])
  expect(headers['cache-control']).toContain('immutable')
  expect((await client.get(url, { headers: { range: 'bytes=1-3' } })).text).toBe('PNG')
  expect((await client.get(url, { headers: { range: 'bytes=999-' } })).status).toBe(416)
  expect((await client.get(`${url}?name=setup.exe`)).status).toBe(403)
  expect([await uploads.delete(key), await uploads.delete(key)]).toEqual([true, false])
  const gone = await client.get(url)
  expect([gone.status, gone.headers['cache-control'] ?? '']).toEqual([
    404,
    expect.not.stringContaining('immutable'),
  ])
})

test('a private file needs a signed URL that has not expired', async () => {
  const { uploads, client, key } = await stored('private', PNG)
  const url = uploads.url(key, { name: 'Звіт "1"?.html' })
  const { body, headers } = await client.get(url)
  expect([body, headers['content-type'], headers['cache-control']]).toEqual([
    PNG,
    'image/png',
    'private, no-store',
  ])
  expect(headers['content-disposition']).toMatch(/^attachment; .*filename\*=UTF-8''%D0%97/)
  const refused = [
    `/uploads/${key}`,
    url.replace('name=', 'name=x'),
    uploads.url(key, { expiresIn: -1 }),
    `/uploads/public/../${key}`,
    '/uploads/incoming/a',
  ]
  expect(await Promise.all(refused.map(async (path) => (await client.get(path)).status))).toEqual([
    403, 403, 403, 404, 404,
  ])
})

test.each([
  ['<html><script>alert(1)</script>', 'a.html', 'application/octet-stream'],
  ['<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>', 'a.svg', 'application/octet-stream'],
  ['alert(1)', 'a.js', 'text/plain; charset=utf-8'],
])('%s is only ever a download', async (content, name, type) => {
  const { uploads, client, key } = await stored('public', content, name)
  for (const url of [uploads.url(key), uploads.url(key, { name })]) {
    expect((await client.get(url)).headers).toMatchObject({
      'content-type': type,
      'content-disposition': expect.stringMatching(/^attachment/),
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/default-src 'none'.*sandbox/),
    })
  }
})
