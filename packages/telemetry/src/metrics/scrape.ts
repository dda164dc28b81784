import type { App } from '@atomicjs/core'
import { within } from '@atomicjs/core/internal'
import { JOB_STATES } from '@atomicjs/queue'
import { telemetrySettings } from '../telemetry-settings.ts'
import { family, requestLines, type Sample } from './exposition.ts'
import { mergeSeries } from './series.ts'
import type { Snapshot } from './worker-files.ts'

/** The answer to Prometheus. What a dead dependency cannot tell is left out. */
export async function scrape(app: App, snapshots: () => Snapshot[]): Promise<string> {
  const { timeout } = app.settings(telemetrySettings).health
  const [pings, queues = []] = await Promise.all([
    app.telemetry.ping(),
    app.plugins.has('QueuePlugin')
      ? within(timeout, () => app.queue.stats()).catch(() => undefined)
      : undefined,
  ])
  const all = snapshots()
  const alive = all.filter((each) => each.alive)
  const one = (value: number): Sample[] => [[{}, value]]
  const memory = alive.reduce((sum, each) => sum + each.memory, 0)
  const cpu = all.reduce((sum, each) => sum + each.cpu, 0)
  const up = pings.map(({ name, ok }): Sample => [{ name }, Number(ok)])
  const jobs = queues.flatMap((each) =>
    JOB_STATES.map((state): Sample => [{ queue: each.queue, state }, each[state]]),
  )
  const waits = queues.map(({ queue, oldestWait }): Sample => [{ queue }, oldestWait])
  const down = Number(app.maintenance.current !== undefined)

  const lines = [
    requestLines(mergeSeries(all.flatMap(({ series }) => series))),
    family('process_resident_memory_bytes', 'gauge', 'Memory of the web processes.', one(memory)),
    family('process_cpu_seconds_total', 'counter', 'Processor time of the web processes.', one(cpu)),
    family('atomic_web_processes', 'gauge', 'Web processes of this instance.', one(alive.length)),
    family('atomic_maintenance', 'gauge', 'Whether the site is down for maintenance.', one(down)),
    family('atomic_dependency_up', 'gauge', 'Whether it answered a ping.', up),
    family('atomic_queue_jobs', 'gauge', 'Jobs of the whole application.', jobs),
    family('atomic_queue_wait_seconds', 'gauge', 'How long the oldest due job has waited.', waits),
  ]
  return `${lines.flat().join('\n')}\n`
}
