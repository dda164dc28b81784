import { jest } from '@jest/globals'
import { MemoryStore } from '@atomicjs/session'
import { logLines } from '../../../tests/support/app.ts'
import { serveSite } from './site.ts'

afterEach(() => jest.restoreAllMocks())

function clock() {
  let now = Date.now()
  jest.spyOn(Date, 'now').mockImplementation(() => now)
  return (seconds) => (now += seconds * 1000)
}

describe('lifetimes', () => {
  const LIMITS = { SESSION_LIFETIME: '1000', SESSION_ABSOLUTE_LIFETIME: '2500' }

  test('an idle session expires', async () => {
    const { run, events } = await serveSite(LIMITS)
    const pass = clock()
    const id = await run((s) => (s.setUser('ann'), s.id))
    pass(1000)
    expect(await run((s) => s.userId)).toBeNull()
    expect(events).toEqual([{ name: 'session.ended', id, userId: 'ann', reason: 'expired' }])
  })

  test('reading keeps it alive, but neither that nor a new id outlasts the absolute lifetime', async () => {
    const { run } = await serveSite(LIMITS)
    const pass = clock()
    await run((s) => s.setUser('ann'))
    pass(900)
    expect(await run((s) => s.userId)).toBe('ann')
    pass(900)
    expect(await run((s) => (s.regenerate(), s.userId))).toBe('ann')
    pass(700)
    expect(await run((s) => s.userId)).toBeNull()
  })

  test.each([
    ['expiresAt', null],
    ['expiresAt', undefined],
    ['expiresAt', 'soon'],
    ['createdAt', undefined],
    ['lastSeenAt', NaN],
  ])('a session whose %s is %s has expired', async (field, value) => {
    const { app, run } = await serveSite()
    const id = await run((s) => (s.setUser('ann'), s.id))
    const record = { userId: 'ann', ip: '', userAgent: '', data: {}, flash: {} }
    const times = { createdAt: Date.now(), lastSeenAt: Date.now(), expiresAt: Date.now() + 60_000 }
    const read = jest.spyOn(MemoryStore.prototype, 'read').mockResolvedValue({ ...record, ...times })
    expect(await run((s) => s.userId)).toBe('ann')
    read.mockResolvedValue({ ...record, ...times, [field]: value })
    expect([await app.sessions.find(id), await run((s) => s.userId)]).toEqual([undefined, null])
  })

  test('the absolute lifetime counts from sign-in', async () => {
    const { run } = await serveSite({ ...LIMITS, SESSION_ABSOLUTE_LIFETIME: '1000' })
    const pass = clock()
    await run((s) => s.set('cart', 1))
    pass(900)
    await run((s) => s.setUser('ann'))
    pass(900)
    expect(await run((s) => s.userId)).toBe('ann')
  })

  test('activity is written once a minute, and a failure to write it fails no request', async () => {
    const { run } = await serveSite()
    const pass = clock()
    await run((s) => s.set('a', 1))
    const update = jest.spyOn(MemoryStore.prototype, 'update')
    for (let i = 0; i < 5; i++) await run(() => pass(25))
    expect(update).toHaveBeenCalledTimes(1)
    pass(60)
    update.mockRejectedValueOnce(new Error('down'))
    expect(await run((s) => s.get('a'))).toBe(1)
  })
})

describe('binding', () => {
  const chrome = (version) =>
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Chrome/${version} Safari/537.36`

  async function move(env, from, to) {
    const { run, client, events } = await serveSite({ TRUST_PROXY: 'loopback', ...env })
    await run((s) => s.setUser('ann'), client, from)
    const there = await run((s) => s.userId, client, to)
    const reports = events.filter(({ name }) => name === 'session.suspicious')
    return { there, reports, events, again: (headers) => run((s) => s.userId, client, headers) }
  }
  const ip = (address) => ({ 'x-forwarded-for': address })

  test.each([
    ['network', '192.0.2.1', '192.0.2.254', 'ann', 0],
    ['network', '192.0.2.1', '192.0.3.1', null, 1],
    ['network', '2001:db8:0:1::1', '2001:DB8:0:1:ffff::9', 'ann', 0],
    ['network', '2001:db8:0:1::1', '2001:db8:0:2::1', null, 1],
    ['network', '192.0.2.1', '2001:db8::1', null, 1],
    ['network', '192.0.2.1', 'unknown', null, 1],
    ['strict', '192.0.2.1', '192.0.2.2', null, 1],
    ['strict', '192.0.2.1', '::ffff:192.0.2.1', 'ann', 0],
    ['strict', '192.0.2.1:5000', '192.0.2.1:6000', 'ann', 0],
    ['log', '192.0.2.1', '198.51.100.1', 'ann', 1],
    ['lenient', '192.0.2.1', '192.0.2.2', 'ann', 0],
    ['lenient', '192.0.2.1', '2001:db8::1', 'ann', 1],
  ])('%s: from %s to %s leaves the user %s', async (mode, from, to, user, reported) => {
    const { there, reports } = await move(
      mode === 'network' ? {} : { SESSION_BIND_IP: mode },
      ip(from),
      ip(to),
    )
    expect([there, reports.length]).toEqual([user, reported])
  })

  test('a mismatch is reported with both sides, and ends the session for its owner too', async () => {
    const { reports, events, again } = await move({}, ip('192.0.2.1'), ip('198.51.100.1'))
    const sides = { expected: { ip: '192.0.2.1' }, actual: { ip: '198.51.100.1' } }
    expect(reports).toMatchObject([{ userId: 'ann', reason: 'ip', ended: true, ...sides }])
    expect(events[0]).toMatchObject({ name: 'session.ended', reason: 'suspicious' })
    expect(await again(ip('192.0.2.1'))).toBeNull()
  })

  test('`log` reports a move once', async () => {
    const { events, again } = await move({ SESSION_BIND_IP: 'log' }, ip('192.0.2.1'), ip('198.51.100.1'))
    expect(await again(ip('198.51.100.1'))).toBe('ann')
    expect(events).toMatchObject([{ name: 'session.suspicious', ended: false }])
  })

  test('a forwarded address counts only from a trusted proxy', async () => {
    expect((await move({ TRUST_PROXY: 'false' }, ip('192.0.2.1'), ip('198.51.100.1'))).there).toBe('ann')
  })

  test('`lenient` reports a media player once, stays bound to the browser, and ends on both mismatches', async () => {
    const browser = { 'user-agent': chrome('140.0') }
    const player = { ...ip('192.0.2.1'), 'user-agent': 'AppleCoreMedia/1.0.0.22A3354 (iPhone; U)' }
    const { there, events, again } = await move(
      { SESSION_BIND_IP: 'lenient' },
      { ...ip('192.0.2.1'), ...browser },
      player,
    )
    const mobile = () => again({ ...ip('198.51.100.1'), ...browser })
    expect([there, await again(player)]).toEqual(['ann', 'ann'])
    expect(await Promise.all([mobile(), mobile(), mobile()])).toEqual(['ann', 'ann', 'ann'])
    expect(events).toMatchObject([
      { reason: 'user-agent', ended: false },
      { reason: 'ip', ended: false },
    ])
    expect([await again({ ...ip('203.0.113.1'), 'user-agent': 'curl/8' }), await mobile()]).toEqual([
      null,
      null,
    ])
  })

  test('a browser may update, but not become another', async () => {
    const from = { 'user-agent': chrome('99.0.1') }
    expect((await move({}, from, { 'user-agent': chrome('140.0.7339.80') })).there).toBe('ann')
    const other = await move({ SESSION_BIND_IP: 'log' }, from, { 'user-agent': 'Mozilla/5.0 Firefox/140.0' })
    expect([other.there, other.reports[0].reason]).toEqual([null, 'user-agent'])
  })
})

test('every ending is announced, and a failing listener does not undo it', async () => {
  const { app, run, events } = await serveSite()
  app.events.on('session.ended', () => Promise.reject(new Error('The listener broke')), 20)
  const first = await run((s) => (s.setUser('ann'), s.id))
  const second = await run((s) => (s.regenerate(), s.id))
  await run((s) => s.invalidate())
  const third = await run((s) => (s.setUser('ann'), s.id))
  await app.sessions.revoke(third)
  expect(events.map(({ id, userId, reason }) => [id, userId, reason])).toEqual([
    [first, 'ann', 'regenerated'],
    [second, 'ann', 'invalidated'],
    [third, 'ann', 'revoked'],
  ])
  expect(JSON.stringify(logLines(app))).toContain('The listener broke')
})
