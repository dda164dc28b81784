import { jest } from '@jest/globals'
import { LockBusyError, LockLostError, Locks, MemoryStore } from '@atomicjs/cache'
import { describeLockDriver } from '@atomicjs/testing'
import { describeStores, gate } from './drivers.ts'

describeStores(describeLockDriver)

describe('withLock', () => {
  afterEach(() => void jest.useRealTimers())

  test('refuses a taken lock, and releases after a failure', async () => {
    const locks = new Locks(new MemoryStore())
    const work = locks.withLock('a', async () => {
      await expect(locks.withLock('a', () => 1, { wait: 0.02 })).rejects.toThrow(LockBusyError)
      expect(await locks.tryWithLock('a', () => 1)).toEqual({ acquired: false })
      throw new Error('no luck')
    })
    await expect(work).rejects.toThrow('no luck')
    expect(await locks.tryWithLock('a', () => 1)).toEqual({ acquired: true, value: 1 })
  })

  test('renews for as long as the work runs', async () => {
    jest.useFakeTimers()
    const locks = new Locks(new MemoryStore())
    const finish = gate()
    const work = locks.withLock('a', (signal) => finish.opened.then(() => signal.aborted), { ttl: 3 })
    await jest.advanceTimersByTimeAsync(60_000)
    expect(await locks.acquire('a')).toBeUndefined()
    finish.open()
    expect([await work, await locks.isLocked('a'), jest.getTimerCount()]).toEqual([false, false, 0])
  })

  test.each(['is taken away', 'cannot be renewed'])('aborts the work when the lock %s', async (how) => {
    jest.useFakeTimers()
    const store = new MemoryStore()
    const locks = new Locks(store)
    const work = locks.withLock(
      'a',
      (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
      { ttl: 3 },
    )
    const outcome = work.catch((error) => error)
    await jest.advanceTimersByTimeAsync(0)
    if (how === 'is taken away') await locks.forceRelease('a')
    else store.read = () => Promise.reject(new Error('away'))
    await jest.advanceTimersByTimeAsync(3000)
    expect(await outcome).toBeInstanceOf(LockLostError)
  })

  test('stops waiting on a signal, and names mistakes', async () => {
    const locks = new Locks(new MemoryStore())
    await locks.acquire('a')
    await expect(
      locks.acquire('a', { wait: Infinity, signal: AbortSignal.timeout(10) }),
    ).rejects.toMatchObject({ name: 'TimeoutError' })
    await expect(locks.acquire('b', { ttl: 0 })).rejects.toThrow('A lock needs a TTL')
    await expect(locks.acquire('b', 60 as never)).rejects.toThrow('{ ttl: 60 }')
    await expect(locks.acquire('b', { wait: NaN })).rejects.toThrow('0 seconds or more')
  })
})
