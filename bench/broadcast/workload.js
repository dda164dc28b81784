import { setImmediate } from 'node:timers/promises'

const DATA = { id: 4711, title: 'A headline of ordinary length', tags: ['news', 'local'], read: false }

export const messageOf = (data) => JSON.stringify({ $: 'event', channel: 'news', event: 'item', data })

/** Answers the benchmark's two requests, `/memory` and `/send/<count>`. */
export async function answer(path, broadcast) {
  if (path === '/memory') {
    globalThis.gc()
    return process.memoryUsage()
  }
  for (let left = Number(path.split('/')[2]); left > 0; left--) {
    await broadcast(DATA)
    await setImmediate()
  }
  const bytes = Buffer.byteLength(messageOf(DATA))
  return { frameBytes: bytes + (bytes < 126 ? 2 : 4) }
}
