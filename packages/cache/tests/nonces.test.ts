import { ALL, boot, describeDrivers, times } from './drivers.ts'
import { jest } from '@jest/globals'
import { MemoryStore, Nonces } from '@atomicjs/cache'

const client = { ip: '192.0.2.1', headers: { 'user-agent': 'Firefox' } }

describeDrivers(ALL, 'a nonce', (fresh) => {
  test('works once, and only for its action, address and browser', async () => {
    const { nonces } = await boot(await fresh())
    const token = await nonces.create('delete', client, { data: { id: 7 } })
    expect(await nonces.verify(token, 'publish', client)).toBe(false)
    expect(await nonces.verify(token, 'delete', { ...client, ip: '192.0.2.2' })).toBe(false)
    expect(await nonces.verify(token, 'delete', { ...client, headers: {} })).toBe(false)
    expect((await times(20, () => nonces.take(token, 'delete', client))).filter(Boolean)).toEqual([
      { data: { id: 7 } },
    ])
  })
})

test('a nonce expires, and anything else in its place is false', async () => {
  jest.useFakeTimers()
  const nonces = new Nonces(new MemoryStore())
  const [early, late] = await times(2, () => nonces.create('a', client, { ttl: 10 }))
  for (const junk of [undefined, '', [early], {}, 'x'.repeat(32)])
    expect(await nonces.verify(junk, 'a', client)).toBe(false)
  jest.advanceTimersByTime(9999)
  expect(await nonces.verify(early, 'a', { ...client, ip: '::ffff:192.0.2.1' })).toBe(true)
  jest.advanceTimersByTime(1)
  expect(await nonces.verify(late, 'a', client)).toBe(false)
  jest.useRealTimers()
})
