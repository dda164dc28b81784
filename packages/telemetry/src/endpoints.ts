import type { App, Response, RouteOptions } from '@atomicjs/core'
import type { RequestMetrics } from './metrics/request-metrics.ts'
import { telemetrySettings } from './telemetry-settings.ts'

const PROBE = { session: false, bearer: false, telemetry: false } satisfies RouteOptions
const FRESH = { 'Cache-Control': 'no-store' }

/** Declares liveness, readiness and metrics. Resolves to their paths. */
export async function addEndpoints(app: App, requests: RequestMetrics): Promise<string[]> {
  const { health, metrics } = app.settings(telemetrySettings)
  app.router.route(`GET ${health.live}`, (_req, res) => res.set(FRESH).json({ status: 'alive' }), PROBE)
  app.router.route(`GET ${health.ready}`, (_req, res) => sendReadiness(app, res), PROBE)
  if (!metrics.token) return [health.live, health.ready]

  const { metricsEndpoint } = await import('./metrics/endpoint.ts')
  app.router.route(`GET ${metrics.path}`, metricsEndpoint(app, requests, metrics.token), PROBE)
  return [health.live, health.ready, metrics.path]
}

async function sendReadiness(app: App, res: Response): Promise<void> {
  const pings = app.stopping.aborted ? [] : await app.telemetry.ping()
  const status = statusOf(
    app,
    pings.every(({ ok }) => ok),
  )
  // Names alone: anyone may ask, and an error's text holds addresses.
  const checks = Object.fromEntries(pings.map(({ name, ok }) => [name, ok ? 'up' : 'down']))
  res.status(status === 'ready' || status === 'maintenance' ? 200 : 503)
  res.set(FRESH).json({ status, checks })
}

/** In maintenance an instance needs nothing to do its work, which is to show the notice. */
function statusOf(app: App, allUp: boolean): string {
  if (app.stopping.aborted) return 'draining'
  if (app.maintenance.current) return 'maintenance'
  return allUp ? 'ready' : 'unavailable'
}
