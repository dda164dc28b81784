import type { Redis } from 'ioredis'

const CHECK_INTERVAL = 1000
/** Keeps an address that still leads to a replica from being dialled for every refused write. */
const SHORTEST_CONNECTION = 250

/**
 * Keeps the shared connection on the primary. A demoted server goes on answering reads, and accepts a
 * PUBLISH that reaches nobody, so waiting for a refused write is not enough: its role is asked for every second.
 * `others` are connections that cannot be asked anything, such as blocked ones. They move when this one has.
 * Returns the function to call when the server has refused a write.
 */
export function followPrimary(redis: Redis, others: ReadonlySet<Redis>): () => void {
  let timer: NodeJS.Timeout | undefined
  let connectedAt = 0
  let serverId: string | undefined
  let leftBehind: Redis['stream'][] = []

  function reconnect(): void {
    if (redis.status === 'ready' && performance.now() - connectedAt > SHORTEST_CONNECTION) {
      connectedAt = performance.now()
      redis.disconnect(true)
    }
  }

  // INFO, because hosted servers often forbid ROLE. Even a refusal shows that the server is not frozen.
  const info = (section: string): Promise<string> => redis.info(section).catch(() => '')

  async function checkRole(): Promise<void> {
    if (/^role:slave/m.test(await info('replication'))) reconnect()
  }

  async function moveOthers(): Promise<void> {
    const streams = leftBehind
    const id = /^run_id:(\w+)/m.exec(await info('server'))?.[1]
    if (id && id === serverId) return
    serverId = id
    for (const stream of streams) stream?.destroy()
  }

  redis.on('ready', () => {
    connectedAt = performance.now()
    timer = setInterval(() => void checkRole(), CHECK_INTERVAL).unref()
    void moveOthers()
  })
  redis.on('close', () => {
    clearInterval(timer)
    leftBehind = [...others].map(({ stream }) => stream)
  })
  return reconnect
}
