import { TestApp } from '@atomicjs/testing'
import createApp from '../bootstrap.ts'

let site: TestApp
beforeEach(async () => {
  site = await TestApp.start(createApp)
})
afterEach(() => site.stop())

test('anyone can open the home page and the health check', async () => {
  const guest = site.visitor()

  expect((await guest.get('/')).status).toBe(200)
  expect((await guest.get('/api/health')).json).toMatchObject({ status: 'ok' })
})

test('the dashboard sends a guest to sign in', async () => {
  const response = await site.visitor().get('/dashboard')

  expect(response.headers.location).toBe('/login')
})

test('the dashboard greets its user', async () => {
  const ada = await site.actingAs(await site.createUser({ name: 'Ada' }))

  expect((await ada.get('/dashboard')).text).toContain('Welcome, Ada')
})
