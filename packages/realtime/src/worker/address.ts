import { AtomicError } from '@atomicjs/errors'

/** What a listen address such as `text://127.0.0.1:5678` or `unix:///tmp/app.sock` says. */
export interface Address {
  scheme: string
  host: string
  port: number
  /** Of a Unix socket, in place of host and port. */
  path?: string
}

/** The least that systems allow. A longer path is cut short without a word. */
const MAX_SOCKET_PATH = 103

export function parseAddress(listen: string): Address {
  const [, scheme, rest = ''] = /^([a-z][\w.+-]*):\/\/(.+)$/i.exec(listen) ?? []
  if (scheme && (scheme.toLowerCase() === 'unix' || rest.startsWith('/'))) {
    if (scheme.toLowerCase() === 'udp')
      throw new AtomicError(`${listen} needs a host and a port, not a path.`)
    if (Buffer.byteLength(rest) <= MAX_SOCKET_PATH) return { scheme, host: '', port: 0, path: rest }
    throw new AtomicError(`The path of ${listen} is over ${MAX_SOCKET_PATH} bytes; choose a shorter one.`)
  }
  const [, v6, name, port] = /^(?:\[([^\]]+)\]|([^:/\s]+)):(\d+)\/?$/.exec(rest) ?? []
  const host = v6 ?? name
  if (!scheme || !host) {
    throw new AtomicError(
      `"${listen}" is not a listen address; write scheme://host:port, as in tcp://0.0.0.0:8686.`,
    )
  }
  if (Number(port) > 65535) throw new AtomicError(`The port of ${listen} is over 65535; choose a lower one.`)
  return { scheme, host, port: Number(port) }
}

export function formatAddress({ scheme, host, port, path }: Address): string {
  return `${scheme}://${path ?? `${host.includes(':') ? `[${host}]` : host}:${port}`}`
}
