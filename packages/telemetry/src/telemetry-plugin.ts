import type {} from '@atomicjs/auth'
import { Plugin, type App } from '@atomicjs/core'
import { within, PathPattern } from '@atomicjs/core/internal'
import type {} from '@atomicjs/mail'
import type {} from '@atomicjs/queue'
import type {} from '@atomicjs/scheduler'
import type {} from '@atomicjs/session'
import type {} from '@atomicjs/theme'
import { telemetryCommands } from './commands.ts'
import { usesSqlite } from './database-kind.ts'
import { addEndpoints } from './endpoints.ts'
import { Recorder } from './history/recorder.ts'
import { watchFailures } from './history/watch-failures.ts'
import { turnAway } from './maintenance/gate.ts'
import { Maintenance } from './maintenance/maintenance.ts'
import { RequestMetrics } from './metrics/request-metrics.ts'
import { telemetrySettings } from './telemetry-settings.ts'
import { Telemetry } from './telemetry.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly telemetry: Telemetry
    readonly maintenance: Maintenance
  }

  interface RouteOptions {
    /** False leaves the route out of the charts and metrics, as suits a long poll. */
    telemetry?: boolean
  }
}

const FIRST_LOOK_SECONDS = 2

/** Offers `app.telemetry`, `app.maintenance`, health checks and metrics, and loads `routes/telemetry.ts`. */
export class TelemetryPlugin extends Plugin {
  readonly name = 'TelemetryPlugin'
  override readonly core = true
  override readonly dependsOn = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [telemetrySettings]
  override readonly commands = telemetryCommands

  override async register(app: App): Promise<void> {
    const settings = app.settings(telemetrySettings).maintenance
    const requests = new RequestMetrics()
    const recorder = new Recorder(app, requests)
    const maintenance = new Maintenance(app)
    app.provide('telemetry', () => new Telemetry(app, recorder))
    app.provide('maintenance', () => maintenance)
    app.router.defineOptions('telemetry')
    app.routeTypes.set('telemetry', () => app.router)
    watchFailures(app, recorder)

    const open = [...(await addEndpoints(app, requests)), ...settings.except].map(
      (path) => new PathPattern(path, { literal: true }),
    )
    app.router.use((req, res, next) => {
      const downtime = maintenance.current
      if (!downtime || !turnAway(app, downtime, open, req, res)) requests.middleware(req, res, next)
    })

    app.hooks.addAction('before_server_start', async () => {
      recorder.serve()
      const poll = setInterval(() => void maintenance.isDown(), settings.poll * 1000).unref()
      app.stopping.addEventListener('abort', () => clearInterval(poll))
      // A new machine has no local copy of the maintenance state, so it asks the database before serving. With
      // SQLite there is only one machine, which has its copy.
      if (!usesSqlite(app))
        await within(FIRST_LOOK_SECONDS, () => maintenance.isDown()).catch(() => undefined)
    })
  }

  override shutdown(app: App): Promise<void> {
    return app.telemetry.close()
  }
}
