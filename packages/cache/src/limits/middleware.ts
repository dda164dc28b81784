import type { Request, RequestHandler, Response } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { clientKey } from './client-key.ts'
import type { Policy } from './policy.ts'
import { RateLimitError } from './rate-limit-error.ts'
import type { RateLimitResult } from './status.ts'

/** Where the auth plugin and Passport keep the user. */
interface Identified {
  auth?: { user?: { uuid?: string } | null }
  user?: { id?: string | number }
}

export function limitRequests(
  policy: Policy,
  consume: (key: string) => Promise<RateLimitResult>,
  warn: (error: unknown) => void,
): RequestHandler {
  const subjects = [policy.by].flat()
  return async function rateLimit(req, res, next) {
    const parts = await Promise.all(subjects.map((subject) => partOf(subject, req)))
    const result = await consume(parts.length === 1 ? (parts[0] as string) : JSON.stringify(parts))
    describe(res, result)
    if (!result.allowed) return next(new RateLimitError(result.retryAfter))
    if (policy.strategy === 'concurrency') whenDone(res, () => void result.release().catch(warn))
    next()
  }
}

async function partOf(subject: Exclude<Policy['by'], readonly unknown[]>, req: Request): Promise<string> {
  if (subject === 'ip') return clientKey(req.ip)
  if (subject === 'route') return routeOf(req)
  if (subject === 'user') {
    const { auth, user } = req as Identified
    const id = auth?.user?.uuid ?? user?.id
    return id === undefined ? clientKey(req.ip) : `user:${id}`
  }
  const key: unknown = await subject(req)
  if (typeof key === 'string' || typeof key === 'number') return String(key)
  throw new AtomicError(
    `The "by" function of a rate limit must return a string or a number, not ${typeof key}.`,
  )
}

/** The pattern and not the path, or every id in a URL would have an allowance of its own. */
function routeOf(req: Request): string {
  const pattern = (req.route as { path?: unknown } | undefined)?.path
  return req.matchedRoute?.toString() ?? (typeof pattern === 'string' ? pattern : '*')
}

/** Of several limits on one route, the headers describe the one closest to refusing. */
function describe(res: Response, { limit, remaining, resetAfter }: RateLimitResult): void {
  if (Number(res.getHeader('X-RateLimit-Remaining')) < remaining) return
  res.setHeader('X-RateLimit-Limit', limit)
  res.setHeader('X-RateLimit-Remaining', remaining)
  res.setHeader('X-RateLimit-Reset', Math.floor(Date.now() / 1000) + resetAfter)
}

/**
 * Calls `release` when the handler has answered. A client that hangs up does not stop the handler, so the
 * request still counts as running.
 */
function whenDone(res: Response, release: () => void): void {
  const closed = (): void => {
    if (res.headersSent) return release()
    const end = res.end.bind(res) as (...args: unknown[]) => Response
    res.end = (...args: unknown[]) => (release(), end(...args))
  }
  if (res.closed) closed()
  else res.once('close', closed)
}
