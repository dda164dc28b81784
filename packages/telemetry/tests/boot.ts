import { setTimeout } from 'node:timers/promises'
import type { App } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { TelemetryPlugin } from '@atomicjs/telemetry'
import { serveApp } from '../../../tests/support/app.ts'

export const TOKEN = 'a-token-for-prometheus'

/** One instance of a small site. Those given the same `env` share a database. */
export function serveInstance(env = {}, plugins: any[] = [], setUp: (app: App) => unknown = () => {}) {
  return serveApp(
    async (app) => {
      await app.migrator.migrate()
      app.router.route('GET /posts/@id', (req, res) => res.json(req.params))
      app.router.route('GET /broken/@id', (req) => {
        throw new Error(`Order ${req.params.id} has no total`)
      })
      await setUp(app)
    },
    {
      env: { MAINTENANCE_POLL: '0.05', TELEMETRY_FLUSH_INTERVAL: '60', METRICS_TOKEN: TOKEN, ...env },
      plugins: [DatabasePlugin, TelemetryPlugin, ...plugins],
    },
  )
}

export async function until(condition: () => unknown) {
  for (const deadline = performance.now() + 40_000; !(await condition()); await setTimeout(20)) {
    if (performance.now() > deadline) throw new Error(`Still waiting for ${String(condition)}`)
  }
}

export function valueOf(text: string, series: string) {
  const line = text.split('\n').find((each) => each.startsWith(`${series} `))
  return line === undefined ? undefined : Number(line.slice(series.length))
}
