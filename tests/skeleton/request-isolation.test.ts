import type { App } from '@atomicjs/core'
import { User } from '../../apps/skeleton/models/user.ts'
import { serveApp } from '../support/app.ts'
import { BOT_TOKEN } from '../../packages/auth/tests/stand-ins.ts'
import { openSite } from './site.ts'

const MARK = 'writtenByAnotherRequest'

/**
 * Every object and function that property reads lead to from `roots`, by path. It stops at JavaScript's own
 * prototypes, at constructors, and at the request and the application's services, which are shared on purpose.
 */
function reachable(roots: Record<string, unknown>, shared: unknown[]) {
  const found = new Map<any, string>()
  const queue = Object.entries(roots)
  for (const [path, value] of queue) {
    if (Object(value) !== value || found.has(value) || shared.includes(value)) continue
    found.set(value, path)
    for (
      let owner = value;
      owner && (owner === value || !isBuiltIn(owner));
      owner = Object.getPrototypeOf(owner)
    ) {
      for (const key of Object.getOwnPropertyNames(owner)) {
        if (['constructor', 'prototype', MARK].includes(key)) continue
        queue.push([`${path}.${key}`, (value as any)[key]])
      }
    }
  }
  return found
}

const isBuiltIn = (prototype: any) => String(prototype.constructor).includes('[native code]')

/** `/write` marks all that it can reach, and `/read` answers with the paths at which it finds a mark. */
function addProbe(app: App, rootsOf: (req: any) => Record<string, unknown>, services: unknown[] = []) {
  app.config.set('SHOP', { countries: ['UA'], limits: { cart: 5 } })
  app.router.route('GET /probe/@action', (req, res) => {
    const found = [...reachable(rootsOf(req), [app, req, app.config.get('ONERROR'), ...services])]
    if (req.params.action === 'read') {
      return res.json(found.filter(([value]) => value[MARK]).map(([, path]) => path))
    }
    for (const [value] of found) Reflect.set(value, MARK, true)
    res.json(found.map(([, path]) => path))
  })
}

const common = (req: any) => ({ t: req.t, hive: req.hive, all: req.hive.all(), shop: req.hive.get('SHOP') })

test('nothing written through one request’s members reaches the next visitor', async () => {
  const site = await openSite({ TELEGRAM_LOGIN_BOT_TOKEN: BOT_TOKEN, THEME_CACHE: 'true' })
  const { app } = site
  const rootsOf = (req: any) => ({
    ...common(req),
    session: req.session,
    cookie: req.session.cookie,
    own: app.sessions.of(req),
    auth: req.auth,
    telegram: req.auth.telegram(),
    theme: req.theme,
    meta: req.theme.getThemeMeta(),
    i18n: req.i18n,
    alternates: req.i18n.alternates(),
  })
  // The methods that the application wrote for its own model are its own to freeze.
  const ownMethods = Object.values(Object.getOwnPropertyDescriptors(User.prototype)).map(({ value }) => value)
  addProbe(app, rootsOf, [app.auth, app.themes, ...ownMethods])
  const [writer, reader] = [await site.member(), await site.member()]
  expect((await writer.client.get('/probe/write')).json).toEqual(
    expect.arrayContaining([
      'session.flash',
      'auth.user.roles',
      'auth.account.rename',
      'theme.dirs',
      'shop.countries',
    ]),
  )
  expect((await reader.client.get('/probe/read')).json).toEqual([])
  expect((await site.visitor().get('/probe/read')).json).toEqual([])
})

test('nor in an application with no plugins', async () => {
  const { client } = await serveApp((app) => addProbe(app, common))
  expect((await client.get('/probe/write')).json).toContain('hive.get')
  expect((await client.get('/probe/read')).json).toEqual([])
})

test('a request sees its own changes to an object from its hive, and later changes of the config', async () => {
  const { app } = await serveApp()
  const hive = app.config.set('SHOP', { countries: ['UA'] }).child()
  hive.get<string[]>('SHOP.countries')!.push('PL')
  hive.get<any>('SHOP').open = true
  expect([hive.get('SHOP.countries.1'), hive.get('SHOP.open')]).toEqual(['PL', true])
  expect(app.config.get('SHOP')).toEqual({ countries: ['UA'] })
  app.config.set('SHOP.name', 'Tea')
  expect(hive.get('SHOP.name')).toBe('Tea')
})
