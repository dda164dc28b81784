import { isIP } from 'node:net'

const RANGES = new Set(['loopback', 'linklocal', 'uniquelocal'])

export function isTrustProxy(value: boolean | number | string | string[]): boolean {
  if (typeof value === 'boolean' || typeof value === 'number') return true
  return [value].flat().every((entry) => {
    const [, address = '', bits] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(entry) ?? []
    const family = isIP(address)
    return RANGES.has(entry) || (family !== 0 && Number(bits ?? 0) <= (family === 4 ? 32 : 128))
  })
}
