import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Browser, Page } from 'playwright-core'
import { startOidcServer } from '../../packages/auth/tests/oidc-server.ts'
import { readQrCode } from '../../packages/auth/tests/qr-reader.ts'
import { BOT_TOKEN, telegramAnswer, totp } from '../../packages/auth/tests/stand-ins.ts'
import { openSite, PASSWORD, whoIs, type Site } from '../skeleton/site.ts'
import { describeBrowser, launchBrowser } from '../support/browser.ts'

const NEW_PASSWORD = 'a newer password'

describeBrowser('account flows in a browser', () => {
  let browser: Browser
  let site: Site
  let oidc: Awaited<ReturnType<typeof startOidcServer>>
  const problems: string[] = []

  // Telegram's consent page, for someone who agrees at once. Two answers in one second would be a replay.
  let signedAt = Math.floor(Date.now() / 1000)
  const telegram = createServer((req, res) => {
    const answer = Buffer.from(
      JSON.stringify(telegramAnswer({ id: 5, first_name: 'Тест', auth_date: signedAt++ })),
    ).toString('base64url')
    const back = new URL(req.url!, site.url).searchParams.get('return_to')
    res.writeHead(302, { location: `${back}#tgAuthResult=${answer}` }).end()
  })

  beforeAll(async () => {
    await once(telegram.listen(0, '127.0.0.1'), 'listening')
    ;[browser, oidc] = await Promise.all([launchBrowser(), startOidcServer()])
    const TELEGRAM_LOGIN_URL = `http://127.0.0.1:${(telegram.address() as AddressInfo).port}/auth`
    site = await openSite({ ...oidc.env, TELEGRAM_LOGIN_BOT_TOKEN: BOT_TOKEN, TELEGRAM_LOGIN_URL })
    oidc.serve(site.url)
  })
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    expect(problems.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await browser.close()
    await Promise.all([oidc.close(), once(telegram.close(), 'close')])
  })

  async function open(path: string, javaScriptEnabled = false) {
    const page = await browser.newPage({ baseURL: site.url, javaScriptEnabled })
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    await page.goto(path)
    return page
  }

  /** Fills fields by their labels, presses a button and waits for the page that follows. */
  async function submit(page: Page, button: string, fields: Record<string, string> = {}) {
    for (const [label, text] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(text)
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: button }).first().click()])
  }

  async function follow(page: Page, name: string) {
    await Promise.all([page.waitForEvent('load'), page.getByRole('link', { name }).first().click()])
  }

  const signIn = (page: Page, email: string, password = PASSWORD) =>
    submit(page, 'Sign in', { 'E-mail': email, Password: password })
  const text = (page: Page) => page.locator('body').innerText()

  async function signedIn(path: string, roles: string[] = []) {
    const { user, email } = await site.account({ roles })
    const page = await open(path)
    await signIn(page, email)
    return { user, email, page }
  }

  test('confirming an address in another browser, then changing it', async () => {
    const first = await open('/register')
    await submit(first, 'Create account', { Name: 'New', 'E-mail': 'new@example.com', Password: PASSWORD })
    expect(await text(first)).toContain('not confirmed yet')

    const page = await open((await site.linkTo('new@example.com')).href)
    await signIn(page, 'new@example.com')
    await submit(page, 'Confirm this address')
    expect(await text(page)).toContain('Your e-mail address is confirmed.')

    await follow(page, 'Account')
    await submit(page, 'Send the link', { 'New address': 'moved@example.com', 'Current password': PASSWORD })
    await page.goto((await site.linkTo('moved@example.com')).href)
    await submit(page, 'Confirm this address')
    expect(await text(page)).toContain('You are signed in as moved@example.com.')
  })

  test('a forgotten password', async () => {
    const { email } = await site.account()
    const page = await open('/login')
    await follow(page, 'Forgot your password?')
    await submit(page, 'Send the link', { 'E-mail': email })
    await page.goto((await site.linkTo(email)).href)
    await submit(page, 'Change password', { 'New password': 'short' })
    expect(await text(page)).toContain('Use at least 8 characters.')
    await submit(page, 'Change password', { 'New password': NEW_PASSWORD })
    await signIn(page, email, NEW_PASSWORD)
    expect(await text(page)).toContain(`You are signed in as ${email}.`)
  })

  test('being remembered, revoking a device, changing the password and deleting the account', async () => {
    const { email, client: other } = await site.member()
    const page = await open('/account/devices')
    await page.getByLabel('Remember me').check()
    await signIn(page, email)
    await page.context().clearCookies({ name: 'atomic_session' })
    await page.reload()
    await submit(page, 'Revoke Unknown device')
    expect([await whoIs(other), await page.locator('.list li').count()]).toEqual([null, 1])

    await follow(page, 'Password')
    await submit(page, 'Change password', { 'Current password': PASSWORD, 'New password': NEW_PASSWORD })
    await follow(page, 'Delete account')
    await submit(page, 'Delete my account', { 'Current password': PASSWORD })
    expect(await text(page)).toContain('This is not your current password.')
    await submit(page, 'Delete my account', { 'Current password': NEW_PASSWORD })
    expect(await text(page)).toContain('Your account is deleted.')
  })

  test('two-factor, from scanning the QR code to a recovery code', async () => {
    const { email, page } = await signedIn('/account/two-factor')
    const scanned = new URL(readQrCode(await page.getByAltText('QR code').screenshot()))
    expect(decodeURIComponent(scanned.pathname)).toBe(`/Atomic:${email}`)
    const secret = scanned.searchParams.get('secret')!
    await submit(page, 'Turn on', { 'Code from the app': totp(secret) })
    const [recovery] = await page.locator('.secrets li').allInnerTexts()

    for (const code of [totp(secret, 1), recovery!]) {
      await submit(page, 'Sign out')
      await follow(page, 'Sign in')
      await signIn(page, email)
      await submit(page, 'Sign in', { Code: code })
      expect(await text(page)).toContain(`You are signed in as ${email}.`)
    }
  })

  test('making and revoking an API token', async () => {
    const { user, page } = await signedIn('/account/tokens')
    await submit(page, 'Create token', { Name: 'Backup' })
    const script = site.visitor({ authorization: `Bearer ${await page.locator('#secret').innerText()}` })
    expect(await whoIs(script)).toBe(user.uuid)
    await submit(page, 'Revoke Backup')
    expect(await whoIs(script)).toBeNull()
  })

  test('an admin finds a user, gives a role and impersonates them', async () => {
    const { user, email } = await site.account()
    const { page } = await signedIn('/admin/users', ['admin'])
    await submit(page, 'Search', { 'Name or e-mail': email })
    await follow(page, user.name)
    await page.getByLabel('editor').check()
    await submit(page, 'Save')
    expect(await text(page)).toContain('roles.changed')
    await submit(page, 'Impersonate')
    expect(await text(page)).toContain(`You are impersonating ${user.name}.`)
    await submit(page, 'Stop impersonating')
    expect(await page.locator('h1').innerText()).toBe('Users')
  })

  test('signing in with Google, connecting Telegram, and signing in with that', async () => {
    oidc.person = { sub: '1', name: 'Google User', email: 'google@example.com', email_verified: true }
    const page = await open('/account/connections', true)
    await follow(page, 'Continue with Google')
    await page.getByRole('link', { name: 'Connect Telegram' }).click()
    await page.getByText('The service is connected.').waitFor()
    await submit(page, 'Sign out')
    await page.goto('/login')
    await page.getByRole('link', { name: 'Continue with Telegram' }).click()
    await page.getByRole('link', { name: 'Dashboard' }).waitFor()
    expect(await text(page)).toContain('Welcome, Google User')
  })
})
