import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { SyncResult } from './reader.ts'

/** Syncs each feed in turn. One that fails stops no other, and is reported at the end. */
export async function syncAll(
  app: App,
  urls: readonly string[],
  { signal, onSynced }: { signal?: AbortSignal; onSynced?: (result: SyncResult) => void },
): Promise<void> {
  const failures: string[] = []
  for (const [index, url] of urls.entries()) {
    signal?.throwIfAborted()
    try {
      const result = await app.rss.sync(url, { signal })
      onSynced?.(result)
    } catch (error) {
      failures.push(`Feed ${index + 1}: ${(error as Error).message}`)
    }
  }
  if (failures.length > 0)
    throw new AtomicError([`${failures.length} of ${urls.length} feeds failed.`, ...failures].join('\n'))
}
