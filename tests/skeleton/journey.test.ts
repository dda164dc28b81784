import { serveSkeleton } from '../support/skeleton.ts'

const password = 'a long password'
let site: Awaited<ReturnType<typeof serveSkeleton>>
beforeAll(async () => void (site = await serveSkeleton()))

test('the landing page and the health check set no cookie', async () => {
  const client = site.visitor()
  expect((await client.get('/')).status).toBe(200)
  expect((await client.get('/api/health')).json).toEqual({ status: 'ok' })
  expect(client.cookies.size).toBe(0)
})

test('register, sign out, and sign in to the page that was wanted', async () => {
  const client = site.visitor()
  const seen: string[] = []
  site.app.events.once('user.created', ({ user }) => seen.push(`created ${user.email}`))
  const fields = { name: 'First', email: ' First@Example.com ', password, roles: 'admin' }
  expect((await client.submit('/register', fields)).headers.location).toBe('/dashboard')
  expect(seen).toEqual(['created first@example.com'])
  expect((await client.get('/api/me')).json).toMatchObject({
    name: 'First',
    email: 'first@example.com',
    roles: [],
  })
  expect((await client.get('/login')).headers.location).toBe('/dashboard')

  await client.submit('/dashboard', {}, '/logout')
  expect((await client.get('/api/me')).json).toEqual({
    error: { status: '401 Unauthorized', code: 401, text: 'Unauthorized', trace: null },
  })
  expect((await client.get('/dashboard?tab=2')).headers.location).toBe('/login')
  const asGuest = [...client.cookies.values()]
  const signedIn = await client.submit('/login', { email: 'FIRST@example.com ', password })
  expect(signedIn.headers.location).toBe('/dashboard?tab=2')
  expect([...client.cookies.values()]).not.toEqual(asGuest)
  const row = await site.app.db('users').where({ email: 'first@example.com' }).first()
  expect(row).toMatchObject({
    password: expect.stringMatching(/^\$2b\$04\$/),
    last_login_at: expect.anything(),
  })
})

test('parallel registrations of one address make one account', async () => {
  const json = { name: 'Twin', email: 'twin@example.com', password }
  const headers = { accept: 'application/json' }
  const answers = await Promise.all([1, 2, 3].map(() => site.visitor(headers).post('/register', { json })))
  expect(answers.map(({ status }) => status).sort((a, b) => a - b)).toEqual([303, 422, 422])
})

test('an unknown account and a wrong password get the same answer', async () => {
  await site.app.auth.accounts.create({ name: 'Known', email: 'known@example.com', password })
  const attempt = (email: unknown, secret: unknown) =>
    site.visitor({ accept: 'application/json' }).post('/login', { json: { email, password: secret } })
  const wrong = await attempt('known@example.com', 'not the password')
  expect(wrong.json.error.fields).toEqual({ email: ['These details do not match an account.'] })
  for (const email of ['unknown@example.com', 'knówn@example.com', 'known@example.com\0']) {
    expect((await attempt(email, password)).text).toBe(wrong.text)
  }
  for (const odd of [undefined, ['known@example.com'], { a: 1 }, 0, 'x'.repeat(2000)]) {
    expect((await attempt(odd, password)).status).toBe(422)
    expect((await attempt('known@example.com', odd)).status).toBe(422)
  }
})
