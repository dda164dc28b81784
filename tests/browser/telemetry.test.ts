import { defineJob } from '@atomicjs/queue'
import type { Browser } from 'playwright-core'
import { openSite, PASSWORD, type Site } from '../skeleton/site.ts'
import { describeBrowser, launchBrowser } from '../support/browser.ts'

describeBrowser('the operations panel', () => {
  let browser: Browser, site: Site
  beforeAll(async () => void ([browser, site] = await Promise.all([launchBrowser(), openSite()])))
  afterAll(() => browser.close())

  async function signIn(options: object) {
    const { email } = await site.account({ roles: ['admin'] })
    const page = await (await browser.newContext({ baseURL: site.url, ...options })).newPage()
    await page.goto('/login')
    await page.fill('[name=email]', email)
    await page.fill('[name=password]', PASSWORD)
    await page.press('[name=password]', 'Enter')
    await page.getByRole('link', { name: 'Operations' }).click()
    return page
  }

  test('works on a phone with no JavaScript', async () => {
    const job = defineJob('a-job-with-a-rather-long-name', () => Promise.reject(new Error('x'.repeat(300))), {
      attempts: 1,
    })
    const id = await site.app.queue.register(job).push(job)
    await site.app.queue.drain()
    const page = await signIn({ javaScriptEnabled: false, viewport: { width: 375, height: 700 } })
    const complaints: string[] = []
    page.on('console', (message) => complaints.push(message.text()))
    const open = (name: string) =>
      page.getByRole('navigation', { name: 'Panel' }).getByRole('link', { name }).click()

    for (const name of [
      'Schedule',
      'Errors',
      'Logs',
      'Events',
      'Audit trail',
      'Mail',
      'Hive',
      'Overview',
      'Queue',
    ]) {
      await open(name)
      await page.getByRole('heading', { level: 1, name }).waitFor()
      await page.waitForLoadState()
      expect([name, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([name, 375])
    }
    await page.getByLabel('State').selectOption('failed')
    await page.getByRole('button', { name: 'Filter' }).click()
    await page.waitForURL(/state=failed/)
    await page.getByRole('button', { name: 'Retry' }).click()
    await page.getByText('The job will run again.').waitFor()
    expect(page.url()).toBe(`${site.url}/telemetry/queue?state=failed`)

    await page.goto(`/telemetry/queue/${id}`)
    await page.getByText('Delete…').click()
    await page.getByRole('button', { name: 'Delete', exact: true }).click()
    await page.getByText('The job is deleted.').waitFor()
    expect([await site.app.queue.find(id), complaints]).toEqual([undefined, []])
  })

  test('shows kept mail styled, but runs none of it', async () => {
    let fetched = 0
    site.app.router.route('GET /pixel', (_req, res) => res.end(String(++fetched)))
    const html = `<p style="color: rgb(1, 2, 3)">Hello</p><img src="${site.url}/pixel"><script>document.body.textContent = 'ran'</script>`
    await site.app.mail.send({ to: 'reader@example.com', subject: 'Lively', html })
    const page = await signIn({})
    await page.goto('/telemetry/mail')
    await page.getByRole('link', { name: 'Lively' }).click()
    const greeting = page.frameLocator('iframe').getByText('Hello')
    expect(await greeting.evaluate((element) => (globalThis as any).getComputedStyle(element).color)).toBe(
      'rgb(1, 2, 3)',
    )

    await page.goto(`${page.url()}/body`)
    expect([await page.innerText('body'), await page.evaluate('origin'), fetched]).toEqual([
      expect.stringMatching(/^Hello\s*$/),
      'null',
      0,
    ])
  })
})
