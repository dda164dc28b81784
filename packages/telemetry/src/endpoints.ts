import { createHash, timingSafeEqual } from 'node:crypto'
import type { App, RouteOptions } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { Snapshot } from './metrics/worker-files.ts'
import { telemetrySettings } from './telemetry-settings.ts'

const PROBE: RouteOptions = { session: false, bearer: false, telemetry: false }
const FRESH = { 'Cache-Control': 'no-store' }

/** Declares liveness, readiness and metrics. Returns their paths. */
export function addEndpoints(app: App, snapshots: () => Snapshot[]): string[] {
  const { health, metrics } = app.settings(telemetrySettings)
  const { router } = app

  router.route(`GET ${health.live}`, (_req, res) => res.set(FRESH).json({ status: 'alive' }), PROBE)
  router.route(
    `GET ${health.ready}`,
    async (_req, res) => {
      const pings = app.stopping.aborted ? [] : await app.telemetry.ping()
      const status = readiness(
        app,
        pings.every(({ ok }) => ok),
      )
      // Names alone: anyone may ask, and an error's text holds addresses.
      const checks = Object.fromEntries(pings.map(({ name, ok }) => [name, ok ? 'up' : 'down']))
      res.status(status === 'ready' || status === 'maintenance' ? 200 : 503)
      res.set(FRESH).json({ status, checks })
    },
    PROBE,
  )
  if (!metrics.token) return [health.live, health.ready]

  const wanted = digest(metrics.token)
  router.route(
    `GET ${metrics.path}`,
    async (req, res) => {
      const [, given = ''] = /^Bearer +(.*)$/i.exec(req.headers.authorization ?? '') ?? []
      if (!timingSafeEqual(digest(given), wanted))
        throw new HttpError(401, undefined, { headers: { 'WWW-Authenticate': 'Bearer' } })
      const { scrape } = await import('./metrics/scrape.ts')
      const text = await scrape(app, snapshots)
      res.set(FRESH).setHeader('Content-Type', 'text/plain; version=0.0.4; charset=utf-8').end(text)
    },
    PROBE,
  )
  return [health.live, health.ready, metrics.path]
}

/** In maintenance an instance needs nothing to do its work, which is to show the notice. */
function readiness(app: App, allUp: boolean): string {
  if (app.stopping.aborted) return 'draining'
  if (app.maintenance.current) return 'maintenance'
  return allUp ? 'ready' : 'unavailable'
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
