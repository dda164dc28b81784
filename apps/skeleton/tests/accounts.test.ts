import { TestApp } from '@atomicjs/testing'
import createApp from '../bootstrap.ts'

const ada = { name: 'Ada', email: 'ada@example.com', password: 'a long password' }

let site: TestApp
beforeEach(async () => {
  site = await TestApp.start(createApp)
})
afterEach(() => site.stop())

test('registering stores the account and signs it in', async () => {
  const events = site.fakeEvents('user.created')
  const visitor = site.visitor()

  await visitor.submit('/register', ada)

  expect((await visitor.get('/api/me')).json).toMatchObject({ email: ada.email })
  expect(events).toMatchObject([{ payload: { user: { name: 'Ada' } } }])
})

test('a new user is sent a link that confirms their address', async () => {
  const mail = site.fakeMail()
  const visitor = site.visitor()
  await visitor.submit('/register', ada)

  const links = mail.flatMap((message) => message.links)

  expect(mail[0]?.to).toEqual([{ name: 'Ada', address: ada.email }])
  expect(links).toContainEqual(expect.stringContaining('verify'))
})

test('a wrong password leads back to the form, with the address kept', async () => {
  await site.createUser(ada)
  const visitor = site.visitor()

  const page = await visitor.follow(await visitor.submit('/login', { ...ada, password: 'a guess' }))

  expect(page.text).toContain('These details do not match an account.')
  expect(page.text).toContain(`value="${ada.email}"`)
})

test('signing out ends the session', async () => {
  const visitor = await site.actingAs(await site.createUser())

  await visitor.post('/logout')

  expect((await visitor.get('/api/me')).status).toBe(401)
})
