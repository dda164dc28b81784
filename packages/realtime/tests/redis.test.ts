import { inspect } from 'node:util'
import { jest } from '@jest/globals'
import { RedisClient, RedisError, Worker } from '@atomicjs/realtime'
import { TestClient } from '@atomicjs/testing'
import { describeOn, startServer } from '../../../tests/support/servers.ts'
import { until } from './peers.ts'

describeOn('redis', 'the client', () => {
  let server
  let url: string
  const clients: RedisClient[] = []
  const client = (address = url, ...rest) => (clients.unshift(new RedisClient(address, ...rest)), clients[0])
  /** What a command's callback is given. */
  const called = (send) =>
    new Promise((resolve) => void send((result, redis) => resolve([result, redis.error()])))

  beforeAll(async () => {
    server = await startServer('redis')
    url = server.url
  })
  afterEach(() => (jest.restoreAllMocks(), Promise.all(clients.splice(0).map((each) => each.close()))))

  test('commands give their documented results', async () => {
    const redis = client()
    expect([await redis.get('absent'), await redis.set('key', 'value'), await redis.get('key')]).toEqual([
      null,
      true,
      'value',
    ])
    expect([
      await redis.set('a', 1, 10),
      await redis.setEx('b', 3600, 1),
      await redis.pSetEx('c', 90_000, 1),
    ]).toEqual([true, true, true])
    const ttls = await Promise.all(['a', 'b', 'c'].map((key) => redis.raw.ttl(key)))
    expect(ttls.map((seconds) => Math.ceil(seconds / 10))).toEqual([1, 360, 9])
    expect([await redis.del('key'), await redis.del(['a', 'b', 'absent']), await redis.del([])]).toEqual([
      1, 2, 0,
    ])
    expect([await redis.setNx('key', 'first'), await redis.setNx('key', 'second')]).toEqual([1, 0])
    expect(await redis.mSet({ foo: 'foo', bar: 'bar', baz: 'baz' })).toBe(true)
    expect([
      await redis.exists('key'),
      await redis.exists('absent'),
      await redis.exists(['foo', 'bar', 'baz']),
    ]).toEqual([1, 0, 3])
    const counts = [
      redis.incr('n'),
      redis.incrBy('n', 10),
      redis.decr('n'),
      redis.decrBy('n', 4),
      redis.incrByFloat('n', 1.5),
    ]
    expect(await Promise.all(counts)).toEqual([1, 11, 10, 6, 7.5])
  })

  test('mset, psubscribe and punsubscribe can be spelled in lower case', async () => {
    const redis = client()
    expect(await called((done) => redis.mset({ one: 1, two: 2 }, done))).toEqual([true, ''])
    expect(await redis.get('two')).toBe('2')
    const heard = []
    await redis.psubscribe(['sport*', 'art*'], (...args) => heard.push(args.slice(0, 3)))
    await redis.publish('sport.add', 'content')
    await until(() => heard.length > 0)
    expect(heard).toEqual([['sport*', 'sport.add', 'content']])
    await redis.punsubscribe('sport*')
    expect(await redis.publish('sport.add', 'unheard')).toBe(0)
  })

  test('callbacks get the result and the client, and can nest', async () => {
    const redis = client()
    expect(await called((done) => redis.set('key', 'value', 10, done))).toEqual([true, ''])
    expect(
      await called((done) => redis.get('key', (value, same) => same.set('copy', value as string, done))),
    ).toEqual([true, ''])
    expect(await redis.get('copy')).toBe('value')
  })

  test('a failure is false to a callback, a rejection to a promise, and harmless if ignored', async () => {
    const redis = client()
    await redis.raw.rpush('list', 'x')
    void redis.incr('list')
    expect(await called((done) => redis.get('list', done))).toEqual([
      false,
      expect.stringContaining('WRONGTYPE'),
    ])
    await expect(redis.get('list')).rejects.toBeInstanceOf(RedisError)
    await expect(redis.set('key', {} as any)).rejects.toThrow('JSON.stringify')
    expect(await called((done) => redis.select('test' as any, done))).toEqual([
      false,
      expect.stringContaining('whole number'),
    ])
    expect(await called((done) => redis.select(2, done))).toEqual([true, ''])
    expect(await redis.exists('list')).toBe(0)
  })

  test('auth takes a password or a user too, holds after reconnecting, and never shows a wrong one', async () => {
    const locked = (await startServer('redis')).url
    const admin = client(locked)
    await admin.raw.call('acl', 'setuser', 'ann', 'on', '>pw', '+@all')
    await admin.raw.config('SET', 'requirepass', 'sesame')
    const redis = client(locked)
    await expect(redis.get('key')).rejects.toThrow('NOAUTH')
    expect(inspect(await redis.auth('hunter2').catch((error) => error), { depth: 9 })).toMatch(
      /^(?!.*hunter2).*WRONGPASS/s,
    )
    const signedIn = called((done) => redis.auth('sesame', done))
    await redis.subscribe('news', () => {})
    expect(await signedIn).toEqual([true, ''])
    await redis.auth('ann', 'pw')
    await admin.raw.call('client', 'kill', 'user', 'ann')
    expect(await redis.raw.call('acl', 'whoami')).toBe('ann')
  })

  test('subscribers get their messages while other commands keep working', async () => {
    const printed = jest.spyOn(console, 'error').mockImplementation(() => {})
    const redis = client()
    const heard = []
    await redis.subscribe('news', () => Promise.reject(new Error('A broken listener')))
    await redis.subscribe(['news', 'blog'], (...args) => heard.push(args))
    await redis.pSubscribe(['news*', 'blog*'], (...args) => heard.push(args))
    expect([await redis.publish('news.add', 'added'), await redis.publish('news', 'plain')]).toEqual([1, 2])
    await until(() => heard.length === 3)
    expect(heard.map((args) => args.pop() === redis && args)).toEqual([
      ['news*', 'news.add', 'added'],
      ['news', 'plain'],
      ['news*', 'news', 'plain'],
    ])
    expect(printed).toHaveBeenCalledTimes(1)
    await Promise.all([redis.unsubscribe('news'), redis.pUnsubscribe('news*')])
    expect(await redis.publish('news', 'unheard')).toBe(0)
  })

  test('serves an HTTP worker', async () => {
    let redis: RedisClient
    const worker = new Worker('http://127.0.0.1:0')
    worker.onWorkerStart = () => (redis = client())
    worker.onMessage = async (connection) => {
      void redis.set('key', 'hello world')
      connection.send(await redis.get('key'))
    }
    await worker.start()
    expect((await new TestClient(worker.address).get('/').finally(() => worker.stop())).text).toBe(
      'hello world',
    )
  })

  test('after Redis restarts, its database and subscriptions still hold', async () => {
    const redis = client()
    const heard = new Set()
    await Promise.all([
      redis.subscribe('news', (_, m) => heard.add(m)),
      redis.pSubscribe('b*', (_, __, m) => heard.add(m)),
      redis.select(3),
    ])
    await redis.select(99).catch(() => {})
    await server.stop()
    await expect(redis.get('key')).rejects.toThrow('Cannot connect to Redis at 127.0.0.1')
    expect(await called((done) => client(url, {}, done))).toEqual([
      false,
      expect.stringContaining('ECONNREFUSED'),
    ])
    await server.start()
    await until(() =>
      Promise.all([redis.publish('news', 'one'), redis.publish('blog', 'two')]).then(
        () => heard.size === 2,
        () => false,
      ),
    )
    expect(await redis.raw.call('client', 'info')).toContain(' db=3 ')
  })

  test('the connect callback tells of success, and of a server that does not answer in time', async () => {
    expect(await called((done) => client(url, {}, done))).toEqual([true, ''])
    expect(clients[0].raw.options.connectTimeout).toBe(5000)
    server.freeze()
    const outcome = await called((done) => client(url, { connectTimeout: 0.1 }, done))
    server.thaw()
    expect(outcome).toEqual([false, expect.stringContaining('no answer in 0.1 s')])
    expect(() => client('localhost:6379')).toThrow('looks like redis://')
  })
})
