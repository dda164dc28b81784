import { randomBytes, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { DriverFactory } from '@atomicjs/core'
import type { SessionRecord, SessionStore } from '@atomicjs/session'
import type { DriverSuiteOptions } from './options.ts'
import { runner, times } from './runner.ts'
import { bootWithDriver, suiteApps, TESTED } from './suite-apps.ts'

const newId = (): string => randomBytes(32).toString('hex')

function record(fields: Partial<SessionRecord> = {}): SessionRecord {
  const now = Date.now()
  const when = { createdAt: now, lastSeenAt: now, expiresAt: now + 600_000 }
  return { userId: null, ip: '192.0.2.1', userAgent: 'Test', ...when, data: {}, flash: {}, ...fields }
}

function adding(key: string | number): (current: SessionRecord) => SessionRecord {
  return (current) => ({ ...current, data: { ...current.data, [key]: true } })
}

/** Declares the tests that every `SessionStore` must pass. */
export function describeSessionDriver(
  factory: DriverFactory<object>,
  options: DriverSuiteOptions = {},
): void {
  const { describe, test, expect } = runner()
  describe('as a session driver, it', () => {
    const boot = suiteApps(options)
    const start = async (): Promise<SessionStore> => {
      const plugins = [(await import('@atomicjs/session')).SessionPlugin]
      const { driver } = await bootWithDriver<SessionStore>(factory, (tested) =>
        boot({ plugins, env: { SESSION_DRIVER: TESTED }, config: { session: { drivers: { tested } } } }),
      )
      return driver
    }

    test('gives back exactly what was stored, with fields that it does not know', async () => {
      const [store, id] = [await start(), newId()]
      const data = { text: `'"\\?\0😀\ud800`, 'a.$b': null, list: [], big: 'x'.repeat(250_000) }
      const stored = { ...record({ userId: 'ä😀', data }), addedLater: 1 }
      await store.create(id, stored)
      const read = await store.read(id)
      expect(read).toMatchObject(stored)
      expect([read?.data, read?.flash]).toEqual([data, {}])
      expect(await store.read(newId())).toBeUndefined()
    })

    test('gives each of many parallel reads its own copy of its own session, or none', async () => {
      const [store, ids] = [await start(), [newId(), newId(), newId()]]
      for (const digit of [1, 2]) await store.create(ids[digit] as string, record({ data: { digit } }))
      const read = await times(250, (index) => store.read(ids[index % 3] as string))
      expect(read.map((each) => each?.data.digit ?? 0)).toEqual(read.map((_, index) => index % 3))
      expect(read[1]?.data).not.toBe(read[4]?.data)
    })

    test('loses none of many parallel updates', async () => {
      const [store, id] = [await start(), newId()]
      await store.create(id, record())
      expect(await times(20, (key) => store.update(id, adding(key)))).toEqual(Array(20).fill(true))
      expect(Object.keys((await store.read(id))?.data ?? {})).toHaveLength(20)
    })

    test('deletes a session once, and never brings it back with an update', async () => {
      const [store, id] = [await start(), newId()]
      await store.create(id, record())
      const [, ...deletes] = await Promise.all([
        store.update(id, adding('late')),
        store.delete(id),
        store.delete(id),
      ])
      expect(deletes.filter(Boolean)).toHaveLength(1)
      expect(await store.update(id, adding('later'))).toBe(false)
      expect(await store.read(id)).toBeUndefined()
    })

    test("lists one user's sessions, and tells users apart by case", async () => {
      const [store, userId] = [await start(), `ann-${randomUUID()}`]
      const [kept, deleted] = [newId(), newId()]
      for (const id of [kept, deleted]) await store.create(id, record({ userId }))
      const lookalikes = [
        userId.toUpperCase(),
        `${userId}0`,
        `${userId}:0`,
        `0${userId}`,
        userId.slice(0, -1),
      ]
      for (const other of [...lookalikes, null]) await store.create(newId(), record({ userId: other }))
      await store.update(kept, adding('seen'))
      await store.delete(deleted)
      expect([...(await store.ofUser(userId))]).toMatchObject([[kept, { data: { seen: true } }]])
      expect((await store.ofUser('nobody')).size).toBe(0)
    })

    test('prunes the expired sessions, going by the expiry of the latest update', async () => {
      const [store, userId] = [await start(), randomUUID()]
      const [expired, extended] = [newId(), newId()]
      await store.create(expired, record({ userId, expiresAt: Date.now() - 1 }))
      const soon = Date.now() + 60_000
      await store.create(extended, record({ userId, expiresAt: soon }))
      await store.update(extended, (current) => ({ ...current, expiresAt: soon + 600_000 }))
      // A server that expires sessions itself needs a moment, and then has none to count.
      await sleep(5)
      const left = Number((await store.read(expired)) !== undefined)
      expect(await store.prune(soon + 1)).toBe(left)
      expect([...(await store.ofUser(userId)).keys()]).toEqual([extended])
    })
  })
}
