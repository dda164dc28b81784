import type { CacheConfig } from '@atomicjs/cache'

export default {
  // CACHE_DRIVER. The database needs no other server. 'redis' and 'memcached' are faster, 'file' suits one
  // machine and 'memory' one process. 'cascade' uses Redis, Memcached or the database: the first that answers.
  driver: 'database',

  // MUTEX_DRIVER, for locks, nonces and rate limits. Every process must share it, and it must not evict keys.
  locks: { driver: 'database' },
} satisfies CacheConfig
