// Copies what an application has stored, in its SQLite files, its SQL server and Redis, to plain data and back.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { Redis } from 'ioredis'
import { SQL_DUMPS } from './sql-dumps.ts'

const READ = {
  string: (redis, key) => redis.get(key),
  hash: (redis, key) => redis.hgetall(key),
  list: (redis, key) => redis.lrange(key, 0, -1),
  set: (redis, key) => redis.smembers(key),
  zset: (redis, key) => redis.zrange(key, 0, -1, 'WITHSCORES'),
}

const WRITE = {
  string: (redis, key, value) => redis.set(key, value),
  hash: (redis, key, value) => redis.hset(key, value),
  list: (redis, key, value) => redis.rpush(key, value),
  set: (redis, key, value) => redis.sadd(key, value),
  zset: (redis, key, value) => redis.zadd(key, value.flat().toReversed()),
}

async function withRedis(env, work) {
  if (!env.REDIS_PORT) return
  const redis = new Redis({
    host: env.REDIS_HOST,
    port: Number(env.REDIS_PORT),
    password: env.REDIS_PASSWORD,
  })
  await work(redis).finally(() => redis.disconnect())
}

/** The application must have shut down. */
export async function takeSnapshot(env) {
  const snapshot = { files: {}, keys: {} }
  for (const name of readdirSync(env.STORAGE_PATH).filter((each) => /\.sqlite(-wal)?$/.test(each))) {
    snapshot.files[name] = gzipSync(readFileSync(join(env.STORAGE_PATH, name))).toString('base64')
  }
  await withRedis(env, async (redis) => {
    for (const key of (await redis.keys(`${env.REDIS_PREFIX}*`)).sort()) {
      const type = await redis.type(key)
      snapshot.keys[key.slice(env.REDIS_PREFIX.length)] = [type, await READ[type](redis, key)]
    }
  })
  const server = SQL_DUMPS[env.DB_DRIVER]
  return server ? { ...snapshot, sql: (await server.dump(env)).split('\n') } : snapshot
}

export async function restoreSnapshot({ files, keys, sql }, env) {
  if (sql) await SQL_DUMPS[env.DB_DRIVER].restore(sql.join('\n'), env)
  for (const [name, text] of Object.entries<string>(files)) {
    writeFileSync(join(env.STORAGE_PATH, name), gunzipSync(Buffer.from(text, 'base64')))
  }
  await withRedis(env, async (redis) => {
    for (const [key, [type, value]] of Object.entries<any>(keys)) {
      await WRITE[type](redis, env.REDIS_PREFIX + key, value)
    }
  })
}
