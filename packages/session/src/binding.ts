import type { IncomingMessage } from 'node:http'
import { BlockList, isIP } from 'node:net'
import { addressIn } from '@atomicjs/core/internal'

const MAX_USER_AGENT = 512
const MAX_ADDRESS = 64

/**
 * What ends a session. In `lenient` it takes another network and another browser together. In the rest another
 * browser is enough, and so is any new address (`strict`), one outside the /24 or /64 (`network`) or none (`log`).
 */
export type IpBinding = 'strict' | 'network' | 'log' | 'lenient'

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
  const given = req.ip ?? req.socket.remoteAddress ?? ''
  // In an application `req.ip` is bare already. Plain Express leaves a proxy's port in it.
  const address = given.includes(':') ? (addressIn(given) ?? given) : given
  return {
    // Dual-stack sockets write IPv4 addresses as IPv6.
    ip: address.replace(/^::ffff:(?=\d+\.)/i, '').slice(0, MAX_ADDRESS),
    userAgent: req.headers['user-agent']?.slice(0, MAX_USER_AGENT) ?? '',
  }
}

export function mismatchOf(expected: Client, actual: Client, binding: IpBinding): Mismatch | undefined {
  const moved = hasMoved(expected.ip, actual.ip, binding)
  if (!sameBrowser(expected.userAgent, actual.userAgent)) {
    return { reason: 'user-agent', ended: binding !== 'lenient' || moved }
  }
  return moved ? { reason: 'ip', ended: binding === 'strict' || binding === 'network' } : undefined
}

/** Ignores version numbers, which change when a browser updates. */
export function sameBrowser(one: string, other: string): boolean {
  const unversioned = (userAgent: string): string => userAgent.replace(/\d[\w.]*/g, '0')
  return one === other || unversioned(one) === unversioned(other)
}

function hasMoved(from: string, to: string, binding: IpBinding): boolean {
  // The address is empty when the socket has closed, as it does when a visitor presses Stop.
  if (from === to || !from || !to) return false
  return binding === 'strict' || !sameNetwork(from, to)
}

function sameNetwork(one: string, other: string): boolean {
  const version = isIP(one)
  if (version === 0 || version !== isIP(other)) return false
  const family = version === 4 ? 'ipv4' : 'ipv6'
  const network = new BlockList()
  network.addSubnet(one, version === 4 ? 24 : 64, family)
  return network.check(other, family)
}
