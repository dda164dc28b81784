import { Connections, type ConnectionOptions } from '@atomicjs/database'
import { CHANGING } from './scripts/changing.ts'
import { READING } from './scripts/reading.ts'
import { WORKING } from './scripts/working.ts'

export type Argument = string | number

const SCRIPTS = { ...CHANGING, ...READING, ...WORKING }

/**
 * Runs BullMQ's scripts and ours on a connection that fails quickly. BullMQ's `Queue` and `Worker`
 * classes wait out an outage, and add a job however late it reaches the server.
 */
export class Client {
  readonly connections: Connections
  readonly redis: Connections['redis']
  readonly prefix: string

  constructor(options: ConnectionOptions, warn: (message: string) => void) {
    this.prefix = `${new Connections(options).redisPrefix}queue`
    // The scripts make their own key names, which a prefix added by the connection would miss.
    this.connections = new Connections({ ...options, redis: { ...options.redis, prefix: '' } }, { warn })
    this.redis = this.connections.redis
    // Calls are batches already.
    this.redis.options.enableAutoPipelining = false
    for (const [name, lua] of Object.entries(SCRIPTS))
      this.redis.defineCommand(`atomic:${name}`, { numberOfKeys: 0, lua })
  }

  /** One of the keys of a queue. */
  key(queue: string, name: string): string {
    return `${this.prefix}:${queue}:${name}`
  }

  run<T>(script: keyof typeof SCRIPTS, args: readonly Argument[]): Promise<T> {
    const commands = this.redis as unknown as Record<
      string,
      (prefix: string, args: readonly Argument[]) => Promise<T>
    >
    return commands[`atomic:${script}`]?.(this.prefix, args) as Promise<T>
  }
}
