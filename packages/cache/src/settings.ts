import {
  defineSettings,
  driverFactoriesSetting,
  driverSetting,
  setting,
  type DriverName,
  type SettingsInput,
} from '@atomicjs/config'
import { z, type DriverFactory } from '@atomicjs/core'
import { MAX_VALUE_SIZE } from './cache/cache.ts'
import { policyName, policySchema, type RateLimitPolicy } from './limits/policy.ts'
import type { CacheStore } from './store.ts'
import { MEMORY_DEFAULTS } from './stores/memory.ts'

// Locks and limits cannot use the cascade, which starts empty each time it changes tier.
export const LOCK_DRIVERS = ['database', 'redis', 'memcached', 'file', 'memory'] as const
export const CACHE_DRIVERS = [...LOCK_DRIVERS, 'cascade'] as const
export type CacheDriver = DriverName<(typeof CACHE_DRIVERS)[number]>

/** The settings of `config/cache.ts`. */
export const cacheSettings = defineSettings({
  file: 'cache',
  key: 'CACHE_CONFIG',
  fields: {
    driver: driverSetting(CACHE_DRIVERS, {
      env: 'CACHE_DRIVER',
      default: 'database',
      about: 'Where cached values and transients are kept.',
    }),
    drivers: driverFactoriesSetting<DriverFactory<CacheStore>>(
      CACHE_DRIVERS,
      'Your own [drivers](drivers.md) for the cache, locks and rate limits.',
    ),
    maxValueSize: setting.integer({
      env: 'CACHE_MAX_VALUE_SIZE',
      default: MAX_VALUE_SIZE,
      min: 1024,
      max: 8_000_000,
      about: 'The largest cached value, in bytes once encoded.',
    }),
    memory: {
      maxEntries: setting.integer({
        env: 'CACHE_MEMORY_MAX_ENTRIES',
        default: MEMORY_DEFAULTS.maxEntries,
        min: 1,
        about: 'How many entries the memory driver keeps before the least recently used go.',
      }),
      maxBytes: setting.integer({
        env: 'CACHE_MEMORY_MAX_BYTES',
        default: MEMORY_DEFAULTS.maxBytes,
        min: 1024,
        about: 'How many bytes the memory driver keeps before the least recently used entries go.',
      }),
    },
    cascade: {
      through: setting.list({
        env: 'CACHE_CASCADE',
        default: ['redis', 'memcached'],
        about: 'What the cascade tries before the database, in order.',
      }),
      retry: setting.number({
        env: 'CACHE_CASCADE_RETRY',
        default: 5,
        min: 0.1,
        max: 3600,
        about: "Seconds between a degraded cascade's looks at whether a better server is back.",
      }),
    },
    locks: {
      driver: driverSetting(LOCK_DRIVERS, {
        env: 'MUTEX_DRIVER',
        default: 'database',
        about: 'Where locks and nonces are kept.',
      }),
    },
  },
  check: ({ cascade }) =>
    cascade.through
      .filter((name) => name !== 'redis' && name !== 'memcached')
      .map(
        (name) =>
          `CACHE_CASCADE holds "${name}". It may list redis and memcached; the database always comes last.`,
      ),
})

/** The settings of `config/rate_limiter.ts`. */
export const rateLimiterSettings = defineSettings({
  file: 'rate_limiter',
  key: 'RATE_LIMITER',
  fields: {
    // The plugin checks the name, because the factories are in another file.
    driver: setting.string({
      env: 'RATE_LIMITER_DRIVER',
      allowed: `one of ${LOCK_DRIVERS.join(', ')}, or a name in the "drivers" of config/cache.ts`,
      about: 'Where attempts are counted. By default, where `MUTEX_DRIVER` says.',
    }),
    fail: setting.choice(['open', 'closed'], {
      env: 'RATE_LIMITER_FAIL',
      default: 'closed',
      about: 'While that store is away, whether attempts pass uncounted (open) or get a 503 (closed).',
    }),
    policies: setting.custom(
      z.record(policyName, policySchema) as z.ZodType<Record<string, RateLimitPolicy>>,
      {
        default: {},
        allowed: 'policies by name, such as { api: { limit: 60, window: 60 } }',
        about: 'The named limits that `rate_limit:<name>` and `app.rateLimiter` use.',
      },
    ),
  },
})

export type CacheConfig = SettingsInput<typeof cacheSettings>
export type RateLimiterConfig = SettingsInput<typeof rateLimiterSettings>
