import type { App } from '@atomicjs/core'
import { telemetrySettings } from '../telemetry-settings.ts'

export interface WebProcess {
  host: string
  pid: number
  node: string
  memory: number
  requests: number
  startedAt: Date
  seenAt: Date
}

/** The web processes that have reported within the last three intervals. */
export async function webProcesses(app: App): Promise<WebProcess[]> {
  const silence = Math.max(3 * app.settings(telemetrySettings).flushInterval, 10) * 1000
  const rows = await app
    .db('telemetry_processes')
    .whereNotNull('detail')
    .where('seen_at', '>', Date.now() - silence)
    .select<{ detail: string; seen_at: number }[]>('detail', 'seen_at')
  return rows
    .map((row) => {
      const { host, pid, node, memory, requests, startedAt } = JSON.parse(row.detail) as WebProcess
      return {
        host,
        pid,
        node,
        memory,
        requests,
        startedAt: new Date(startedAt),
        seenAt: new Date(row.seen_at),
      }
    })
    .sort((a, b) => a.host.localeCompare(b.host) || a.pid - b.pid)
}
