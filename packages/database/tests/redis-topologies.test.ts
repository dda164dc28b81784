// Sessions, the cache and broadcasts run their own suites on Sentinel and Cluster. Crashes are in the drills.
import { onRedis, until } from '../../../tests/support/servers/admin.js'
import { describeOn, describeWith, startCluster, startSentinel } from '../../../tests/support/servers.ts'
import { boot, eventually, failure } from './boot.ts'

describeWith('redis-sentinel')('Sentinel', () => {
  test('a failover moves commands and subscriptions, though the old primary still takes writes', async () => {
    const group = await startSentinel({ password: 'hunter2hunter2' })
    const { connections } = await boot(group.env)
    await connections.redis.set('a', '1')
    await connections.createRedis().subscribe('news')
    await group.failover()
    await eventually(async () => {
      await connections.redis.set('b', '2')
      expect(await onRedis(group.primary, 'mget', 'atomic:a', 'atomic:b')).toEqual(['1', '2'])
      expect(await onRedis(group.primary, 'publish', 'news', 'x')).toBe(1)
    })
  })

  test('a Sentinel that is dead or frozen is passed over, and having none is a 503', async () => {
    const [group, dead, frozen] = await Promise.all([startSentinel(), startSentinel(), startSentinel()])
    await dead.sentinels[0].stop()
    frozen.sentinels[0].freeze()
    const ping = async (groups, env = {}) => {
      const REDIS_SENTINELS = groups.map((each) => each.env.REDIS_SENTINELS).join(',')
      return (await boot({ REDIS_SENTINELS, ...env })).connections.ping('redis')
    }
    await ping([dead, frozen, group])
    for (const refused of [
      () => ping([dead]),
      () => ping([frozen], { DB_TIMEOUT: '0.5' }),
      () => ping([group], { REDIS_SENTINEL_NAME: 'other' }),
    ]) {
      expect(await failure(refused())).toMatchObject({
        status: 503,
        message: expect.stringContaining('Sentinels at'),
      })
    }
  })
})

describeOn('redis', 'a cluster', () => {
  test('follows a failover, and is unready while any primary takes no writes', async () => {
    const cluster = await startCluster({ replicas: true })
    const app = await boot({ ...cluster.env, DB_TIMEOUT: '0.5' })
    const { redis } = app.connections
    app.connections.monitor('redis')
    const ready = app.health.get('redis')!
    const keys = Array.from({ length: 30 }, (_, index) => `key${index}`)
    const countAll = () => Promise.all(keys.map((key) => redis.incr(key)))
    await countAll()
    await cluster.failover(0)
    expect(await countAll()).toEqual(keys.map(() => 2))
    // The other nodes hear of the new primary a moment after it has taken over.
    const expected = cluster.primaries
      .map(({ port }) => port)
      .sort((a, b) => a - b)
      .join()
    await until('the new list of primaries', async () => {
      const primaries = await app.connections.redisPrimaries()
      return (
        primaries
          .map(({ options }) => options.port)
          .sort((a, b) => a - b)
          .join() === expected
      )
    })

    for (const primary of cluster.primaries) {
      await onRedis(primary, 'config', 'set', 'maxmemory', 1)
      await expect(ready()).rejects.toThrow('OOM')
      await onRedis(primary, 'config', 'set', 'maxmemory', 0)
    }
    await ready()

    const single = await boot({ REDIS_PORT: `${cluster.primaries[0].port}` })
    await expect(Promise.all(keys.map((key) => single.connections.redis.get(key)))).rejects.toThrow(
      'REDIS_CLUSTER_NODES',
    )

    for (const node of cluster.nodes) node.freeze()
    for (const { connections } of [app, await boot({ ...cluster.env, DB_TIMEOUT: '0.5' })])
      expect(await failure(connections.redis.get('key0'))).toMatchObject({ status: 503 })
    for (const node of cluster.nodes) node.thaw()
    await eventually(ready)
  })
})
