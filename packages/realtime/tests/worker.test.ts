import { execFileSync } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { get } from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { connect } from 'node:tls'
import { jest } from '@jest/globals'
import { Timer, Worker } from '@atomicjs/realtime'
import fc from 'fast-check'
import { makeFolder } from '../../../tests/support/folder.ts'
import { Framer } from '../src/worker/framer.ts'
import { textProtocol } from '../src/worker/protocol.ts'
import { dial, gate, openSocket, portOf, until } from './peers.ts'

afterEach(() => (jest.restoreAllMocks(), Worker.stopAll()))

async function start(listen, onMessage, options = {}) {
  const worker: any = Object.assign(new Worker(listen, options), { onMessage, errors: [] })
  worker.onError = (_connection, error) => worker.errors.push(error.message)
  await worker.start()
  return worker
}

const hello = (connection) => connection.send('hello')
const echo = (connection, data) => connection.send(data)

describe('listeners', () => {
  test.each(['tcp', 'unix'])('%s gives bytes as they come', async (scheme) => {
    const received = []
    const listen = scheme === 'tcp' ? 'tcp://127.0.0.1:0' : `unix://${makeFolder()}/my.sock`
    const worker = await start(listen, (connection, data) => (received.push(data), hello(connection)))
    const peer = await dial(worker.address)
    peer.socket.write('hi')
    await peer.gets('hello')
    expect([peer.text, received]).toEqual(['hello', [Buffer.from('hi')]])
  })

  test('udp answers each datagram, and skips one over the limit', async () => {
    const worker = await start('udp://127.0.0.1:0', echo, { maxPacketSize: 5 })
    const client = createSocket('udp4')
    for (const datagram of ['too long', 'hi']) client.send(datagram, portOf(worker.address), '127.0.0.1')
    const [answer] = await once(client, 'message')
    client.close()
    expect([String(answer), worker.errors]).toEqual(['hi', [expect.stringContaining('limit of 5 bytes')]])
  })

  test('websocket gives text and binary, and closes an oversized message alone', async () => {
    const worker = await start('websocket://127.0.0.1:0', echo, { maxPacketSize: 100 })
    const [good, bad] = [await openSocket(worker.address), await openSocket(worker.address)]
    bad.send('x'.repeat(101))
    expect(await bad.closed).toBe(1009)
    expect(await good.ask('привіт')).toBe('привіт')
    good.ws.send(Buffer.from([0, 255]))
    expect(await good.next()).toEqual(Buffer.from([0, 255]))
    await worker.stop()
    expect(await good.closed).toBe(1001)
  })

  test('websocket drops a peer that answers no pings', async () => {
    const worker = await start('websocket://127.0.0.1:0', echo, { keepAlive: 0.05 })
    expect(await (await openSocket(worker.address, { autoPong: false })).closed).toBe(1006)
  })

  test('text gives lines, with a character split between packets', async () => {
    const worker = await start('text://127.0.0.1:0', (connection, line) => connection.send({ line }))
    const peer = await dial(worker.address)
    const bytes = Buffer.from('one\r\n\n two 😀\n')
    peer.socket.write(bytes.subarray(0, -3))
    await peer.gets('""')
    peer.socket.write(bytes.subarray(-3))
    await peer.gets('two')
    expect(peer.text).toBe('{"line":"one"}\n{"line":""}\n{"line":" two 😀"}\n')
  })

  test('a custom protocol is registered by name, as a class with static methods', async () => {
    class MyTextProtocol {
      static input = (buffer) => buffer.indexOf('\n') + 1
      static decode = (buffer) => buffer.toString().trim()
      static encode = (data) => `${data}\n`
      readonly unused = true
    }
    Worker.registerProtocol('MyTextProtocol', MyTextProtocol)
    const received = []
    const worker = await start(
      'myTextProtocol://127.0.0.1:0',
      (c, data) => (received.push(data), c.send('hello world')),
    )
    const peer = await dial(worker.address)
    peer.socket.write('hi\r\n')
    await peer.gets('hello world\n')
    expect(received).toEqual(['hi'])
  })

  test('TLS works for streams, HTTP and WebSockets', async () => {
    const cwd = makeFolder()
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' })
    const tls = { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) }
    const [lines, http, ws] = await Promise.all(
      ['text', 'http', 'websocket'].map((s) => start(`${s}://127.0.0.1:0`, hello, { tls })),
    )

    const plain = await dial(lines.address)
    plain.socket.write('not a handshake\n')
    await plain.closed
    const peer = await dial(lines.address, (place) => connect({ ...place, ca: tls.cert }))
    peer.socket.write('hi\n')
    await peer.gets('hello\n')
    const [response] = await once(
      get(http.address.replace('http', 'https'), { ca: tls.cert, agent: false }),
      'response',
    )
    expect(await text(response)).toBe('hello')
    expect(await (await openSocket(ws.address.replace('websocket', 'wss'), { ca: tls.cert })).ask('hi')).toBe(
      'hello',
    )
  })
})

test('framing is right however the bytes are split or joined', () => {
  const lengthPrefixed = {
    input: (buffer) => (buffer.length < 2 ? 0 : 2 + buffer.readUInt16BE()),
    decode: (packet) => packet.subarray(2).toString(),
    encode: (line) =>
      Buffer.concat([
        Buffer.from([Buffer.byteLength(line) >> 8, Buffer.byteLength(line)]),
        Buffer.from(line),
      ]),
  }
  const lines = fc.array(fc.string({ unit: 'grapheme' }).filter((line) => !/[\r\n]/.test(line)))
  const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })
  const property = fc.property(
    fc.constantFrom<any>(textProtocol, lengthPrefixed),
    lines,
    cuts,
    (protocol, sent, sizes) => {
      const bytes = Buffer.concat(sent.map((line) => protocol.encode(line)))
      const framer = new Framer((buffer) => protocol.input(buffer), 1000)
      const packets = []
      for (let at = 0, turn = 0; at < bytes.length; turn++) {
        framer.push(Buffer.from(bytes.subarray(at, (at += sizes[turn % sizes.length]))))
        for (let packet; (packet = framer.next());) packets.push(packet)
      }
      expect(packets.map((packet) => protocol.decode(packet))).toEqual(sent)
    },
  )
  fc.assert(property, { seed: 7, numRuns: 300 })
})

describe('one bad connection', () => {
  const fail = () => {
    throw new Error('broken')
  }
  const when = (step, then) => ({
    ...textProtocol,
    [step]: (value) => (String(value).startsWith('bad') ? then() : textProtocol[step](value)),
  })

  test.each([
    ['a packet with no end', textProtocol, 'x'.repeat(101), 'limit of 100 bytes'],
    ['a whole oversized packet', textProtocol, `${'x'.repeat(100)}\n`, 'limit of 100 bytes'],
    ['an announced oversized packet', when('input', () => 2 ** 31), 'bad', 'limit of 100 bytes'],
    ['a length that is not one', when('input', () => -1), 'bad', 'input() returned -1'],
    ['a throwing input', when('input', fail), 'bad\n', 'broken'],
    ['a throwing decode', when('decode', fail), 'bad\nunheard\n', 'broken'],
    ['a throwing encode', when('encode', fail), 'echo bad\n', 'broken'],
    ['a rejecting callback', textProtocol, 'reject\n', 'broken'],
  ])('%s closes only that connection', async (_name, protocol, bytes, reason) => {
    Worker.registerProtocol('faulty', protocol)
    const answer = async (connection, line) =>
      line === 'reject' ? fail() : connection.send(line.replace('echo ', ''))
    const worker = await start('faulty://127.0.0.1:0', answer, { maxPacketSize: 100 })
    const [good, bad] = [await dial(worker.address), await dial(worker.address)]
    bad.socket.write(bytes)
    await bad.closed
    good.socket.write('fine\n'.repeat(50))
    await good.gets('fine\n'.repeat(50))
    expect([bad.text, worker.errors]).toEqual(['', [expect.stringContaining(reason)]])
  })

  test('a slow reader is dropped', async () => {
    const worker = await start('tcp://127.0.0.1:0', echo, { maxSendBuffer: 1000 })
    ;(await dial(worker.address)).socket.pause()
    const [connection] = await until(() => worker.connections.size && [...worker.connections.values()])
    await until(() => !connection.send(Buffer.alloc(1 << 20)))
    expect(worker.errors).toEqual([expect.stringContaining('maxSendBuffer')])
  })
})

describe('life cycle', () => {
  test('callbacks come in order, and stopping lets a running one answer', async () => {
    const calls = []
    const slow = gate()
    const worker = new Worker('text://127.0.0.1:0')
    worker.onWorkerStart = (self) => calls.push(self === worker && 'start')
    worker.onConnect = (connection) => calls.push((connection.state.name = connection.remoteAddress))
    worker.onMessage = async (connection) => (
      calls.push('message'),
      await slow.opened,
      connection.send('late')
    )
    worker.onClose = (connection) => calls.push(`close ${connection.state.name as string}`)
    worker.onWorkerStop = () => calls.push('stop')
    await Worker.runAll({ quiet: true })
    const peer = await dial(worker.address)
    peer.socket.write('hi\n')
    await until(() => calls.includes('message'))
    const stopped = Worker.stopAll()
    await until(() =>
      dial(worker.address).then(
        () => false,
        () => true,
      ),
    )
    slow.open()
    await Promise.all([stopped, peer.closed])
    expect(peer.text).toBe('late\n')
    expect([calls[0], calls[1], calls[2], ...calls.slice(-2)]).toEqual([
      'start',
      '127.0.0.1',
      'message',
      'close 127.0.0.1',
      'stop',
    ])
  })

  test('a callback that hangs holds up the stop only until the timeout', async () => {
    const began = gate()
    const worker = await start('tcp://127.0.0.1:0', () => (began.open(), new Promise(() => {})), {
      stopTimeout: 0.05,
    })
    const peer = await dial(worker.address)
    peer.socket.write('hi')
    await began.opened
    await Promise.all([worker.stop(), peer.closed])
    expect(worker.connections.size).toBe(0)
  })

  test('close sends its last words, and a peer that has finished sending still gets its answer', async () => {
    const worker = await start('text://127.0.0.1:0', async (connection, line) => {
      await new Promise((resolve) => setTimeout(resolve, 20))
      return line === 'quit' ? connection.close('bye') : connection.send(line)
    })
    const [quitter, piper] = [await dial(worker.address), await dial(worker.address)]
    quitter.socket.write('quit\n')
    piper.socket.end('piped\n')
    await Promise.all([quitter.closed, piper.closed])
    expect([quitter.text, piper.text]).toEqual(['bye\n', 'piped\n'])
  })

  test('a worker with no listener runs timers, which survive failures and end with it', async () => {
    const printed = jest.spyOn(console, 'error').mockImplementation(() => {})
    const runs = { repeating: 0, once: 0, deleted: 0 }
    let id
    new Worker().onWorkerStart = () => {
      id = Timer.add(0.005, () => Promise.reject(new Error(`run ${++runs.repeating}`)))
      Timer.add(0.005, () => runs.once++, { repeat: false })
      Timer.del(Timer.add(0.005, () => runs.deleted++))
    }
    await Worker.runAll({ quiet: true })
    await until(() => runs.repeating >= 3)
    await Worker.stopAll()
    expect([runs.once, runs.deleted, Timer.del(id)]).toEqual([1, 0, false])
    expect(printed).toHaveBeenCalledTimes(runs.repeating)
    for (const seconds of [0, NaN, 1e9]) expect(() => Timer.add(seconds, () => {})).toThrow('must be above 0')
  })
})

describe('bad addresses', () => {
  test.each([
    ['tcp://127.0.0.1:65536', 'over 65535'],
    ['127.0.0.1:80', 'write scheme://host:port'],
    ['tcp://127.0.0.1', 'write scheme://host:port'],
    ['gopher://127.0.0.1:0', 'gopher:// is unknown; use one of tcp, udp'],
    ['tcp://192.0.2.1:0', "Cannot assign requested address: 192.0.2.1 is not this machine's"],
    ['udp://192.0.2.1:0', 'Cannot assign requested address'],
    [`unix:///tmp/${'x'.repeat(110)}`, 'choose a shorter one'],
    ['unix:///no/such/folder/a.sock', 'Its folder must exist'],
  ])('%s', async (listen, message) => {
    await expect(start(listen, hello)).rejects.toThrow(message)
  })

  test.each(['tcp', 'udp', 'http', 'websocket', 'unix'])('%s in use', async (scheme) => {
    const first = await start(
      scheme === 'unix' ? `unix://${makeFolder()}/a.sock` : `${scheme}://127.0.0.1:0`,
      hello,
    )
    await expect(start(first.address, hello)).rejects.toThrow(`${first.address}. Address already in use`)
  })

  test('a file that is not a socket is never removed', async () => {
    const path = join(makeFolder(), 'notes')
    writeFileSync(path, 'mine')
    await expect(start(`unix://${path}`, hello)).rejects.toThrow('is not a socket')
    expect(readFileSync(path, 'utf8')).toBe('mine')
  })

  test('bad options and protocols say what is wrong', async () => {
    expect(() => new Worker(undefined, { maxPacketSize: 0 })).toThrow('maxPacketSize is 0')
    expect(() => new Worker(undefined, { tls: {} })).toThrow('key and a cert')
    expect(() => new Worker(undefined, { tls: { key: 'key.pem', cert: 'cert.pem' } })).toThrow('not a path')
    expect(() => Worker.registerProtocol('HTTP', textProtocol)).toThrow('cannot name a protocol')
    expect(() => Worker.registerProtocol('half', { input: () => 0 } as any)).toThrow('lacks decode, encode')
    await expect(Worker.runAll()).rejects.toThrow('no worker to run')
    new Worker().count = 0
    await expect(Worker.runAll()).rejects.toThrow('count is 0')
  })
})
