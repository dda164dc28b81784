import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { modifiedAt, sourceFiles } from '../project/files.ts'

const POLL_MS = 250

/**
 * Looks at the application's code and `.env` now, and returns a function that waits for the next change.
 * It polls, because change events do not cross Docker and network mounts.
 */
export function watchSources(root: string): (signal: AbortSignal) => Promise<string[]> {
  let known = snapshot(root)
  return async (signal) => {
    const changed = new Set<string>()
    // Polls until a round finds nothing new, so that a checkout of many files causes one restart.
    while (!signal.aborted) {
      await setTimeout(changed.size > 0 ? POLL_MS / 5 : POLL_MS)
      const now = snapshot(root)
      const files = [...known.keys(), ...now.keys()].filter((file) => known.get(file) !== now.get(file))
      known = now
      if (files.length === 0 && changed.size > 0) break
      for (const file of files) changed.add(file)
    }
    return [...changed]
  }
}

function snapshot(root: string): Map<string, number | undefined> {
  const files = ['.env', 'package.json', ...sourceFiles(root)]
  return new Map(files.map((file) => [file, modifiedAt(join(root, file))]))
}
