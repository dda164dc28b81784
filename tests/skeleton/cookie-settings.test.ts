import { logLines } from '../support/app.ts'
import { serveSkeleton } from '../support/skeleton.ts'

const HTTP = 'http://shop.example'

test.each([
  [
    { SESSION_COOKIE: '__Host-session', SESSION_DOMAIN: 'shop.example' },
    'start SESSION_COOKIE with __Secure-',
  ],
  [{ SESSION_COOKIE: '__Host-session', SESSION_PATH: '/shop' }, 'start SESSION_COOKIE with __Secure-'],
  [{ DOMAIN: 'https://myshop.example', SESSION_DOMAIN: 'shop.example' }, 'Set SESSION_DOMAIN to the host'],
  [{ DOMAIN: 'https://shop.example', SESSION_DOMAIN: '.example' }, 'Set SESSION_DOMAIN to the host'],
  [{ DOMAIN: HTTP, SESSION_SECURE: 'true' }, 'remove SESSION_SECURE=true'],
  [{ DOMAIN: HTTP, SESSION_SAME_SITE: 'none' }, 'remove SESSION_SAME_SITE=none'],
  [{ DOMAIN: HTTP, SESSION_COOKIE: '__Secure-session' }, 'remove the prefix of SESSION_COOKIE'],
  [{ SESSION_PATH: '/login' }, 'the session cookie is not sent to /dashboard'],
  [{ SESSION_PATH: '/log' }, 'the session cookie is not sent to /login'],
])('%j, with which nobody could sign in, stops the boot', async (env, fix) => {
  await expect(serveSkeleton({ env })).rejects.toThrow(fix)
})

test('a cookie for another host is explained once, when only the request can tell', async () => {
  const { app, visitor } = await serveSkeleton({ env: { SESSION_DOMAIN: '.Shop.example' } })
  const warnings = () => logLines(app).filter((line) => JSON.stringify(line).includes('SESSION_DOMAIN'))
  await visitor({ host: 'www.shop.example' }).get('/login')
  expect(warnings()).toHaveLength(0)
  await Promise.all([visitor().get('/login'), visitor().get('/login')])
  expect(warnings()).toHaveLength(1)
})
