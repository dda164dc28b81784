import type { RequestHandler } from '@atomicjs/core'
import { cookieValues } from '@atomicjs/core/internal'
import type { ReadRouting } from './read-routing.ts'

const COOKIE = 'atomic_wrote'

/**
 * Lets GET and HEAD requests read from a replica. Other methods read in order to write, so they stay on the
 * primary. A cookie keeps the visitor there for as long as a replica may lag, so that the page after a redirect
 * shows what was just saved.
 */
export function replicaReads(routing: ReadRouting, maxLag: number): RequestHandler {
  return (req, res, next) => {
    const keepOnPrimary = (): void => {
      if (!res.headersSent)
        res.cookie(COOKIE, '1', {
          maxAge: Math.ceil(maxLag) * 1000,
          httpOnly: true,
          sameSite: 'lax',
          secure: req.secure,
        })
    }
    const { authorization, upgrade } = req.headers
    if (upgrade || req.method === 'OPTIONS') return next()
    if (req.method !== 'GET' && req.method !== 'HEAD') {
      keepOnPrimary()
      return next()
    }
    // A client with a token keeps no cookies, so nothing says whether it has just written.
    const mayUseReplica = authorization === undefined && cookieValues(req, COOKIE).length === 0
    return routing.forRequest(mayUseReplica, keepOnPrimary, () => {
      const ended = new Promise<void>((resolve) => res.once('close', resolve))
      next()
      return ended
    })
  }
}
