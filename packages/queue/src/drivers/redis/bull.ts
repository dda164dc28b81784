import { createRequire } from 'node:module'
import { Connections, type ConnectionOptions } from '@atomicjs/database'
import type * as BullMq from 'bullmq'
import { addScript, SCRIPTS } from './scripts.ts'

export type Backend = BullMq.RedisQueueBackend
export type Argument = string | number | Buffer
type ScriptName = keyof typeof SCRIPTS | 'add'

const load = createRequire(import.meta.url)

/**
 * BullMQ's backend on a connection that fails quickly. Its `Queue` and `Worker` wait out an outage
 * and cannot close during one, so the driver calls the layer under them.
 */
export class Bull {
  readonly connections: Connections
  readonly redis: Connections['redis']
  readonly prefix: string
  readonly #bullmq: typeof BullMq
  readonly #connection: BullMq.RedisConnection

  constructor(options: ConnectionOptions, warn: (message: string) => void) {
    this.prefix = `${new Connections(options).redisPrefix}queue`
    // BullMQ makes key names inside its scripts, which a prefix added by the client would miss.
    this.connections = new Connections({ ...options, redis: { ...options.redis, prefix: '' } }, { warn })
    this.redis = this.connections.redis
    this.#bullmq = load('bullmq') as typeof BullMq
    this.#connection = new this.#bullmq.RedisConnection(this.redis as never, {
      shared: true,
      blocking: false,
      skipVersionCheck: true,
      skipWaitingForReady: true,
    })
    // Each call rejects with the same error.
    this.#connection.on('error', () => {})

    const { addPrioritizedJob, addDelayedJob } = load('bullmq/dist/cjs/scripts') as Record<string, never>
    const add = addScript([addPrioritizedJob as never, addDelayedJob as never])
    for (const [name, lua] of Object.entries({ ...SCRIPTS, add })) {
      this.redis.defineCommand(`atomic:${name}`, { numberOfKeys: 0, lua })
    }
  }

  backend(queue: string, options: Partial<BullMq.WorkerOptions> = {}): Backend {
    const keys = new this.#bullmq.QueueKeys(this.prefix)
    const toKey = (type: string): string => keys.toKey(queue, type)
    const all = { ...options, prefix: this.prefix, connection: this.redis as never }
    return new this.#bullmq.RedisQueueBackend(
      this.#connection,
      queue,
      keys.getKeys(queue),
      toKey,
      all,
      undefined,
      false,
    )
  }

  run<T>(script: ScriptName, args: readonly Argument[]): Promise<T> {
    const commands = this.redis as unknown as Record<
      string,
      (prefix: string, args: readonly Argument[]) => Promise<T>
    >
    return commands[`atomic:${script}`]?.(this.prefix, args) as Promise<T>
  }
}
