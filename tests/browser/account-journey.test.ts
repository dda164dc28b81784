import type { Browser } from 'playwright-core'
import { describeBrowser, launchBrowser } from '../support/browser.ts'
import { serveSkeleton } from '../support/skeleton.ts'

describeBrowser('the skeleton in a browser', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  test('a visitor with a keyboard and no JavaScript registers, signs out, signs in and signs out', async () => {
    const { url } = await serveSkeleton()
    const page = await browser.newPage({ baseURL: url, javaScriptEnabled: false })
    const problems: string[] = []
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()))
    const type = async (...fields: string[]) => {
      await page.locator('input:focus').waitFor()
      for (const [index, text] of fields.entries()) {
        await page.keyboard.insertText(text)
        await page.keyboard.press(index < fields.length - 1 ? 'Tab' : 'Enter')
      }
    }

    await page.goto('/')
    await page.getByRole('link', { name: 'Create an account' }).press('Enter')
    await type('<Test> User', 'User@Example.com', 'short')
    await page.getByText('Use at least 8 characters.').waitFor()
    expect(await page.getByLabel('Name').inputValue()).toBe('<Test> User')
    expect(await page.getByLabel('Password').getAttribute('aria-invalid')).toBe('true')
    expect(await page.getByLabel('Password').inputValue()).toBe('')

    await type('a long password')
    await page.waitForURL('/dashboard')
    expect(await page.locator('h1').innerText()).toBe('Welcome, <Test> User')

    await page.getByRole('button', { name: 'Sign out' }).press('Enter')
    await page.waitForURL('/')
    await page.goBack()
    await page.waitForURL('/login')

    await type('user@example.com', 'a long password')
    await page.waitForURL('/dashboard')
    await page.getByRole('button', { name: 'Sign out' }).press('Enter')
    await page.waitForURL('/')
    expect((await page.request.get('/api/me')).status()).toBe(401)
    expect(problems).toEqual([])
  })
})
