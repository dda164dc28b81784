import cluster from 'node:cluster'
import { join } from 'node:path'
import type {} from '@atomicjs/auth'
import { Plugin, type App } from '@atomicjs/core'
import type {} from '@atomicjs/mail'
import type {} from '@atomicjs/queue'
import type {} from '@atomicjs/scheduler'
import type {} from '@atomicjs/session'
import type {} from '@atomicjs/theme'
import { telemetryCommands } from './commands.ts'
import { usesSqlite } from './database-kind.ts'
import { within } from './deadline.ts'
import { addEndpoints } from './endpoints.ts'
import { Recorder } from './history/recorder.ts'
import { watchFailures } from './history/watch-failures.ts'
import { turnAway } from './maintenance/gate.ts'
import { Maintenance } from './maintenance/maintenance.ts'
import { RequestMetrics } from './metrics/request-metrics.ts'
import { ownSnapshot, WorkerFiles, type Snapshot } from './metrics/worker-files.ts'
import { Outage } from './outage.ts'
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

const SHARE_EVERY_MS = 1000
const FIRST_LOOK_SECONDS = 2

/** Offers `app.telemetry`, `app.maintenance`, health checks and metrics, and loads `routes/telemetry.ts`. */
export class TelemetryPlugin extends Plugin {
  readonly name = 'TelemetryPlugin'
  override readonly core = true
  override readonly dependsOn = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [telemetrySettings]
  override readonly commands = telemetryCommands
  readonly #cleanups = new WeakMap<App, (() => unknown)[]>()

  override register(app: App): void {
    const settings = app.settings(telemetrySettings)
    const requests = new RequestMetrics()
    const recorder = new Recorder(app, requests)
    const maintenance = new Maintenance(app)
    const cleanups: (() => unknown)[] = [() => recorder.close()]
    this.#cleanups.set(app, cleanups)
    app.provide('telemetry', () => new Telemetry(app, recorder))
    app.provide('maintenance', () => maintenance)
    app.routeTypes.set('telemetry', () => app.router)
    watchFailures(app, recorder)

    const files =
      cluster.isWorker && settings.metrics.token
        ? new WorkerFiles(join(app.paths.storage, 'metrics'))
        : undefined
    const snapshots = (): Snapshot[] => {
      // Through its own file too, or the next worker to answer would report less than this one did.
      files?.write(requests.counts())
      return files?.read() ?? [ownSnapshot(requests.counts())]
    }
    const open = [...addEndpoints(app, snapshots), ...settings.maintenance.except]

    app.router.use((req, res, next) => {
      const downtime = maintenance.current
      if (!downtime || !turnAway(app, downtime, open, req, res)) requests.middleware(req, res, next)
    })

    app.hooks.addAction('before_server_start', async () => {
      const repeat = (ms: number, work: () => unknown): void => {
        const timer = setInterval(work, ms).unref()
        cleanups.unshift(() => clearInterval(timer))
      }
      recorder.serve()
      repeat(settings.maintenance.poll * 1000, () => maintenance.isDown())
      if (files) {
        const share = sharing(app, () => files.write(requests.counts()))
        repeat(SHARE_EVERY_MS, share)
        cleanups.push(share)
      }
      // With SQLite there is one machine, whose file has already told. A new machine has no such file.
      if (!usesSqlite(app))
        await within(FIRST_LOOK_SECONDS, () => maintenance.isDown()).catch(() => undefined)
    })
  }

  override async shutdown(app: App): Promise<void> {
    for (const cleanup of this.#cleanups.get(app) ?? []) await cleanup()
  }
}

function sharing(app: App, write: () => void): () => void {
  const outage = new Outage(app.log.channel('telemetry'), 'Sharing metrics with the other workers')
  return () => {
    try {
      write()
      outage.succeeded()
    } catch (error) {
      outage.failed(error)
    }
  }
}
