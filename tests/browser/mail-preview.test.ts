import { describeBrowser, launchBrowser } from '../support/browser.ts'
import { serveSkeleton } from '../support/skeleton.ts'

describeBrowser('mail kept by the log driver', () => {
  test('opens from disk with its inline image, runs no script, and its links lead to the site', async () => {
    const { app, url } = await serveSkeleton()
    await app.mail.send({
      to: 'ada@example.test',
      subject: 'Hello',
      html: `<img src="cid:logo"><a href="${url}/login">Sign in</a><script>document.body.append('ran')</script>`,
      attachments: [{ path: new URL('../../themes/default/assets/icon.svg', import.meta.url), cid: 'logo' }],
    })
    const [mail] = await app.mail.outbox.list()
    const browser = await launchBrowser()
    try {
      const context = await browser.newContext()
      const page = await context.newPage()
      await page.goto(mail!.preview)
      const frame = page.frameLocator('iframe')
      expect(await frame.locator('img').evaluate((image: any) => image.naturalWidth)).toBeGreaterThan(0)
      expect((await frame.locator('body').innerText()).trim()).toBe('Sign in')
      const [opened] = await Promise.all([context.waitForEvent('page'), frame.getByText('Sign in').click()])
      await opened.waitForURL(`${url}/login`)
      expect(await opened.locator('form [name=password]').count()).toBe(1)
    } finally {
      await browser.close()
    }
  })
})
