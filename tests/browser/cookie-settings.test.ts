import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Browser, Page } from 'playwright-core'
import { startOidcServer } from '../../packages/auth/tests/oidc-server.ts'
import { BOT_TOKEN, telegramAnswer } from '../../packages/auth/tests/stand-ins.ts'
import { openSite, PASSWORD } from '../skeleton/site.ts'
import { describeBrowser, launchBrowser } from '../support/browser.ts'

// Chromium takes every name under .localhost for this machine, and accepts Secure cookies from it.
const HOST = 'www.shop.localhost'

describeBrowser('cookie settings in a browser', () => {
  let browser: Browser
  let oidc: Awaited<ReturnType<typeof startOidcServer>>
  let elsewhere: string

  // Another site, whose page sends the visitor on: Telegram's consent page, or webmail with a link.
  const other = createServer((req, res) => {
    const query = new URL(req.url!, elsewhere).searchParams
    const answer = Buffer.from(JSON.stringify(telegramAnswer({ id: 5, first_name: 'Tele' }))).toString(
      'base64url',
    )
    const target = query.get('link') ?? `${query.get('return_to')}#tgAuthResult=${answer}`
    res.setHeader('Content-Type', 'text/html').end(`<meta http-equiv="refresh" content="0; url=${target}">`)
  })

  beforeAll(async () => {
    await once(other.listen(0, '127.0.0.1'), 'listening')
    elsewhere = `http://127.0.0.1:${(other.address() as AddressInfo).port}`
    ;[browser, oidc] = await Promise.all([launchBrowser(), startOidcServer()])
    oidc.showsPage = true
    oidc.person = { sub: '1', name: 'Goo' }
  })
  afterAll(async () => {
    await browser.close()
    await Promise.all([oidc.close(), once(other.close(), 'close')])
  })

  async function open(env: Record<string, string>) {
    const probe = createServer().listen(0, '127.0.0.1')
    await once(probe, 'listening')
    const PORT = String((probe.address() as AddressInfo).port)
    await once(probe.close(), 'close')
    const DOMAIN = `http://${HOST}:${PORT}`
    const providers = { ...oidc.env, TELEGRAM_LOGIN_BOT_TOKEN: BOT_TOKEN, TELEGRAM_LOGIN_URL: elsewhere }
    const site = await openSite({ ...providers, PORT, DOMAIN, ...env })
    oidc.serve(DOMAIN)
    const page = await browser.newPage({ baseURL: DOMAIN })
    page.setDefaultTimeout(15_000)
    return { site, page }
  }

  /** Fills in the page's own form, sends it and waits for the page that follows. */
  async function submit(page: Page, fields: Record<string, string> = {}, form = 'main form') {
    // Otherwise this page's own load could be taken for the next one's.
    await page.waitForLoadState()
    const loaded = page.waitForEvent('load')
    await page.$eval(
      form,
      (element: any, values) => {
        for (const [name, value] of Object.entries(values))
          Object.assign(element.elements[name], { value, checked: true })
        element.requestSubmit()
      },
      fields,
    )
    await loaded
  }

  async function expectInThenSignOut(page: Page, name: string) {
    await page.getByText(`Welcome, ${name}`).waitFor()
    await submit(page, {}, 'form[action="/logout"]')
    await page.goto('/dashboard')
    expect(new URL(page.url()).pathname).toBe('/login')
  }

  // The defaults are in account-flows.test.ts. Each other value of each setting is in one of these.
  test.each<Record<string, string>>([
    { SESSION_SAME_SITE: 'strict', SESSION_COOKIE: '__Host-session', SESSION_PERSISTENT: 'true' },
    {
      SESSION_SAME_SITE: 'none',
      SESSION_DOMAIN: 'shop.localhost',
      SESSION_SECURE: 'true',
      SESSION_COOKIE: '__Secure-shop',
    },
  ])('every way of signing in works with %j', async (env) => {
    // With tokens alone, so that a lost cookie cannot go unnoticed.
    const { site, page } = await open({ ...env, CSRF_TRUST_SAME_ORIGIN: 'false' })
    const email = 'ann@example.com'
    const openMailedLink = async (field: string) => {
      await page.goto(`${elsewhere}/?link=${encodeURIComponent((await site.linkTo(email)).href)}`, {
        waitUntil: 'commit',
      })
      await page.locator(`main [name="${field}"]`).waitFor({ state: 'attached' })
    }

    await page.goto('/register')
    await submit(page, { name: 'Ann', email, password: PASSWORD })
    await openMailedLink('token')
    await submit(page)
    await expectInThenSignOut(page, 'Ann')

    const user = (await site.app.auth.accounts.find({ email }))!
    await site.app.auth.twoFactor.add(user, 'A'.repeat(32), 0)
    const [code] = await site.app.auth.twoFactor.replaceRecoveryCodes(user)
    await submit(page, { email, password: PASSWORD, remember: 'on' })
    await submit(page, { code: code! })
    await page.context().clearCookies({ name: env.SESSION_COOKIE ?? 'atomic_session' })
    await page.reload()
    await expectInThenSignOut(page, 'Ann')

    for (const [provider, name] of [
      ['Google', 'Goo'],
      ['Telegram', 'Tele'],
    ]) {
      await page.getByRole('link', { name: `Continue with ${provider}` }).dispatchEvent('click')
      await expectInThenSignOut(page, name!)
    }
    await page.context().close()
  })

  test('after SESSION_DOMAIN is set, the old cookie shuts nobody out, and nor does a form left open', async () => {
    const { site, page } = await open({ SESSION_DOMAIN: 'shop.localhost' })
    const { user, email } = await site.account()
    const old = { name: 'atomic_session', value: 'a'.repeat(43), domain: HOST, path: '/' }
    await page.context().addCookies([old])
    await page.goto('/account')
    await submit(page, { email, password: PASSWORD })
    expect((await page.context().cookies()).filter(({ name }) => name === old.name)).toHaveLength(2)

    await site.app.sessions.revokeAll(user.uuid)
    await submit(page, { name: 'Typed Name' }, 'form[action="/account"]')
    await submit(page, { email, password: PASSWORD })
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('Typed Name')
    expect(await page.getByRole('alert').innerText()).toContain('has not been saved yet')
    await page.context().close()
  })
})
