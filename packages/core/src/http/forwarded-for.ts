import { isIP } from 'node:net'
import type { Request } from 'express'

/**
 * Reduces `X-Forwarded-For` to bare addresses before Express works out `req.ip` from it. Azure's gateways and
 * IIS add the client's port, which would make each connection look like a new client to every per-address limit.
 */
export function tidyForwardedFor(req: Request): void {
  if (!req.app.get('trust proxy')) return
  const addresses = String(req.headers['x-forwarded-for'])
    .split(',')
    .filter((entry) => entry.trim() !== '')
    .map(addressIn)
  // Nothing vouches for what is to the left of an entry such as `unknown`.
  req.headers['x-forwarded-for'] = addresses.slice(addresses.lastIndexOf(undefined) + 1).join(', ')
}

/** The bare address in one entry, without its port, brackets or zone. */
export function addressIn(entry: string): string | undefined {
  const text = entry.trim().replace(/^"(.*)"$/, '$1')
  const readings = [text, /^\[(.*)\](?::\d+)?$/.exec(text)?.[1], text.replace(/:\d+$/, '')]
  // A zone such as %eth0 is free text, and means nothing on another machine.
  return readings.find((reading) => reading && isIP(reading))?.replace(/%.*/, '')
}
