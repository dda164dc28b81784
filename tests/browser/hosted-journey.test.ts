import type { Browser } from 'playwright-core'
import { startNginx } from '../drills/nginx.js'
import { describeBrowser, launchBrowser } from '../support/browser.ts'
import { makeFolder } from '../support/folder.ts'
import { describeOn, describeWith, startPgBouncer, startSentinel } from '../support/servers.ts'
import { until } from '../support/servers/admin.js'
import { freePort } from '../support/servers/server.js'
import { serveSkeleton } from '../support/skeleton.ts'

const PASSWORD = 'a long password'
const ON_REDIS = { SESSION_DRIVER: 'redis', CACHE_DRIVER: 'redis', MUTEX_DRIVER: 'redis' }

describeBrowser('the skeleton behind nginx under /shop, on PgBouncer and Sentinel', () => {
  let browser: Browser
  const [apps, proxies] = [[], []]
  // While their servers are still up.
  afterEach(() => Promise.all(apps.splice(0).map((app) => app.shutdown())))
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => Promise.all([browser.close(), ...proxies.map((nginx) => nginx.exit('SIGTERM'))]))

  async function host(database, strips: boolean) {
    const [sentinel, pooler, port] = await Promise.all([
      startSentinel(),
      startPgBouncer(database),
      freePort(),
    ])
    const site = `http://127.0.0.1:${port}/shop`
    const { app, url } = await serveSkeleton({
      env: { ...pooler.env, ...sentinel.env, ...ON_REDIS, DOMAIN: site, TRUST_PROXY: 'loopback' },
    })
    const upstream = new URL(url).port
    proxies.push(startNginx(makeFolder(), port, [upstream, upstream], { path: '/shop', strips }))
    await until('nginx', async () => (await fetch(`${site}/health/ready`)).ok)
    apps.push(app)
    return { app, site, sentinel }
  }

  describeWith('nginx')('with nginx', () =>
    describeWith('pgbouncer')('and the others', () =>
      describeOn('postgres', 'a visitor', ({ fresh }) => {
        test.each([true, false])(
          'goes through the whole site, and a failover (path stripped: %s)',
          async (strips) => {
            const { app, site, sentinel } = await host(await fresh(), strips)
            const page = await browser.newPage({ baseURL: `${site}/` })
            const problems: string[] = []
            page.on('pageerror', (error) => problems.push(error.message))
            page.on(
              'response',
              (response) =>
                response.status() >= 400 && problems.push(`${response.status()} ${response.url()}`),
            )
            page.on('request', (request) => request.url().startsWith(site) || problems.push(request.url()))
            /** Opens a page, and checks that every address in it, followed or not, stays under the path. */
            const visit = async (path: string) => {
              await page.goto(path)
              const addresses = await page.$$eval(
                '[href], [src], [action], [property="og:url"]',
                (elements: any[]) =>
                  elements.map((each) => each.href ?? each.src ?? each.action ?? each.content),
              )
              const own = addresses.filter((address) => String(address).includes('127.0.0.1'))
              expect(own.length).toBeGreaterThan(3)
              expect(
                own.filter((address) => !address.startsWith(site) || address.includes('/shop/shop')),
              ).toEqual([])
            }
            const submit = async (fields: Record<string, string>) => {
              for (const [name, value] of Object.entries(fields))
                await page.locator(`[name=${name}]`).fill(value)
              await page.keyboard.press('Enter')
            }
            const runJob = async () => {
              await page.getByText('Live', { exact: true }).waitFor()
              await page.getByRole('button', { name: 'Run the job' }).click()
              await page.getByText('Waiting for a worker').waitFor()
              await Promise.all([page.getByText('Running', { exact: true }).waitFor(), app.queue.drain()])
              await page.getByText('Finished', { exact: true }).waitFor()
            }

            await visit('')
            await page.getByRole('link', { name: 'Create an account' }).click()
            await submit({ name: 'Test User', email: 'user@example.com', password: 'short' })
            await page.getByText('Use at least 8 characters.').waitFor()
            expect(page.url()).toBe(`${site}/register`)
            await submit({ password: PASSWORD })
            await page.waitForURL('dashboard')

            // The page's own request must have ended, since one made while Redis is away is rightly a 503.
            await page.getByText('Not started').waitFor()
            await sentinel.failover('stop')
            await until('readiness', async () => (await fetch(`${site}/health/ready`)).ok)

            await visit('dashboard')
            expect(await page.locator('h1').innerText()).toBe('Welcome, Test User')
            await runJob()
            const letters = await Promise.all(
              (await app.mail.outbox.list()).map(({ id }) => app.mail.outbox.read(id)),
            )
            await page.goto(letters.flatMap(({ links }) => links).find((link) => link.includes('token=')))
            await page.locator('main form button').first().click()
            await page.waitForURL((address) => !address.search)
            expect(await app.db('users').whereNotNull('email_verified_at')).toHaveLength(1)

            await visit('uk/account')
            expect(await page.locator('html').getAttribute('lang')).toBe('uk')
            await visit('en/dashboard')
            await page.getByRole('button', { name: 'Sign out' }).click()
            await page.waitForURL((address) => !address.pathname.includes('dashboard'))

            await app.auth.accounts.setRoles(await app.auth.accounts.find({ email: 'user@example.com' }), [
              'admin',
            ])
            await visit('account/devices')
            await submit({ email: 'user@example.com', password: PASSWORD })
            await page.waitForURL('account/devices')
            for (const path of [
              'admin/users',
              'tour',
              'telemetry',
              'telemetry/queue',
              'telemetry/mail',
              'telemetry/logs',
            ])
              await visit(path)

            const cookies = await page.context().cookies()
            expect(cookies.find(({ name }) => name === 'atomic_session').path).toBe('/shop')
            expect(problems).toEqual([])
          },
        )
      }),
    ),
  )
})
