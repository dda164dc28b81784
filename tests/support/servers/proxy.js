import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** Stands between a client and a shared server, so that one test can take the server away from itself alone. */
export class TcpProxy {
  port = 0
  #sockets = new Set()
  #server
  #target
  #frozen = false

  constructor(host, port) {
    this.leadTo(port, host)
    this.#server = createServer({ noDelay: true }, (client) => {
      const upstream = connect({ ...this.#target, noDelay: true })
      this.#forward(client, upstream)
      this.#forward(upstream, client)
    })
  }

  /** Sends new connections elsewhere and leaves open ones alone, as a change of a DNS record does. */
  leadTo(port, host = '127.0.0.1') {
    this.#target = { host, port }
  }

  /** Listens, after `stop()` on the same port again. */
  async start() {
    await once(this.#server.listen(this.port, '127.0.0.1'), 'listening')
    this.port = this.#server.address().port
  }

  /** Cuts every connection and refuses new ones. */
  async stop() {
    this.#frozen = false
    for (const socket of this.#sockets) socket.destroy()
    await new Promise((resolve) => this.#server.close(resolve))
  }

  /** Accepts connections but passes nothing on. What was sent meanwhile arrives after `thaw()`. */
  freeze() {
    this.#frozen = true
    for (const socket of this.#sockets) socket.pause()
  }

  /** Open connections fall silent for good and new ones work, as when a machine is lost and its address moves. */
  abandonConnections() {
    for (const socket of this.#sockets) socket.pause()
  }

  thaw() {
    this.#frozen = false
    for (const socket of this.#sockets) socket.resume()
  }

  #forward(from, to) {
    this.#sockets.add(from)
    if (this.#frozen) from.pause()
    from.on('data', (chunk) => to.write(chunk))
    from.on('error', () => to.destroy())
    from.on('close', () => {
      this.#sockets.delete(from)
      to.end()
    })
  }
}
