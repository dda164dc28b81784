import { once } from 'node:events'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { SITES } from './site.ts'

describe.each(SITES.slice(0, 2))('%s', (name, open) => {
  test.each(['websocket', 'polling', 'polling,websocket'])('socket.io over %s', async (given) => {
    const transports = given.split(',')
    const { server, url, stop } = await open()
    const sockets = new Server(server, { pingInterval: 3_600_000 })
    sockets.on('connection', (socket) => socket.on('double', (n, answer) => answer(n * 2)))
    const client = io(url, { transports, reconnection: false })
    expect(await client.emitWithAck('double', 21)).toBe(42)

    const disconnected = once(client as any, 'disconnect')
    // Plain Express has no shutdown of its own. The skeleton's limit here is an hour, so waiting would fail the test.
    await (name === 'plain Express' ? sockets.close() : stop())
    await disconnected
    expect(client.connected).toBe(false)
  })
})
