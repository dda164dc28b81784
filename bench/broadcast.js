import { once } from 'node:events'
import { connect } from 'node:net'
import { interleave, median, ratio, startServer } from './measure.js'
import { withServices } from './services.js'

const CLIENTS = 5000
const BROADCASTS = 20
const JOIN = Buffer.from('{"$":"join","channel":"news"}')

/** One process broadcasts to 5,000 sockets of its own. Atomic also publishes each one for other processes. */
export function benchBroadcast() {
  return withServices(async ({ REDIS_URL, STORAGE_PATH, APP_KEY, APP_ENCRYPTION_KEY }, cleanups) => {
    const env = { STORAGE_PATH, APP_KEY, APP_ENCRYPTION_KEY }
    const subjects = [
      { name: 'Bare ws', file: 'ws.js' },
      { name: 'Atomic, through SQLite', file: 'atomic.js' },
      { name: 'Atomic, through Redis', file: 'atomic.js', env: { REDIS_URL } },
    ]
    for (const subject of subjects) {
      const args = ['--expose-gc', `bench/broadcast/${subject.file}`]
      // No pings, which would be counted as bytes of a broadcast.
      const server = await startServer(args, { ...env, ...subject.env, WEBSOCKET_HEARTBEAT: 3600 }, '/memory')
      const crowd = new Crowd(server.url)
      cleanups.push(() => (crowd.leave(), server.stop()))
      await crowd.join(1)
      const before = await crowd.ask('/memory')
      await crowd.join(CLIENTS - 1)
      const after = await crowd.ask('/memory')
      const each = (kind) => `${((after[kind] - before[kind]) / (CLIENTS - 1) / 1024).toFixed(1)} KB`
      Object.assign(subject, { crowd, heap: each('heapUsed'), resident: each('rss') })
      await crowd.deliveriesPerSecond()
    }
    const samples = await interleave(subjects, ({ crowd }) => crowd.deliveriesPerSecond())
    return subjects.map((subject) => ({
      Server: subject.name,
      'Deliveries a second': Math.round(median(samples.get(subject))),
      'Against ws': ratio(samples.get(subject), samples.get(subjects[0])),
      'Heap a socket': subject.heap,
      'Resident a socket': subject.resident,
    }))
  })
}

/** Clients that only count bytes, so that the server is what gets measured. */
class Crowd {
  #sockets = []
  #received = 0
  #onBytes = () => {}
  #buffer = Buffer.alloc(65_536)

  constructor(url) {
    this.url = url
  }

  async ask(path) {
    return (await fetch(this.url + path)).json()
  }

  async join(count) {
    for (let left = count; left > 0; left -= 100) {
      await Promise.all(Array.from({ length: Math.min(left, 100) }, () => this.#open()))
    }
  }

  async deliveriesPerSecond() {
    this.#received = 0
    const began = performance.now()
    const { frameBytes } = await this.ask(`/send/${BROADCASTS}`)
    const expected = frameBytes * BROADCASTS * CLIENTS
    await new Promise((resolve, reject) => {
      const late = setTimeout(
        () => reject(new Error(`${this.#received} of ${expected} bytes arrived.`)),
        30_000,
      )
      this.#onBytes = () => this.#received === expected && resolve(clearTimeout(late))
      this.#onBytes()
    })
    return (BROADCASTS * CLIENTS) / ((performance.now() - began) / 1000)
  }

  leave() {
    for (const socket of this.#sockets) socket.destroy()
  }

  async #open() {
    let greeting = true
    const callback = (size) => {
      if (greeting) return void socket.emit('reply', this.#buffer.toString('latin1', 0, size))
      this.#received += size
      this.#onBytes()
    }
    const socket = connect({
      host: '127.0.0.1',
      port: new URL(this.url).port,
      onread: { buffer: this.#buffer, callback },
    })
    this.#sockets.push(socket)
    const exchange = async (bytes, wanted) => {
      socket.write(bytes)
      const [reply] = await once(socket, 'reply', { signal: AbortSignal.timeout(30_000) })
      if (!reply.includes(wanted)) throw new Error(`Expected "${wanted}" but got: ${reply}`)
    }
    const key = 'Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=='
    await exchange(
      `GET /ws HTTP/1.1\r\nHost: bench\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${key}\r\n\r\n`,
      ' 101 ',
    )
    // A text frame with a mask of zeros.
    await exchange(Buffer.concat([Buffer.from([0x81, 0x80 | JOIN.length, 0, 0, 0, 0]), JOIN]), 'joined')
    greeting = false
  }
}
