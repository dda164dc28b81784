import { createSocket, type Socket } from 'node:dgram'
import packet from 'dns-packet'

const sockets: Socket[] = []
afterEach(() => sockets.splice(0).forEach((socket) => socket.close()))

const CODES = { SERVFAIL: 2, NXDOMAIN: 3, REFUSED: 5 }

export type Zone = Record<string, string | string[] | { A?: string[]; MX?: string[] }>

/** A DNS server on loopback. A name maps to TXT records, to A and MX records, or to SERVFAIL, REFUSED or SILENT. */
export async function startDns(zone: Zone) {
  const socket = createSocket('udp4').on('message', (bytes, from) => {
    const { id, questions } = packet.decode(bytes)
    const { name, type } = questions[0]
    const entry: any = zone[name.toLowerCase()] ?? zone['*'] ?? 'NXDOMAIN'
    if (entry === 'SILENT') return
    const code = CODES[entry as keyof typeof CODES] ?? 0
    const records = typeof entry === 'string' || Array.isArray(entry) ? { TXT: [entry].flat() } : entry
    const answers = (code ? [] : (records[type] ?? [])).map((value: string) => ({
      name,
      type,
      // Short chunks, so that every record has to be joined.
      data: type === 'TXT' ? value.match(/.{1,20}/g) : type === 'MX' ? { exchange: value } : value,
    }))
    const flags = packet.RECURSION_AVAILABLE | code
    socket.send(packet.encode({ id, type: 'response', flags, questions, answers }), from.port, from.address)
  })
  sockets.push(socket)
  await new Promise<void>((resolve) => socket.bind(0, '127.0.0.1', resolve))
  return `127.0.0.1:${socket.address().port}`
}
