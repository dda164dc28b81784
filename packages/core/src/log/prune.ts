import { readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'

const DAY_MS = 86_400_000

/** Deletes daily files and dumps from before the last `days` UTC days, today being the first. */
export async function pruneLogs(folder: string, days: number): Promise<{ files: number; bytes: number }> {
  const cutoff = (Math.floor(Date.now() / DAY_MS) - days + 1) * DAY_MS
  const removed = { files: 0, bytes: 0 }
  const candidates = [
    ...(await list(folder, /-\d{4}-\d\d-\d\d\.log$/)),
    ...(await list(join(folder, 'dumps'), /\.json$/)),
  ]

  for (const file of candidates) {
    // Another process may be pruning too.
    const stats = await stat(file).catch(() => undefined)
    if (!stats?.isFile()) continue
    const time = file.endsWith('.log') ? Date.parse(file.slice(-14, -4)) : stats.mtimeMs
    if (!(time < cutoff)) continue
    await rm(file, { force: true })
    removed.files++
    removed.bytes += stats.size
  }
  return removed
}

async function list(folder: string, pattern: RegExp): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return []
    throw error
  })
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name))
}
