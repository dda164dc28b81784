import { createHash } from 'node:crypto'
import { logLines } from '../../../tests/support/app.ts'
import { COOKIE, serveSite } from './site.ts'

describe('values', () => {
  test('an empty session has nothing, and gives null or the fallback', async () => {
    const { run } = await serveSite()
    const seen = await run((s) => [
      s.all(),
      s.get('name'),
      s.get('name', 'tom'),
      s.pull('name'),
      s.id,
      s.userId,
    ])
    expect(seen).toEqual([{}, null, 'tom', null, null, null])
  })

  test('set and put are seen at once and by the next request', async () => {
    const { run } = await serveSite()
    expect(await run((s) => (s.set('name', 'tom'), s.get('name')))).toBe('tom')
    await run((s) => s.put({ age: 12, tags: ['a', { b: '😀\0' }], zero: 0, no: false }))
    expect(await run((s) => s.all())).toEqual({
      name: 'tom',
      age: 12,
      tags: ['a', { b: '😀\0' }],
      zero: 0,
      no: false,
    })
    expect(await run((s) => [s.get('zero', 5), s.get('no', true)])).toEqual([0, false])
  })

  test('forget takes one key or many, delete one, and pull returns what it removes', async () => {
    const { run } = await serveSite()
    await run((s) => s.put({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7 }))
    await run((s) => (s.forget('a'), s.forget(['b', 'c']), s.delete('d'), s.set('g', undefined)))
    expect(await run((s) => [s.pull('e'), s.pull('e')])).toEqual([5, null])
    expect(await run((s) => s.all())).toEqual({ f: 6 })
  })

  test('null exists but is not had', async () => {
    const { run } = await serveSite()
    await run((s) => s.put({ empty: null, full: '' }))
    const seen = await run((s) => ['empty', 'full', 'absent'].map((key) => [s.has(key), s.exists(key)]))
    expect(seen).toEqual([
      [false, true],
      [true, true],
      [false, false],
    ])
  })

  test('flush deletes the session from the store and the browser', async () => {
    const { app, run, client } = await serveSite({ SESSION_DRIVER: 'database' })
    await run((s) => s.set('a', 1))
    expect(await app.db('sessions')).toHaveLength(1)
    expect(await run((s) => (s.flush(), s.all()))).toEqual({})
    expect(await app.db('sessions')).toEqual([])
    expect(client.cookies.size).toBe(0)
  })

  test("keys named like Object's own members are ordinary keys", async () => {
    const { run } = await serveSite()
    await run((s) => s.set('__proto__', { admin: true }))
    const seen = await run((s) => [
      s.get('__proto__'),
      s.get('admin'),
      s.exists('toString'),
      s.old('constructor'),
    ])
    expect(seen).toEqual([{ admin: true }, null, false, ''])
  })

  const circular: any = {}
  circular.self = circular
  test.each([
    [new Date(), 'an instance of Date'],
    [{ deep: [new Map()] }, 'an instance of Map'],
    [() => 1, 'a function'],
    [1n, 'a bigint'],
    [NaN, 'NaN'],
    [circular, 'a circular'],
  ])('refuses what would not come back the same (%#)', async (value, what) => {
    const { run } = await serveSite()
    await run((s) => expect(() => s.put({ fine: 1, bad: value })).toThrow(`"bad" holds ${what}`))
    expect(await run((s) => s.all())).toEqual({})
  })

  test('a session over the limit is an error that keeps what was there', async () => {
    const { app, run, send } = await serveSite({ SESSION_MAX_SIZE: '1024' })
    await run((s) => s.set('a', 1))
    expect((await send((s) => s.set('b', 'x'.repeat(1024)))).status).toBe(500)
    expect(JSON.stringify(logLines(app))).toContain('raise SESSION_MAX_SIZE')
    expect(await run((s) => s.all())).toEqual({ a: 1 })
  })
})

describe('ids', () => {
  test('only a hash of the cookie is stored', async () => {
    const { app, run, client } = await serveSite({ SESSION_DRIVER: 'database' })
    const id = await run((s) => (s.set('a', 1), s.id))
    const secret = client.cookies.get(COOKIE)
    expect(id).toBe(createHash('sha256').update(secret).digest('hex'))
    const rows = await app.db('sessions')
    expect(rows[0].id).toBe(id)
    expect(JSON.stringify(rows)).not.toContain(secret)
  })

  test.each(['a'.repeat(43), '../'.repeat(14) + 'x', '', '%'])(
    'the made-up id "%s" is not adopted',
    async (id) => {
      const { run, client } = await serveSite()
      client.cookies.set(COOKIE, id)
      await run((s) => s.set('a', 1))
      expect(client.cookies.get(COOKIE)).toMatch(/^[\w-]{43}$/)
      expect(client.cookies.get(COOKIE)).not.toBe(id)
    },
  )

  test('regenerate keeps data and user, and the old cookie stops working', async () => {
    const { run, client, browser } = await serveSite()
    await run((s) => (s.setUser(7), s.set('a', 1)))
    const before = browser(client)
    await run((s) => s.regenerate())
    expect(await run((s) => [s.userId, s.all()])).toEqual(['7', { a: 1 }])
    expect(await run((s) => [s.userId, s.all()], before)).toEqual([null, {}])
  })

  test("signing in changes the id and keeps a guest's data, but not another user's", async () => {
    const { run, client, browser } = await serveSite()
    await run((s) => s.set('cart', [1]))
    const planted = browser(client)
    await run((s) => s.setUser('ann'))
    expect(await run((s) => [s.userId, s.all()])).toEqual(['ann', { cart: [1] }])
    expect(await run((s) => s.userId, planted)).toBeNull()
    await run((s) => s.setUser('bob'))
    expect(await run((s) => [s.userId, s.all()])).toEqual(['bob', {}])
  })

  test.each([undefined, '', 'x'.repeat(192)])('setUser refuses a bad id (%#)', async (id) => {
    const { run } = await serveSite()
    await run((s) => expect(() => s.setUser(id)).toThrow('1 to 191 characters'))
  })

  test('what is written after invalidate starts a new guest session', async () => {
    const { run, client, browser } = await serveSite()
    await run((s) => (s.setUser('ann'), s.set('a', 1)))
    const before = browser(client)
    await run((s) => (s.invalidate(), s.flash('notice', 'Bye')))
    expect(await run((s) => [s.userId, s.all(), s.flashed()])).toEqual([null, {}, { notice: 'Bye' }])
    expect(await run((s) => s.id, before)).toBeNull()
  })
})

describe('flash', () => {
  test('is read by one later request, any number of times', async () => {
    const { run } = await serveSite()
    expect(await run((s) => (s.flash('notice', 'Saved'), s.flashed('notice')))).toBeNull()
    expect(await run((s) => [s.flashed('notice'), s.flashed(), s.all()])).toEqual([
      'Saved',
      { notice: 'Saved' },
      {},
    ])
    expect(await run((s) => s.flashed())).toEqual({})
  })

  test('outlasts redirects, polling and a missing icon', async () => {
    const { run, send, client } = await serveSite()
    await run((s) => s.flash('notice', 'Saved'))
    await send((_s, _req, res) => res.redirect('/'), client, { accept: 'text/html' })
    await run(() => 'polled')
    await client.get('/favicon.ico')
    expect(await run((s) => s.flashed('notice'))).toBe('Saved')
  })

  test('does not outlast a page that ignored it', async () => {
    const { run, send } = await serveSite()
    await run((s) => s.flash('notice', 'Saved'))
    await send((_s, _req, res) => res.send('<p>A page</p>'))
    expect(await run((s) => s.flashed())).toEqual({})
  })

  test('showing a message keeps a newer one under the same key', async () => {
    const { run, paused } = await serveSite()
    await run((s) => s.flash('notice', 'First'))
    const finish = await paused((s) => s.flashed('notice'))
    await run((s) => s.flash('notice', 'Second'))
    expect((await finish()).json.value).toBe('First')
    expect(await run((s) => s.flashed('notice'))).toBe('Second')
  })
})
