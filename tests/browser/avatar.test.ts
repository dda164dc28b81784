import { TestApp } from '@atomicjs/testing'
import type { Browser } from 'playwright-core'
import createApp from '../../apps/skeleton/bootstrap.ts'
import { PNG } from '../../packages/files/tests/site.ts'
import { describeBrowser, launchBrowser } from '../support/browser.ts'

describeBrowser('the avatar form in a browser', () => {
  let browser: Browser
  let site: TestApp
  beforeAll(
    async () => void ([browser, site] = await Promise.all([launchBrowser(), TestApp.start(createApp)])),
  )
  afterAll(() => browser.close().then(() => site.stop()))

  test('explains a file that is too large or no image, and shows one that is right', async () => {
    const { cookies } = await site.actingAs(await site.createUser(), { 'user-agent': 'Test' })
    const page = await browser.newPage({ baseURL: site.url, userAgent: 'Test' })
    await page.context().addCookies([...cookies].map(([name, value]) => ({ name, value, url: site.url })))
    await page.goto('/account')
    const upload = async (buffer: Buffer, answer: string) => {
      await page.locator('#avatar').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer })
      await page.getByRole('button', { name: 'Upload' }).click()
      await page.getByText(answer).waitFor()
    }

    await upload(Buffer.concat([PNG], 8_000_000), 'Choose a file of at most 2 MB.')
    await upload(Buffer.from('<svg onload="alert(1)"/>'), 'Choose a file of one of these types')
    await upload(PNG, 'Your picture is saved.')
    await page.waitForLoadState()
    expect(await page.locator('img.avatar').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1)
  })
})
