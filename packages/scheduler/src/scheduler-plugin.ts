import { appSettings, Plugin, type App, type BackgroundService, type RouteFile } from '@atomicjs/core'
import { scheduleCommands } from './commands/commands.ts'
import { hasFailed, type TaskResult } from './result.ts'
import type { TaskLocks } from './running/locks.ts'
import { schedulerSettings } from './scheduler-settings.ts'
import { Scheduler } from './scheduler.ts'
import { DatabaseStore } from './stores/database.ts'
import type { TaskQueue } from './work.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly scheduler: Scheduler
  }

  interface EventMap {
    'schedule.succeeded': TaskResult
    'schedule.failed': TaskResult
  }
}

/** The services of the cache, queue and telemetry plugins, where they are listed. */
interface Optional {
  locks?: TaskLocks
  queue?: TaskQueue
  maintenance?: { isDown(): Promise<boolean> }
}

/** For the default export of `routes/schedule.ts`. */
export function defineSchedule(file: RouteFile<Scheduler>): RouteFile<Scheduler> {
  return file
}

/** Offers `app.scheduler`, loads `routes/schedule.ts`, and brings the `schedule/` commands. */
export class SchedulerPlugin extends Plugin {
  readonly name = 'SchedulerPlugin'
  override readonly core = true
  override readonly dependsOn = ['DatabasePlugin']
  override readonly after = ['CachePlugin', 'QueuePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [schedulerSettings]
  override readonly commands = scheduleCommands

  override register(app: App): void {
    app.provide('scheduler', () => createScheduler(app))
    app.routeTypes.set('schedule', () => app.scheduler)
    app.background.set('scheduler', serviceOf(app))
    // Late, so that the tasks of other listeners are checked too.
    app.hooks.addAction('app_bootstrapped', () => app.scheduler.names, 1000)
    // A run started by hand, as from the operations panel, needs its connections until it ends.
    app.hooks.addAction('shutdown', () => stop(app))
  }
}

function serviceOf(app: App): BackgroundService {
  return { start: () => app.scheduler.start(), stop: () => stop(app) }
}

function stop(app: App): Promise<void> {
  return app.scheduler.stop({ timeout: app.settings(appSettings).shutdownTimeout })
}

function createScheduler(app: App): Scheduler {
  const optional = app as Optional
  const locks: TaskLocks = { tryWithLock: (...args) => (optional.locks as TaskLocks).tryWithLock(...args) }
  return new Scheduler({
    ...app.settings(schedulerSettings),
    store: new DatabaseStore(app.connections),
    locks: app.plugins.enabled.some(({ name }) => name === 'CachePlugin') ? locks : undefined,
    queue: () => optional.queue,
    inMaintenance: () => optional.maintenance?.isDown() ?? false,
    cwd: app.paths.root,
    log: app.log.channel('schedule'),
    redact: (text) => app.log.redactor.text(text),
    onResult: (result) =>
      app.events.emit(hasFailed(result) ? 'schedule.failed' : 'schedule.succeeded', result),
  })
}
