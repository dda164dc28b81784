import type { Knex } from '@atomicjs/database'
import type { WorkerReport } from '../driver.ts'
import { fromNow } from './table.ts'

const WORKERS = 'queue_workers'

/** Notes that a worker is alive for `life` more milliseconds, or with 0 that it has stopped. */
export async function recordHeartbeat(db: Knex, report: WorkerReport, life: number): Promise<void> {
  if (life === 0) {
    await db(WORKERS).where({ id: report.id }).delete()
    return
  }
  const row = { report: JSON.stringify(report), expires_at: fromNow(db, life) }
  if (await db(WORKERS).where({ id: report.id }).update(row)) return
  await db(WORKERS).where('expires_at', '<', fromNow(db)).delete()
  await db(WORKERS).insert({ id: report.id, ...row })
}

export async function liveWorkers(db: Knex): Promise<WorkerReport[]> {
  const reports = await db(WORKERS).where('expires_at', '>=', fromNow(db)).pluck('report')
  return reports.map((report: string) => JSON.parse(report) as WorkerReport)
}
