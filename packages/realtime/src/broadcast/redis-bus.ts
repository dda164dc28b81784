import type { Connections } from '@atomicjs/database'
import { HttpError } from '@atomicjs/errors'
import type { Bus } from './bus.ts'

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
    await this.#connections.redis.publish(this.#channel, text)
  }

  async listen(receive: (text: string) => void): Promise<() => void> {
    const subscriber = this.#connections.createRedis({
      maxRetriesPerRequest: 1,
      commandTimeout: 5000,
      keepAlive: 15_000,
    })
    subscriber.on('message', (_channel: string, text: string) => receive(text))
    try {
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
