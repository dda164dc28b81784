import { promisify, inspect } from 'node:util'
import { jest } from '@jest/globals'
import { MemoryStore } from '@atomicjs/session'
import { logLines } from '../../../tests/support/app.ts'
import { COOKIE, serveSite } from './site.ts'

afterEach(() => jest.restoreAllMocks())

const call = (session, method) => promisify(session[method])()

describe('properties', () => {
  test('are the same values as get and set, and a change in place is saved', async () => {
    const { run } = await serveSite()
    await run((s) => {
      const cart = (s.cart = ['tea'])
      cart.push('jam')
      s.set('views', 1)
      s.views++
      s.at = new Date(0)
    })
    expect(await run((s) => (s.cart.push('bread'), delete s.at, s.get('cart')))).toHaveLength(3)
    const all = { cart: ['tea', 'jam', 'bread'], views: 2 }
    expect(await run((s) => [s.all(), s, { ...s }, 'cart' in s, 'at' in s, s.at === undefined])).toEqual([
      all,
      all,
      all,
      true,
      false,
      true,
    ])
    expect(await run((s) => inspect(s))).toContain('views: 2')
  })

  test('reading writes nothing, and starts no session', async () => {
    const { run, client } = await serveSite()
    await run((s, req) => [s.cart, s.cookie.maxAge, req.sessionID, s.flash.info, (s.gone = undefined)])
    expect(client.cookies.size).toBe(0)
    await run((s) => (s.cart = ['tea']))
    const update = jest.spyOn(MemoryStore.prototype, 'update')
    await run((s) => (s.cart = [...s.cart]))
    expect(update).not.toHaveBeenCalled()
  })

  test('parallel requests keep each other’s keys', async () => {
    const { run, paused } = await serveSite()
    await run((s) => Object.assign(s, { a: [], b: [] }))
    const finish = await paused((s) => s.a.push(s.b.length))
    await run((s) => s.b.push(1))
    await finish()
    expect(await run((s) => s)).toEqual({ a: [0], b: [1] })
  })

  test('userId can be assigned, and signs nobody in', async () => {
    const { app, run } = await serveSite()
    await run((s) => (s.userId = 7))
    expect(await run((s, req) => [s.userId, s, app.sessions.of(req).userId])).toEqual([
      7,
      { userId: 7 },
      null,
    ])
    expect(await run((s) => (s.setUser('ann'), s.userId))).toBe('ann')
    await run((s) => (s.userId = null))
    expect(await app.sessions.list('ann')).toEqual([])
  })

  test('a method’s name and a value that JSON cannot hold are refused', async () => {
    const { run, send } = await serveSite()
    await run((s) => {
      expect(() => (s.errors = [])).toThrow('req.session.errors is part of the session itself')
      expect(() => (s.big = 1n)).toThrow('req.session.big cannot be stored as JSON')
    })
    expect((await send((s) => void ((s.loop = {}).self = s.loop))).status).toBe(500)
  })

  test('what changes while a response streams is saved when it ends', async () => {
    const { app, run, send, browser } = await serveSite()
    const stream = (s, _req, res) => (res.write('a'), (s.late = true), res.end())
    await run((s) => (s.early = true))
    await send(stream)
    expect(await run((s) => s)).toEqual({ early: true, late: true })
    await send(stream, browser())
    await run(() => undefined)
    expect(JSON.stringify(logLines(app))).toContain('cannot start after the response began')
  })

  test('req.session = null signs out', async () => {
    const { app, run, client } = await serveSite()
    await run((s) => s.setUser('ann'))
    await run((_s, req) => (req.session = null))
    expect([await app.sessions.list('ann'), client.cookies.size]).toEqual([[], 0])
  })
})

describe('callbacks', () => {
  test('save stores at once under req.sessionID, and only later changes are saved again', async () => {
    const { app, run } = await serveSite()
    const update = jest.spyOn(MemoryStore.prototype, 'update')
    const id = await run(async (s, req) => {
      const { sessionID } = req
      s.cart = ['tea']
      await call(s, 'save')
      expect((await app.sessions.find(sessionID))!.data).toEqual({ cart: ['tea'] })
      return sessionID
    })
    expect(update).not.toHaveBeenCalled()
    await run((s) => (s.save().cart.push('jam'), s.save(), s.cart.push('bread')))
    expect(await run((s, req) => [req.sessionID, s.cart])).toEqual([id, ['tea', 'jam', 'bread']])
  })

  test('a failed save reaches its callback, or else becomes the response', async () => {
    const { run, send } = await serveSite()
    jest.spyOn(MemoryStore.prototype, 'create').mockRejectedValue(new Error('down'))
    expect(await run((s) => ((s.a = 1), call(s, 'save').catch((error) => error.message)))).toBe('down')
    expect((await send((s) => ((s.a = 1), void s.save()))).status).toBe(500)
  })

  test('regenerate gives an empty session as a new object, and the old one keeps its values', async () => {
    const { app, run } = await serveSite()
    const before = await run((s) => (s.setUser('ann'), s.set('auth.secret', 1), (s.cart = ['tea']), s.id))
    const seen = await run(async (s, req) => {
      await call(s, 'regenerate')
      req.session.name = 'new'
      return [s, req.session, req.session.userId, req.sessionID === before]
    })
    expect(seen).toEqual([{ cart: ['tea'] }, { name: 'new' }, null, false])
    expect([await app.sessions.find(before), await run((s) => s.all())]).toEqual([undefined, { name: 'new' }])
  })

  test('a regenerated session that was saved is not saved again over another request’s change', async () => {
    const { app, run } = await serveSite()
    for (const round of [1, 2]) {
      const update = jest.spyOn(MemoryStore.prototype, 'update')
      await run(async (s, req) => {
        await call(s, 'regenerate')
        req.session.cookie.maxAge = 604_800_000
        req.session.round = round
        await call(req.session, 'save')
        update.mockClear()
      })
      expect(update).not.toHaveBeenCalled()
      const { data, expiresAt } = (await app.sessions.find(await run((s) => s.id)))!
      expect([data, expiresAt.getTime() - Date.now() > 600_000_000]).toEqual([{ round }, true])
    }
  })

  test('parallel requests that each change the id leave the visitor signed in', async () => {
    const { run, paused } = await serveSite()
    await run((s) => s.setUser('ann'))
    const both = [await paused((s) => s.regenerate()), await paused((s) => s.regenerate())]
    await Promise.all(both.map((finish) => finish()))
    expect(await run((s) => s.userId)).toBe('ann')
  })

  test('destroy has deleted the session when it calls back', async () => {
    const { app, run, client } = await serveSite()
    const id = await run((s) => ((s.a = 1), s.id))
    expect(await run((s) => call(s, 'destroy').then(() => app.sessions.find(id)))).toBeUndefined()
    expect(client.cookies.size).toBe(0)
  })

  test('reload sees another request’s write, and fails for a session that has ended', async () => {
    const { run, paused } = await serveSite()
    await run((s) => (s.n = 1))
    const reloaded = await paused(async (s) => ((s.unsaved = 1), await call(s, 'reload'), s))
    await run((s) => s.n++)
    expect((await reloaded()).json.value).toEqual({ n: 2 })
    const failed = await paused((s) => call(s, 'reload').catch((error) => error.message))
    await run((s) => s.invalidate())
    expect((await failed()).json.value).toContain('it has ended')
  })
})

describe('req.session.cookie', () => {
  const DAY = 86_400_000

  test('maxAge sets the lifetime of the cookie and the session, and touch renews it', async () => {
    const { run, send } = await serveSite()
    let now = Date.now()
    jest.spyOn(Date, 'now').mockImplementation(() => now)
    const cookie = async (action) => (await send(action)).headers['set-cookie']?.[0]
    expect(await cookie((s) => ((s.cookie.maxAge = DAY), (s.a = 1)))).toContain('Max-Age=86400;')
    now += DAY / 2
    expect(await run((s) => [s.a, s.cookie.maxAge, s.cookie.originalMaxAge])).toEqual([1, DAY / 2, DAY])
    expect(await cookie((s) => s.regenerate())).toContain('Max-Age=43200;')
    expect(await cookie((s) => void s.touch())).toContain('Max-Age=86400;')
    now += DAY
    expect(await run((s) => s.all())).toEqual({})
  })

  test('expires = false overrides a persistent cookie, and the rest names its setting', async () => {
    const { run, send } = await serveSite({ SESSION_PERSISTENT: 'true' })
    const { headers } = await send((s) => ((s.a = 1), (s.cookie.expires = false)))
    expect(headers['set-cookie']![0]).not.toContain('Max-Age')
    await run((s) => {
      expect(s.cookie).toMatchObject({ path: '/', httpOnly: true, sameSite: 'lax', expires: null })
      expect(() => (s.cookie.secure = true)).toThrow('Set SESSION_SECURE.')
      expect(() => (s.cookie.expires = new Date('never'))).toThrow('a valid Date')
    })
  })
})

describe('several cookies of one name', () => {
  test('the live, signed-in one is used in any order, and signing out ends them all', async () => {
    const { app, run, browser } = await serveSite()
    const cookieOf = async (action) => {
      const client = browser()
      await run(action, client)
      return `${COOKIE}=${client.cookies.get(COOKIE)}`
    }
    const [ann, guest] = [await cookieOf((s) => s.setUser('ann')), await cookieOf((s) => s.set('a', 1))]
    const dead = `${COOKIE}=${'a'.repeat(43)}`
    const as = (cookies, action = (s) => s.userId) => run(action, browser(), { cookie: cookies.join('; ') })
    expect([await as([dead, 'prefs={"a":"%"}', guest, ann]), await as([ann, guest, dead])]).toEqual([
      'ann',
      'ann',
    ])
    const again = await cookieOf((s) => s.setUser('ann'))
    await as([ann, again], (s) => s.invalidate())
    expect(await app.sessions.list('ann')).toEqual([])
  })
})
