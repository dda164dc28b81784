import { describeBrowser, launchBrowser } from '../support/browser.ts'
import { serveSkeleton } from '../support/skeleton.ts'

describeBrowser('the tour', () => {
  test('runs its script and data under the default policy, and the switcher holds across pages', async () => {
    const { url } = await serveSkeleton()
    const browser = await launchBrowser()
    try {
      const page = await browser.newPage({
        locale: 'en-GB',
        permissions: ['clipboard-read', 'clipboard-write'],
      })
      const complaints: string[] = []
      page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
      page.on('pageerror', (error) => complaints.push(error.message))

      await page.goto(`${url}/tour`)
      await page.getByRole('link', { name: 'Українська' }).click()
      await page.getByRole('button', { name: 'Копіювати' }).first().click()
      await page.getByRole('button', { name: 'Скопійовано' }).waitFor()
      expect(await page.evaluate('navigator.clipboard.readText()')).toBe('npx atomic make/theme shop')

      await page.goto(`${url}/login`)
      expect(await page.title()).toBe('Увійти · Atomic')
      await page.getByRole('link', { name: 'English' }).click()
      await page.waitForURL(`${url}/en/login`)
      await page.goto(`${url}/login`)
      expect(await page.title()).toBe('Sign in · Atomic')
      expect(complaints).toEqual([])
    } finally {
      await browser.close()
    }
  })
})
