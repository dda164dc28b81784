import { relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { listModules } from '@atomicjs/config'
import { appSettings, Plugin, type App, type Command } from '@atomicjs/core'
import { CustomDriver, type DriverKind } from '@atomicjs/core/internal'
import { databaseSettings } from '@atomicjs/database'
import { queueCommands } from './commands/queue-commands.ts'
import type { JobStore } from './drivers/custom/job-store.ts'
import { isJob } from './jobs/define-job.ts'
import { Queue } from './queue.ts'
import { queueSettings } from './queue-settings.ts'
import { CustomStore, DatabaseStore, RedisStore, refuseCluster, type QueueStore } from './stores.ts'
import type { QueueEvents } from './worker-context.ts'
import { workerService } from './worker/worker-service.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly queue: Queue
  }

  interface EventMap extends QueueEvents {}
}

const KIND: DriverKind<JobStore> = {
  name: 'queue',
  file: 'queue',
  contract: 'JobStore',
  methods: ['insert', 'find', 'findByKey', 'due', 'swap', 'list', 'count'],
}

/** Gives an application `app.queue`, a worker among its background services, and the `queue/` commands. */
export class QueuePlugin extends Plugin {
  readonly name = 'QueuePlugin'
  override readonly core = true
  override readonly dependsOn = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [queueSettings]
  override readonly commands: readonly Command[] = queueCommands
  readonly #custom = new WeakMap<App, CustomDriver<JobStore>>()

  override register(app: App): void {
    const settings = app.settings(queueSettings)
    if (settings.driver === 'redis') {
      refuseCluster(app.settings(databaseSettings).redis)
      app.connections.monitor('redis')
    }
    const custom = CustomDriver.chosenIn(app, KIND, settings)
    if (custom) this.#custom.set(app, custom)
    app.provide('queue', () => createQueue(app, custom?.proxy))
    app.background.set('queue', workerService(app))
  }

  override async boot(app: App): Promise<void> {
    const folder = app.paths.toCode(resolve(app.paths.root, app.settings(queueSettings).folder))
    for (const file of listModules(folder).values()) {
      const jobs = Object.values((await import(pathToFileURL(file).href)) as object).filter(isJob)
      if (jobs.length === 0)
        app.log.warn(`${relative(app.paths.code, file)} exports no job. Export what defineJob() returns.`)
      app.queue.register(...jobs)
    }
  }

  override async shutdown(app: App): Promise<void> {
    await app.queue.close().finally(() => this.#custom.get(app)?.close())
  }
}

function createQueue(app: App, custom: JobStore | undefined): Queue {
  return new Queue({
    ...app.settings(queueSettings),
    app,
    store: storeFor(app, custom),
    shutdownTimeout: app.settings(appSettings).shutdownTimeout,
    afterCommit: (work) => app.afterCommit(work),
  })
}

function storeFor(app: App, custom: JobStore | undefined): QueueStore {
  const warn = (message: string): void => app.log.warn(message)
  if (custom) return new CustomStore(custom, app.db, warn)
  const settings = app.settings(databaseSettings)
  if (app.settings(queueSettings).driver === 'database')
    return new DatabaseStore(app.connections, { workers: settings })
  const { redis, timeout } = settings
  return new RedisStore({
    redis,
    timeout,
    connections: app.connections,
    warn,
  })
}
