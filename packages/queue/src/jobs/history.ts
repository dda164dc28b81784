export interface StoredError {
  name: string
  message: string
  stack?: string
}

/** Something that happened to a job on its way. A job that completes at its first attempt has none. */
export interface HistoryEntry {
  /**
   * `error`: an attempt failed. `lost`: its worker vanished. `interrupted`: its worker shut down. `isolated`:
   * it was suspected of crashing workers, and began while no other suspect ran. `retried`: someone retried it
   * by hand.
   */
  type: 'error' | 'lost' | 'interrupted' | 'isolated' | 'retried'
  at: number
  attempt?: number
  startedAt?: number
  worker?: string
  error?: StoredError
}

const MAX_ENTRIES = 200
/**
 * After losing this many workers, a job is a suspect: it may be what crashes them, or may only have run beside
 * the job that does.
 */
const SUSPECT_AFTER = 2

export function parseHistory(text: string | null | undefined): HistoryEntry[] {
  return text ? (JSON.parse(text) as HistoryEntry[]) : []
}

export function extendHistory(history: readonly HistoryEntry[], entry: HistoryEntry): HistoryEntry[] {
  const all = [...history, entry]
  // A full history drops an `interrupted` entry first. Deployments can add any number of those, and no count
  // depends on them.
  const spare = all.findIndex(({ type }) => type === 'interrupted')
  return all.length > MAX_ENTRIES ? all.toSpliced(Math.max(spare, 0), 1) : all
}

/** What has gone wrong with a job since it was pushed or last retried by hand. */
export interface RetryCounts {
  failures: number
  crashes: number
  suspect: boolean
  retriedAt: number | undefined
}

export function retryCountsOf(history: readonly HistoryEntry[]): RetryCounts {
  let [failures, crashes] = [0, 0]
  let retriedAt: number | undefined
  for (const [index, { type, at, attempt }] of history.entries()) {
    if (type === 'retried') [failures, crashes, retriedAt] = [0, 0, at]
    else if (type === 'error') failures = attempt ?? failures + 1
    // A suspect that was still waiting for its turn did not cause the crash.
    else if (type === 'lost' && (crashes < SUSPECT_AFTER || history[index - 1]?.type === 'isolated'))
      crashes++
  }
  return { failures, crashes, suspect: crashes >= SUSPECT_AFTER, retriedAt }
}
