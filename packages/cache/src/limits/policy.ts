import { z, type Request } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'

type Subject = 'ip' | 'user' | 'route' | ((req: Request) => string | number | PromiseLike<string | number>)

/** How much is allowed, and of whom. */
export interface RateLimitPolicy {
  /** `fixed` by default. */
  strategy?: 'fixed' | 'sliding' | 'cooldown' | 'concurrency'
  /** Attempts in a window, before a pause, or at a time. Only `cooldown` may leave it out, for 1. */
  limit?: number
  /** Seconds: the window, the pause, or the longest that a place is held. */
  window: number
  /** What the middleware counts separately: `ip` by default. A list counts each combination. */
  by?: Subject | readonly Subject[]
  /** Whether attempts pass while the store is away. By default, as the limiter says. */
  fail?: 'open' | 'closed'
}

export type Policy = Required<Omit<RateLimitPolicy, 'fail'>> & Pick<RateLimitPolicy, 'fail'>

/** `sliding` and `concurrency` keep a record of each attempt. */
const MAX_RECORDED = 5000
const YEAR = 365 * 86_400

const subject = z.custom<Subject>(
  (value) => typeof value === 'function' || /^(ip|user|route)$/.test(value as string),
)

export const policyName = z.string().regex(/^[\w.-]{1,64}$/, 'A name is up to 64 letters, digits and _ . -')

export const policySchema = z
  .strictObject({
    strategy: z.enum(['fixed', 'sliding', 'cooldown', 'concurrency']).optional(),
    limit: z.number().int().min(1).optional(),
    window: z.number().positive().max(YEAR),
    by: z
      .union([z.array(subject).min(1), subject], 'Use ip, user, route, a function, or a list of those')
      .optional(),
    fail: z.enum(['open', 'closed']).optional(),
  })
  .refine(({ strategy, limit }) => limit !== undefined || strategy === 'cooldown', {
    path: ['limit'],
    error: 'Give a number',
  })
  .refine(
    ({ strategy, limit = 1 }) =>
      limit <= MAX_RECORDED || (strategy !== 'sliding' && strategy !== 'concurrency'),
    {
      path: ['limit'],
      error: `This strategy allows up to ${MAX_RECORDED}; use fixed for more`,
    },
  )

/** Checks a policy and fills in its defaults. */
export function toPolicy(name: string, given: RateLimitPolicy): Policy {
  const [issue] =
    policyName.safeParse(name).error?.issues ?? policySchema.safeParse(given).error?.issues ?? []
  if (issue)
    throw new AtomicError(
      `The rate limit "${name}" is not valid. ${[...issue.path, issue.message].join(': ')}.`,
    )
  return { ...given, strategy: given.strategy ?? 'fixed', limit: given.limit ?? 1, by: given.by ?? 'ip' }
}
