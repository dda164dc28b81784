import { z } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { WebSocketServer } from 'ws'
import { logLines } from '../../../tests/support/app.ts'
import { dial, gate, until } from './peers.ts'
import { serveSite } from './site.ts'

const echo = { onMessage: (socket, message) => socket.send(message) }

describe('connecting', () => {
  test('a route gets its parameters, user and callbacks in order', async () => {
    const calls = []
    const { open, signIn } = await serveSite({}, (sockets) =>
      sockets.route('/rooms/@room', {
        onOpen: async (socket) =>
          calls.push([await Promise.resolve(socket.params.room), socket.userId, socket.req.query.q]),
        onMessage: async (_socket, message) =>
          calls.push(await new Promise((done) => setTimeout(done, Number(message), message))),
        onClose: (_socket, code) => calls.push(code),
      }),
    )
    const peer = await open('/Rooms/a%20b/?q=1', await signIn('ann'))
    peer.send('30')
    peer.send('0')
    peer.ws.close(4001)
    await until(() => calls.length === 4)
    expect(calls).toEqual([['a b', 'ann', '1'], '30', '0', 4001])
  })

  test('route middleware and pattern guards refuse with a status', async () => {
    const { open, signIn, app } = await serveSite({}, (sockets, { router }) => {
      sockets.route('/own', { middleware: ['member'] }).route('/admin/live')
      router.forRoute('/admin/*', ['member'])
    })
    for (const path of ['/own', '/admin/live']) {
      await expect(open(path)).rejects.toThrow('401')
      await open(path, await signIn('ann'))
    }
    await expect(open('/nowhere')).rejects.toThrow('404')
    expect(app.sockets.count).toBe(2)
  })

  test('a session started while connecting is saved, and its cookie sent', async () => {
    const remember = (req, _res, next) => (req.session.setUser('ann'), next())
    const { open, app } = await serveSite({}, (sockets) =>
      sockets.route('/remembered', { middleware: [remember] }),
    )
    const peer = await open('/remembered')
    expect(peer.headers['set-cookie']).toEqual([expect.stringMatching(/^atomic_session=/)])
    expect(await peer.join('users.ann')).toMatchObject({ $: 'joined' })
    await app.sessions.revokeAll('ann')
    expect(await peer.closed).toBe(4401)
  })

  test("only this site's pages may connect, unless others are listed", async () => {
    const { open, url } = await serveSite({ WEBSOCKET_ORIGINS: 'https://friend.example' }, (sockets) =>
      sockets
        .route('/widget', { origins: 'any' })
        .route('/partner', { origins: ['https://partner.example'] }),
    )
    for (const origin of [url, 'https://friend.example']) await open('/ws', { origin })
    await open('/widget', { origin: 'https://other.example' })
    await open('/partner', { origin: 'https://partner.example' })
    for (const origin of ['https://partner.example', 'null', 'http://127.0.0.1:1', `${url}.other.example`]) {
      await expect(open('/ws', { origin })).rejects.toThrow('403')
    }
    await expect(serveSite({ WEBSOCKET_ORIGINS: '*.example.com' })).rejects.toThrow('no path or wildcard')
  })

  test('a plain request to a socket is a 426, and an offer of h2c is served as usual', async () => {
    const { app, client, url } = await serveSite({}, (_, { router }) =>
      router.route('POST /api/echo', (req, res) => res.json(req.body)),
    )
    expect((await client.get('/ws')).status).toBe(426)
    const peer = await dial(url)
    const head =
      'POST /api/echo HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\nContent-Type: application/json\r\nContent-Length: 7\r\n\r\n'
    const listeners = []
    app.server.on('request', ({ socket }) => listeners.push(socket.listenerCount('close')))
    for (const n of [1, 2, 3]) {
      peer.socket.write(`${head}{"a":${n}}`)
      await peer.gets(`{"a":${n}}`)
    }
    expect(listeners).toEqual([listeners[0], listeners[0], listeners[0]])
  })

  test('a broken handshake, or a peer that leaves during it, leaves nothing behind', async () => {
    const held = gate()
    const reached = gate()
    const slow = async (_req, _res, next) => (reached.open(), await held.opened, next())
    const { url, open, app } = await serveSite({ WEBSOCKET_MAX_CONNECTIONS: '1' }, (sockets) =>
      sockets.route('/slow', { middleware: [slow] }),
    )
    const asking = (path, more = '') =>
      `GET ${path} HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${more}\r\n`
    const [keyless, leaver] = [await dial(url), await dial(url)]
    keyless.socket.write(asking('/ws'))
    await keyless.gets('400 Bad Request')
    leaver.socket.write(
      asking('/slow', 'Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n'),
    )
    await reached.opened
    leaver.socket.resetAndDestroy()
    held.open()
    await until(() => open().catch(() => false))
    await expect(open()).rejects.toThrow('503')
    expect(app.sockets.count).toBe(1)
  })

  test("another library's sockets on the same server are left to it", async () => {
    const { app, open } = await serveSite()
    const own = new WebSocketServer({ noServer: true })
    app.server.on(
      'upgrade',
      (req, socket, head) =>
        req.url === '/other' && own.handleUpgrade(req, socket, head, (ws) => ws.close(4002)),
    )
    expect(await (await open('/other')).closed).toBe(4002)
    expect(await (await open()).join('news')).toMatchObject({ $: 'joined' })
  })

  test('WEBSOCKET_ATTACH=false takes none', async () => {
    await expect((await serveSite({ WEBSOCKET_ATTACH: 'false' })).open()).rejects.toThrow('426')
  })
})

describe('messages', () => {
  test('are validated, then pass through their middleware', async () => {
    const { open, app } = await serveSite({}, (sockets) =>
      sockets.route('/chat', {
        message: z.object({ text: z.string().trim().min(1, 'Say something.') }),
        messageMiddleware: [
          (_socket, { text }, next) =>
            text === 'rude' ? Promise.reject(new HttpError(403, 'Be kind.')) : next(),
          (_socket, { text }, next) => {
            if (text !== 'ignored') void next()
          },
        ],
        onMessage: (socket, message) =>
          message.text === 'crash' ? Promise.reject(new Error('secret')) : socket.send(message),
      }),
    )
    const peer = await open('/chat')
    expect(await peer.ask('{')).toMatchObject({ $: 'error', code: 400 })
    expect(await peer.ask({ text: ' ' })).toMatchObject({ code: 422, fields: { text: ['Say something.'] } })
    expect(await peer.ask({ text: 'rude' })).toEqual({ $: 'error', code: 403, text: 'Be kind.' })
    expect(await peer.ask({ text: 'crash' })).toEqual({
      $: 'error',
      code: 500,
      text: 'Internal Server Error',
    })
    peer.send({ text: 'ignored' })
    expect(await peer.ask({ text: ' hi ', extra: 1 })).toEqual({ text: 'hi' })
    expect(JSON.stringify(logLines(app))).toContain('secret')
  })

  test('changing the session from a socket throws, since it could not be saved', async () => {
    const { open, app } = await serveSite({}, (sockets) =>
      sockets.route('/x', { onMessage: ({ req }) => req.session.set('a', 1) }),
    )
    expect(await (await open('/x')).ask('hi')).toMatchObject({ code: 500 })
    expect(JSON.stringify(logLines(app))).toContain('after the response began')
  })

  test('a failing onOpen closes the socket before any message is handled', async () => {
    const { open } = await serveSite({}, (sockets) =>
      sockets.route('/x', { ...echo, onOpen: () => Promise.reject(new HttpError(403)) }),
    )
    const peer = await open('/x')
    peer.send('hi')
    expect([await peer.closed, peer.inbox]).toEqual([1011, [expect.objectContaining({ code: 403 })]])
  })

  test("a path that makes no channel name is the client's mistake", async () => {
    const { open } = await serveSite({}, (sockets) =>
      sockets.route('/chat/@room', { onOpen: (socket) => socket.join(`chat.${socket.params.room}`) }),
    )
    expect(await (await open('/chat/a%20b')).next()).toMatchObject({ $: 'error', code: 400 })
  })

  test('too large or too many close only that socket', async () => {
    const env = { WEBSOCKET_MAX_MESSAGE_SIZE: '256', WEBSOCKET_MESSAGE_RATE: '2' }
    const { open } = await serveSite(env, (sockets) => sockets.route('/echo', echo))
    const [good, large, fast, pinger] = await Promise.all([1, 2, 3, 4].map(() => open('/echo')))
    large.send('x'.repeat(257))
    for (let i = 0; i < 100; i++) fast.send('x')
    for (let i = 0; i < 100; i++) pinger.ws.ping()
    expect(await Promise.all([large.closed, fast.closed, pinger.closed])).toEqual([1009, 4429, 4429])
    expect(await good.ask('x'.repeat(256))).toHaveLength(256)
  })
})

describe('channels', () => {
  test('each kind lets in whom it should', async () => {
    const { open, signIn } = await serveSite({ WEBSOCKET_MAX_CHANNELS: '3' }, (sockets) =>
      sockets.private('truthy', () => []).private('broken', () => Promise.reject(new Error('secret'))),
    )
    const [guest, ann] = [await open(), await open('/ws', await signIn('ann'))]
    const answers = async (peer, channels) => {
      const codes = []
      for (const channel of channels) codes.push((await peer.join(channel)).code ?? 'in')
      return codes
    }
    expect(
      await answers(guest, ['news', 'users.ann', 'users.null', 'rooms.a', 'other', 'users.@id', 5]),
    ).toEqual(['in', 401, 401, 401, 404, 400, 400])
    expect(await answers(ann, ['users.bob', 'users.ann.x', 'rooms.locked', 'truthy', 'broken'])).toEqual([
      403, 404, 403, 403, 500,
    ])
    expect(await answers(ann, ['users.ann', 'rooms.a', 'news', 'news', 'rooms.b'])).toEqual([
      'in',
      'in',
      'in',
      'in',
      429,
    ])
    expect(await ann.ask({ $: 'event', channel: 'news' })).toMatchObject({ code: 400 })
  })

  test('patterns that overlap, or lack a rule, stop the boot', async () => {
    const { sockets } = (await serveSite()).app
    expect(() => sockets.public('users.all')).toThrow('users.@id and users.all can have the same name')
    expect(() => sockets.public('a/*')).toThrow('not a channel pattern')
    expect(() => sockets.private('x', undefined)).toThrow('needs a function')
  })

  test('a broadcast of any size reaches those in its channel, and nobody else', async () => {
    const { app, open } = await serveSite({}, (sockets) =>
      sockets.route('/auto', { onOpen: (socket) => (socket.join('news'), socket.send('in')) }),
    )
    const [joined, placed, left, outside] = [await open(), await open('/auto'), await open(), await open()]
    await Promise.all([joined.join('news'), left.join('news'), placed.next()])
    left.send({ $: 'leave', channel: 'news' })
    await left.ask({ $: 'ping' })
    const overhead = JSON.stringify({ $: 'event', channel: 'news', event: 'e', data: '😀' }).length + 2
    for (const bytes of [125, 126, 65_535, 65_536]) {
      const data = `😀${'x'.repeat(bytes - overhead)}`
      await app.broadcast('news', 'e', data)
      for (const peer of [joined, placed])
        expect(await peer.next()).toEqual({ $: 'event', channel: 'news', event: 'e', data })
    }
    for (const peer of [left, outside]) expect(await peer.ask({ $: 'ping' })).toEqual({ $: 'pong' })
  })

  test('a bad broadcast is refused', async () => {
    const { app } = await serveSite()
    await expect(app.broadcast('a b', 'e')).rejects.toThrow('cannot name a channel')
    await expect(app.broadcast('news', '')).rejects.toThrow('event name')
    await expect(app.broadcast('news', 'e', 'x'.repeat(300_000))).rejects.toThrow('over 262144 bytes')
  })
})

describe('endings', () => {
  test('a dead peer goes within two heartbeats', async () => {
    const { open } = await serveSite({ WEBSOCKET_HEARTBEAT: '0.3' })
    const dead = await open('/ws', { autoPong: false })
    let pings = 0
    dead.ws.on('ping', () => pings++)
    expect([await dead.closed, pings]).toEqual([1006, 1])
  })

  test('a slow reader is dropped at the cap, and the others get everything', async () => {
    const { app, open } = await serveSite({ BROADCAST_DRIVER: 'memory' })
    const [slow, quick] = [await open(), await open()]
    await Promise.all([slow.join('news'), quick.join('news')])
    slow.ws.pause()
    await until(async () => {
      await app.broadcast('news', 'e', 'x'.repeat(200_000))
      return (await quick.next()).event === 'e' && app.sockets.count === 1
    })
    expect(JSON.stringify(logLines(app))).toContain('reading too slowly')
  })

  test('a session that ends unannounced is noticed at a heartbeat', async () => {
    const { app, open, signIn } = await serveSite({ WEBSOCKET_HEARTBEAT: '0.5' })
    const peer = await open('/ws', await signIn('ann'))
    await peer.join('users.ann')
    await app.db('sessions').delete()
    expect(await peer.closed).toBe(4401)
  })

  test('a session revoked during the handshake gets nothing', async () => {
    const { open, signIn } = await serveSite({}, (sockets, app) => {
      const revoke = async (_req, _res, next) => (await app.sessions.revokeAll('ann'), next())
      sockets.route('/late', { middleware: [revoke], onOpen: (socket) => socket.send('private') })
    })
    const peer = await open('/late', await signIn('ann'))
    expect([await peer.closed, peer.inbox]).toEqual([4401, []])
  })

  test('shutdown closes sockets, even one that does not answer, and waits for onClose', async () => {
    let closed = 0
    const { app, open } = await serveSite({}, (sockets, { db }) =>
      sockets.route('/x', { onClose: async () => (await db('sessions'), closed++) }),
    )
    const [polite, deaf] = [await open('/x'), await open('/x')]
    deaf.ws.pause()
    await app.shutdown()
    expect([await polite.closed, closed]).toEqual([1001, 2])
  })
})
