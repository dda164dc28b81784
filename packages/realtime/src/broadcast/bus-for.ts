import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { realtimeSettings } from '../settings.ts'
import { noBus, type Bus } from './bus.ts'
import { DatabaseBus } from './database-bus.ts'
import { RedisBus } from './redis-bus.ts'

const REDIS_VARIABLES = ['REDIS_URL', 'REDIS_HOST', 'REDIS_SENTINELS', 'REDIS_CLUSTER_NODES']
const DRIVER_KEYS = ['SESSION_CONFIG.driver', 'CACHE_CONFIG.driver', 'QUEUE.driver']

/** The driver that `BROADCAST_DRIVER` names, with `auto` resolved. */
export function driverOf(app: App): 'database' | 'redis' | 'memory' {
  const { driver } = app.settings(realtimeSettings)
  const hasConnections = 'db' in (app as object)
  if (!hasConnections && driver !== 'memory') {
    throw new AtomicError(
      'Broadcasting needs DatabasePlugin; add it to config/providers.ts, or set BROADCAST_DRIVER=memory.',
    )
  }
  if (driver !== 'auto') return driver
  // Kubernetes sets REDIS_PORT=tcp://… for any service called redis, which is no choice of the application's.
  const named = REDIS_VARIABLES.some((name) => app.env[name]) || /^\s*\d/.test(app.env.REDIS_PORT ?? '')
  return named || DRIVER_KEYS.some((key) => app.config.get(key) === 'redis') ? 'redis' : 'database'
}

export function busFor(app: App, report: (error: unknown) => void): Bus {
  const driver = driverOf(app)
  if (driver === 'memory') return noBus
  if (driver === 'redis') return new RedisBus(app.connections)
  return new DatabaseBus(app.db, { pollInterval: app.settings(realtimeSettings).pollInterval, report })
}
