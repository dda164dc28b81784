import { relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { listModules } from '@atomicjs/config'
import { appSettings, Plugin, type App, type Command } from '@atomicjs/core'
import { databaseSettings } from '@atomicjs/database'
import { queueCommands } from './commands/queue-commands.ts'
import { isJob } from './jobs/define-job.ts'
import { Queue } from './queue.ts'
import { queueSettings } from './queue-settings.ts'
import { DatabaseStore, RedisStore, type QueueStore } from './stores.ts'
import type { QueueEvents } from './surroundings.ts'
import { workerService } from './worker/worker-service.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly queue: Queue
  }

  interface EventMap extends QueueEvents {}
}

/** Gives an application `app.queue`, a worker among its background services, and the `queue/` commands. */
export class QueuePlugin extends Plugin {
  readonly name = 'QueuePlugin'
  override readonly core = true
  override readonly dependsOn = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [queueSettings]
  override readonly commands: readonly Command[] = queueCommands

  override register(app: App): void {
    if (app.settings(queueSettings).driver === 'redis') app.connections.monitor('redis')
    app.provide('queue', () => createQueue(app))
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

  override shutdown(app: App): Promise<void> {
    return app.queue.close()
  }
}

function createQueue(app: App): Queue {
  return new Queue({
    ...app.settings(queueSettings),
    app,
    store: storeFor(app),
    shutdownTimeout: app.settings(appSettings).shutdownTimeout,
    afterCommit: (work) => app.afterCommit(work),
  })
}

function storeFor(app: App): QueueStore {
  const settings = app.settings(databaseSettings)
  if (app.settings(queueSettings).driver === 'database')
    return new DatabaseStore(app.connections, { workers: settings })
  const { redis, timeout } = settings
  return new RedisStore({
    redis,
    timeout,
    connections: app.connections,
    warn: (message) => app.log.warn(message),
  })
}
