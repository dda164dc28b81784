import type { Connections } from '@atomicjs/database'
import { HttpError } from '@atomicjs/errors'
import type { Bus } from './bus.ts'

// A plain PUBLISH goes to any node of a cluster, so messages would overtake each other. A script goes to its key's node.
const PUBLISH_FROM_ONE_NODE = `return redis.call('PUBLISH', ARGV[1], ARGV[2])`

/** One Redis pub/sub channel. */
export class RedisBus implements Bus {
  readonly #connections: Connections
  readonly #channel: string

  constructor(connections: Connections) {
    this.#connections = connections
    // Pub/sub ignores the database number, which may be all that tells two applications apart.
    this.#channel = `${connections.redisPrefix}broadcast:${connections.redisOptions().db ?? 0}`
  }

  async publish(text: string): Promise<void> {
    const { redis } = this.#connections
    await (redis.isCluster
      ? redis.eval(PUBLISH_FROM_ONE_NODE, 1, 'broadcast', this.#channel, text)
      : redis.publish(this.#channel, text))
  }

  async listen(receive: (text: string) => void): Promise<() => void> {
    const subscriber = this.#connections.createRedis({
      maxRetriesPerRequest: 1,
      commandTimeout: 5000,
      keepAlive: 15_000,
    })
    subscriber.on('message', (_channel: string, text: string) => receive(text))
    try {
      // The shared connection notices a failover or a frozen server, and takes the subscriber along.
      await this.#connections.redis.ping()
      await subscriber.subscribe(this.#channel)
    } catch (cause) {
      subscriber.disconnect()
      throw new HttpError(
        503,
        'Cannot subscribe to broadcasts; check that Redis is running, and the REDIS_* settings.',
        { cause },
      )
    }
    // ioredis forgets a subscription if the connection drops again before it is renewed.
    subscriber.on('ready', () => void subscriber.subscribe(this.#channel).catch(() => undefined))
    return () => subscriber.disconnect()
  }
}
