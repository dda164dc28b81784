import { randomUUID } from 'node:crypto'
import type { JobEntry, JobStore } from '@atomicjs/queue'
import { runner, times } from '../runner.ts'

const NOW = 1_800_000_000_000

/** The higher the number, the higher the id. */
function entry(number: number, fields: Partial<JobEntry> = {}): JobEntry {
  const id = `00000000-0000-7000-8000-${String(number).padStart(12, '0')}`
  const opaque = { payload: `{"text":"'\\"😀?"}`, details: '{"v":1}', revision: randomUUID() }
  const place = { queue: 'default', state: 'pending', priority: 0, at: NOW, uniqueKey: null } as const
  return { id, name: 'job', ...place, ...opaque, ...fields }
}

/** These call the store itself, so a failure names the method that is at fault. */
export function jobStoreTests(start: () => Promise<JobStore>): void {
  const { test, expect } = runner()

  test('insert() stores all of its jobs or none, and find() gives them back', async () => {
    const store = await start()
    const [plain, keyed] = [entry(1, { payload: 'x'.repeat(1_048_576) }), entry(2, { uniqueKey: 'key' })]
    expect(await store.insert([plain, keyed, entry(3), entry(4, { uniqueKey: 'KEY' })])).toBe(true)
    expect(await store.insert([entry(5), entry(6, { uniqueKey: 'key' })])).toBe(false)
    expect(await store.insert([entry(5), entry(1)])).toBe(false)
    expect([await store.find(plain.id), await store.findByKey('key')]).toMatchObject([plain, keyed])
    expect([await store.find(entry(5).id), await store.findByKey('other')]).toEqual([undefined, undefined])
    const won = await times(10, (index) => store.insert([entry(10 + index, { uniqueKey: 'race' })]))
    expect(won.filter(Boolean)).toHaveLength(1)
  })

  test('swap() lets one of many parallel calls change a job, and refuses an old revision', async () => {
    const [store, job] = [await start(), entry(1, { uniqueKey: 'key' })]
    await store.insert([job])
    const next = (index: number): JobEntry =>
      entry(1, { state: 'failed', at: NOW + index, details: `${index}`, revision: entry(index).id })
    const won = await times(10, (index) => store.swap(job, next(index)))
    expect(won.filter(Boolean)).toHaveLength(1)
    const current = next(won.indexOf(true))
    expect(await store.find(job.id)).toMatchObject(current)
    expect(await store.findByKey('key')).toBeUndefined()
    expect([await store.swap(job, undefined), await store.swap(current, undefined)]).toEqual([false, true])
    expect([await store.swap(current, job), await store.find(job.id)]).toEqual([false, undefined])
  })

  test('due() and count() go by queue, state and time', async () => {
    const store = await start()
    const due = [
      entry(5, { priority: 1 }),
      entry(4, { at: NOW - 1 }),
      entry(1),
      entry(2),
      entry(3, { priority: -1 }),
    ]
    const others = [entry(6, { at: NOW + 1 }), entry(7, { queue: 'Default' }), entry(8, { state: 'running' })]
    await store.insert([...others, ...due.toReversed()])
    const query = { queue: 'default', state: 'pending', until: NOW } as const
    expect(await store.due({ ...query, limit: 10 })).toMatchObject(due)
    expect(await store.due({ ...query, limit: 2 })).toMatchObject(due.slice(0, 2))
    expect(await store.due({ ...query, state: 'running', limit: 10 })).toMatchObject(others.slice(2))
    const counts = await store.count(NOW)
    expect(counts).toHaveLength(3)
    const pending = counts.find(({ queue, state }) => queue === 'default' && state === 'pending')
    expect(pending).toMatchObject({ total: 6, due: 5, earliest: NOW - 1 })
  })
}
