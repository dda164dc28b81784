import express from 'express'
import helmet from 'helmet'
import pinoHttp from 'pino-http'
import { SITES } from './site.ts'

describe.each(SITES)('%s', (name, open) => {
  test('pino-http, with req.log called as pino is', async () => {
    const lines = []
    const { use, route, client } = await open()
    use(pinoHttp({ level: 'trace' }, { write: (line) => lines.push(JSON.parse(line)) }))
    route('GET', '/notes', (req, res) => {
      req.log.info('something else')
      req.log.child({ module: 'notes' }).warn({ count: 2 }, 'found %d', 2)
      req.log.trace('fine detail')
      res.json([])
    })
    expect((await client.get('/notes')).status).toBe(200)
    expect(lines).toMatchObject([
      { level: 30, msg: 'something else', req: { url: '/notes' } },
      { level: 40, msg: 'found 2', module: 'notes', count: 2 },
      { level: 10, msg: 'fine detail' },
      { msg: 'request completed', res: { statusCode: 200, headers: { 'content-length': '2' } } },
    ])
  })

  test('helmet sets its headers, and one that it is told to leave out is not sent', async () => {
    const { use, route, client } = await open()
    use(helmet({ contentSecurityPolicy: false, xFrameOptions: false, referrerPolicy: { policy: 'origin' } }))
    route('GET', '/notes', (_req, res) => res.json([]))
    const { headers } = await client.get('/notes')
    expect(headers).toMatchObject({ 'referrer-policy': 'origin', 'x-content-type-options': 'nosniff' })
    expect([headers['content-security-policy'], headers['x-frame-options']]).toEqual([undefined, undefined])
  })

  test('helmet on one route, or inside a mounted application, decides only there', async () => {
    const { use, route, client } = await open()
    const frameable = helmet({ xFrameOptions: false })
    const answer = (_req, res) => res.end()
    use('/legacy', express().use(frameable).get('/', answer))
    route('GET', '/widget', frameable, answer)
    route('GET', '/notes', answer)
    const framing = async (path) => (await client.get(path)).headers['x-frame-options']
    expect([await framing('/legacy'), await framing('/widget')]).toEqual([undefined, undefined])
    expect(await framing('/notes')).toBe(name === 'plain Express' ? undefined : 'SAMEORIGIN')
  })
})
