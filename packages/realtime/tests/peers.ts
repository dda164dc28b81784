import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { WebSocket } from 'ws'

const opened: (() => unknown)[] = []
afterEach(() => opened.splice(0).forEach((close) => close()))

export async function until<T>(condition: () => T | Promise<T>) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await setTimeout(5)) {
    const value = await condition()
    if (value) return value
  }
  throw new Error(`Still waiting for ${String(condition)}`)
}

export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}

export const portOf = (address: string) => Number(/:(\d+)$/.exec(address)[1])

/** A raw client of a listen address, with all that it has received. */
export async function dial(address: string, open: any = connect) {
  const path = /^\w+:\/\/(\/.*)/.exec(address)?.[1]
  const socket = open(path ? { path } : { host: '127.0.0.1', port: portOf(address), noDelay: true })
  opened.push(() => socket.destroy())
  const closed = new Promise((resolve) => socket.once('close', resolve))
  const peer = { socket, closed, text: '', gets: (text) => until(() => peer.text.includes(text)) }
  socket.setEncoding('utf8').on('data', (text) => (peer.text += text))
  await once(socket, 'connect')
  socket.on('error', () => {})
  return peer
}

/** A WebSocket client that keeps what it receives. Rejects with the status if it is refused. */
export async function openSocket(url: string, options = {}) {
  const ws = new WebSocket(url.replace(/^(http|websocket)/, 'ws'), options)
  opened.push(() => ws.terminate())
  const inbox = []
  let headers
  ws.on('upgrade', (response) => (headers = response.headers))
  ws.on('message', (data: Buffer, binary) => {
    inbox.push(binary ? data : /^[{[]/.test(data.toString()) ? JSON.parse(data.toString()) : data.toString())
  })
  const closed = new Promise((resolve) => ws.once('close', resolve))
  await new Promise((resolve, reject) => ws.on('open', resolve).on('error', reject))
  const send = (message) => ws.send(typeof message === 'string' ? message : JSON.stringify(message))
  const next = async () => (await until(() => inbox.length), inbox.shift())
  const ask = (message) => (send(message), next())
  const join = (channel) => ask({ $: 'join', channel })
  return { ws, headers, inbox, closed, send, next, ask, join }
}
