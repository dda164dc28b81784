import { isIPv6 } from 'node:net'

/** The key to count an address under. One IPv6 subscriber has a whole /64, so that counts as one client. */
export function clientKey(ip: string | undefined): string {
  if (!ip || !isIPv6(ip)) return ip ?? 'unknown'
  // URL gives the one spelling of an address: lower case, in hexadecimal, with no leading zeros.
  const address = new URL(`http://[${ip.replace(/%.*/, '')}]`).hostname.slice(1, -1)
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  if (groups.slice(0, 6).join(':') !== '0:0:0:0:0:ffff') return `${groups.slice(0, 4).join(':')}::/64`
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255])
    .join('.')
}
