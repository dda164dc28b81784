import { connect, type Socket } from 'node:net'
import type * as Tls from 'node:tls'
import { AtomicError } from '@atomicjs/errors'
import type { DatabaseSettings } from '../settings.ts'
import { unreachable } from './connection-error.ts'
import { load } from './load-driver.ts'
import { tlsOptions } from './tls-options.ts'
import { Watchdog } from './watchdog.ts'

export interface Reply {
  line: string
  /** The data that follows a `VALUE` line. */
  value?: Buffer
}

const AFTER_VALUE = '\r\nEND\r\n'.length

/** Memcached cannot say that it has been replaced, so its address is dialled again after this many milliseconds. */
const LONGEST_CONNECTION = 4000

/** One pipelined connection that speaks the text protocol, and is opened again by the next call after a failure. */
export class MemcachedSocket {
  readonly #settings: DatabaseSettings['memcached']
  readonly #watchdog: Watchdog
  readonly #waiting: { resolve(reply: Reply): void; reject(error: Error): void }[] = []
  #socket: Socket | undefined
  #openedAt = 0
  /** Commands that wait for an old connection's last replies, so that all run in the order given. */
  #unsent: (string | Buffer)[] = []
  #received: Buffer = Buffer.alloc(0)
  #last: Promise<unknown> | undefined
  #closed = false

  constructor({ memcached, timeout }: DatabaseSettings) {
    this.#settings = memcached
    this.#watchdog = new Watchdog(timeout, {
      waiting: () => this.#waiting.length > 0,
      giveUp: (reason) => this.#fail(reason),
    })
  }

  send(line: string, data?: Buffer): Promise<Reply> {
    return (this.#last = new Promise<Reply>((resolve, reject) => {
      if (this.#closed) throw new AtomicError('The Memcached connection is closed; use it before shutdown.')
      this.#waiting.push({ resolve, reject })
      this.#watchdog.watch()
      this.#unsent.push(
        data ? Buffer.concat([Buffer.from(`${line}\r\n`), data, Buffer.from('\r\n')]) : `${line}\r\n`,
      )
      this.#flush()
    }))
  }

  async close(): Promise<void> {
    this.#closed = true
    await this.#last?.catch(() => {})
    this.#fail('the connection closed')
    this.#watchdog.stop()
  }

  #flush(): void {
    if (this.#unsent.length === 0) return
    if (this.#socket && performance.now() - this.#openedAt > LONGEST_CONNECTION) {
      if (this.#waiting.length > this.#unsent.length) return
      this.#socket.destroy()
      this.#socket = undefined
    }
    try {
      this.#socket ??= this.#open()
    } catch (error) {
      return this.#fail(error)
    }
    for (const command of this.#unsent.splice(0)) this.#socket.write(command)
  }

  #open(): Socket {
    this.#openedAt = performance.now()
    const { host, port } = this.#settings
    const tls = tlsOptions(this.#settings)
    const socket = tls ? load<typeof Tls>('node:tls').connect({ ...tls, port }) : connect({ host, port })
    const fail = (reason: unknown): void => {
      if (socket === this.#socket) this.#fail(reason)
    }
    return socket
      .setNoDelay(true)
      .setKeepAlive(true, 30_000)
      .on('data', (chunk: Buffer) => this.#read(chunk))
      .on('error', fail)
      .on('close', () => fail('the connection closed'))
  }

  #read(chunk: Buffer): void {
    this.#watchdog.heard()
    this.#received = this.#received.length > 0 ? Buffer.concat([this.#received, chunk]) : chunk
    for (let end; (end = this.#received.indexOf('\r\n')) !== -1;) {
      const line = this.#received.toString('utf8', 0, end)
      // The server may read the rest of a refused command as a new one, so later replies would not match their calls.
      if (/^(ERROR|CLIENT_ERROR (?!cannot incr))/.test(line)) return this.#fail(`it answered ${line}`)
      const start = end + 2
      const size = line.startsWith('VALUE ') ? Number(line.split(' ')[3]) : undefined
      const next = size === undefined ? start : start + size + AFTER_VALUE
      if (this.#received.length < next) return
      const value = size === undefined ? undefined : this.#received.subarray(start, start + size)
      this.#received = this.#received.subarray(next)
      this.#waiting.shift()?.resolve({ line, value })
    }
    this.#flush()
  }

  #fail(reason: unknown): void {
    this.#socket?.destroy()
    this.#socket = undefined
    this.#unsent = []
    this.#received = Buffer.alloc(0)
    const server = `Memcached at ${this.#settings.host}:${this.#settings.port}`
    for (const call of this.#waiting.splice(0)) call.reject(unreachable(server, 'MEMCACHED', reason))
  }
}
