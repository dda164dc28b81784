import type { Browser } from 'playwright-core'
import { BINARY, REPOSITORY, TestProject } from '../../packages/cli/tests/project.ts'
import { KEYS } from '../support/app.ts'
import { describeBrowser, launchBrowser } from '../support/browser.ts'
import { describeOn } from '../support/servers.ts'

describeBrowser("a job's progress on the dashboard", () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  async function expectLiveProgress(services: Record<string, string>) {
    const project = new TestProject()
    const env = { ...KEYS, APP_ENV: 'test', BCRYPT_ROUNDS: '4', STORAGE_PATH: project.root, ...services }
    const atomic = (...words) =>
      project.spawn('sh', ['-c', 'cd "$0" && exec "$@"', REPOSITORY, process.execPath, BINARY, ...words], {
        env,
      })
    expect(await atomic('migrations/migrate').done).toMatchObject({ code: 0 })
    atomic('queue/worker')
    const server = atomic('serve')
    const url = await server.address()

    const page = await browser.newPage({ baseURL: url })
    const problems = []
    const heard = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => heard.push(JSON.parse(String(payload)).data?.percent)),
    )
    await page.goto('/register')
    await page.getByLabel('Name').fill('Test User')
    await page.locator('[name=email]').fill('user@example.com')
    await page.locator('[name=password]').fill('a long password')
    await page.keyboard.press('Enter')
    await page.waitForURL((address) => address.pathname !== '/register')
    await page.goto('/dashboard')

    const shows = (text) => page.locator('#demo-report').getByText(text, { exact: true }).waitFor()
    const runJob = async () => {
      await shows('Live')
      heard.length = 0
      await page.getByRole('button', { name: 'Run the job' }).click()
      await shows('Running')
      await shows('Finished')
      expect(heard.filter(Boolean)).toEqual(Array.from({ length: 20 }, (_, step) => (step + 1) * 5))
      expect(await page.getByRole('progressbar').getAttribute('value')).toBe('100')
    }
    await shows('Not started')
    await runJob()

    server.child.kill('SIGTERM')
    await Promise.all([server.done, shows('Connecting')])
    atomic('serve', '--port', new URL(url).port)
    await runJob()

    const otherTab = await page.request.get('/api/csrf')
    await page.request.post('/logout', { headers: { 'X-CSRF-Token': (await otherTab.json()).token } })
    await shows('Offline')
    expect(problems).toEqual([])
    await page.close()
  }

  describeOn('sqlite', 'from a separate worker, also after a restart,', () => {
    test('with no other server', () => expectLiveProgress({}), 120_000)
  })

  describeOn('redis', 'from a separate worker, also after a restart,', ({ fresh }) => {
    const drivers = { QUEUE_DRIVER: 'redis', SESSION_DRIVER: 'redis' }
    test('with Redis', async () => expectLiveProgress({ ...(await fresh()), ...drivers }), 120_000)
  })
})
