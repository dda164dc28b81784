import { RedisConnection, RedisError, type Callback, type RedisClientOptions } from './redis-connection.ts'

type Value = string | number | Buffer
type Keys = string | readonly string[]
type Then<T> = Callback<T, RedisClient>

const done = (): true => true

/** Redis commands as promises, each with an optional `(result, client)` callback. `raw` has the rest. */
export class RedisClient extends RedisConnection {
  /** `connected` is called once: when Redis first answers, or with false when the first attempt fails. */
  // oxlint-disable-next-line no-useless-constructor -- it gives the callback this class's type
  constructor(url?: string, options?: RedisClientOptions, connected?: Then<true>) {
    super(url, options, connected)
  }

  /** Resolves to the number of subscribers that got the message. */
  publish(channel: string, message: string | Buffer, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.publish(channel, message), callback)
  }

  select(database: number, callback?: Then<true>): Promise<true> {
    // ioredis would remember a bad number, and select it again at every reconnection.
    const selected = /^\d+$/.test(String(database))
      ? this.raw.select(database).then(done)
      : Promise.reject(new RedisError(`The database to select must be a whole number, not ${database}.`))
    return this.settle(selected, callback)
  }

  /** Null if there is no such key. */
  get(key: string, callback?: Then<string | null>): Promise<string | null> {
    return this.settle(this.raw.get(key), callback)
  }

  set(key: string, value: Value, callback?: Then<true>): Promise<true>
  set(key: string, value: Value, seconds: number, callback?: Then<true>): Promise<true>
  set(key: string, value: Value, third?: number | Then<true>, callback?: Then<true>): Promise<true> {
    if (third !== undefined && typeof third !== 'function') return this.setEx(key, third, value, callback)
    return this.settle(storing([value], () => this.raw.set(key, value)).then(done), third ?? callback)
  }

  setEx(key: string, seconds: number, value: Value, callback?: Then<true>): Promise<true> {
    return this.settle(storing([value], () => this.raw.setex(key, seconds, value)).then(done), callback)
  }

  pSetEx(key: string, milliseconds: number, value: Value, callback?: Then<true>): Promise<true> {
    return this.settle(storing([value], () => this.raw.psetex(key, milliseconds, value)).then(done), callback)
  }

  /** 1 if the key was set, and 0 if it was there already. */
  setNx(key: string, value: Value, callback?: Then<number>): Promise<number> {
    return this.settle(
      storing([value], () => this.raw.setnx(key, value)),
      callback,
    )
  }

  mSet(values: Readonly<Record<string, Value>>, callback?: Then<true>): Promise<true> {
    return this.settle(storing(Object.values(values), () => this.raw.mset(values)).then(done), callback)
  }

  /** {@link mSet}, spelled as Redis's own command is. */
  mset(values: Readonly<Record<string, Value>>, callback?: Then<true>): Promise<true> {
    return this.mSet(values, callback)
  }

  /** Resolves to the number of keys deleted. */
  del(keys: Keys, callback?: Then<number>): Promise<number> {
    return this.settle(
      counting(keys, (list) => this.raw.del(list)),
      callback,
    )
  }

  /** Resolves to the number of these keys that exist. */
  exists(keys: Keys, callback?: Then<number>): Promise<number> {
    return this.settle(
      counting(keys, (list) => this.raw.exists(list)),
      callback,
    )
  }

  incr(key: string, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.incr(key), callback)
  }

  incrBy(key: string, amount: number, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.incrby(key, amount), callback)
  }

  incrByFloat(key: string, amount: number, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.incrbyfloat(key, amount).then(Number), callback)
  }

  decr(key: string, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.decr(key), callback)
  }

  decrBy(key: string, amount: number, callback?: Then<number>): Promise<number> {
    return this.settle(this.raw.decrby(key, amount), callback)
  }
}

/** ioredis would store an object as "[object Object]". */
function storing<T>(values: unknown[], command: () => Promise<T>): Promise<T> {
  const storable = values.every(
    (value) => typeof value === 'string' || typeof value === 'number' || Buffer.isBuffer(value),
  )
  return storable
    ? command()
    : Promise.reject(
        new RedisError('Redis stores text, numbers and Buffers; use JSON.stringify for the rest.'),
      )
}

function counting(keys: Keys, command: (keys: string[]) => Promise<number>): Promise<number> {
  return Array.isArray(keys) && keys.length === 0 ? Promise.resolve(0) : command([keys].flat())
}
