import type { IncomingMessage } from 'node:http'
import { BlockList, isIP } from 'node:net'

const MAX_USER_AGENT = 512
const MAX_ADDRESS = 64

/** `network` allows moves within a /24 or /64. `log` reports a move out of it and lets the session go on. */
export type IpBinding = 'strict' | 'network' | 'log'

/** Where a request came from. */
export interface Client {
  ip: string
  userAgent: string
}

export interface Mismatch {
  reason: 'ip' | 'user-agent'
  ended: boolean
}

export function clientOf(req: IncomingMessage & { ip?: string | undefined }): Client {
  // Express works `ip` out anew each time, and only this header can make it differ from the socket's.
  const address = (req.headers['x-forwarded-for'] && req.ip) || req.socket.remoteAddress || ''
  return {
    ip: plainAddress(address),
    userAgent: req.headers['user-agent']?.slice(0, MAX_USER_AGENT) ?? '',
  }
}

export function mismatchOf(expected: Client, actual: Client, binding: IpBinding): Mismatch | undefined {
  if (expected.userAgent !== actual.userAgent && unversioned(expected) !== unversioned(actual)) {
    return { reason: 'user-agent', ended: true }
  }
  // A socket that has closed has no address, and a visitor who pressed Stop has not moved.
  if (expected.ip === actual.ip || !actual.ip || !expected.ip) return undefined
  if (binding !== 'strict' && sameNetwork(expected.ip, actual.ip)) return undefined
  return { reason: 'ip', ended: binding !== 'log' }
}

function unversioned({ userAgent }: Client): string {
  return userAgent.replace(/\d[\w.]*/g, '0')
}

/** Dual-stack sockets write IPv4 as IPv6, and some proxies add the visitor's port. */
function plainAddress(address: string): string {
  if (!address.includes(':')) return address.slice(0, MAX_ADDRESS)
  const [, v4, v6] = /^(?:::ffff:)?(\d+\.[\d.]+)(?::\d+)?$|^\[(.+)\](?::\d+)?$/i.exec(address) ?? []
  return (v4 ?? v6 ?? address).slice(0, MAX_ADDRESS)
}

function sameNetwork(one: string, other: string): boolean {
  const version = isIP(one)
  if (version === 0 || version !== isIP(other)) return false
  const family = version === 4 ? 'ipv4' : 'ipv6'
  const network = new BlockList()
  network.addSubnet(one, version === 4 ? 24 : 64, family)
  return network.check(other, family)
}
