import type { RateLimiterConfig } from '@atomicjs/cache'

export default {
  // RATE_LIMITER_FAIL. While the store is away, 'closed' answers 503 and 'open' lets requests pass uncounted.
  fail: 'closed',

  // A route uses one by listing 'rate_limit:api' as middleware. Windows are seconds. The strategies are fixed,
  // sliding, cooldown and concurrency, and `by` is ip, user, route, a function of the request, or a list.
  policies: {
    api: { limit: 120, window: 60, by: 'user' },
  },
} satisfies RateLimiterConfig
