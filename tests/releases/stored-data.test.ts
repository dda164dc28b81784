// What each release stored must open in this one. `RECORD_RELEASE=<version>` adds today's data to fixtures/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { defineJob, PermanentError } from '@atomicjs/queue'
import { totp } from '../../packages/auth/tests/stand-ins.ts'
import { openSite, send, travel, whoIs } from '../skeleton/site.ts'
import { makeFolder } from '../support/folder.ts'
import { describeOn } from '../support/servers.ts'
import { restoreSnapshot, takeSnapshot } from './snapshot.ts'

const FIXTURES = new URL('fixtures/', import.meta.url)
const CACHED = { at: new Date(0), tags: new Set(['tea']), total: 10n ** 20n, text: 'Привіт' }

async function storeEverything(env) {
  const site = await openSite(env)
  const { app } = site
  const at = Date.now()
  const { user, email } = await site.account({ roles: ['admin'], verified: true })
  const browser = await site.signIn(email, { remember: 'on' })
  const guarded = await site.member()
  const { secret, codes } = await site.enableTwoFactor(guarded.client)
  await send(site.visitor(), '/forgot-password', { email })
  const reset = (await site.linkTo(email)).token

  // A real stack would put this machine's paths in the recording.
  const refusal = Object.assign(new PermanentError('No.'), { stack: 'PermanentError: No.' })
  app.queue.register(defineJob('note', ({ fail }) => (fail ? Promise.reject(refusal) : 'done')))
  const finished = await app.queue.pushMany('note', [{ fail: false }, { fail: true }])
  await app.queue.drain()
  const waiting = await app.queue.push('note', { text: 'Привіт' }, { priority: 5, key: 'once' })
  const delayed = await app.queue.push('note', {}, { delay: 30 })
  await app.mail.queue({ to: 'later@example.com', subject: 'Queued', text: 'Before the upgrade.' })
  await app.cache.set('kept', CACHED)

  const facts = {
    at,
    member: {
      uuid: user.uuid,
      email,
      headers: browser.headers,
      cookies: Object.fromEntries(browser.cookies),
    },
    guarded: { uuid: guarded.uuid, email: guarded.email, secret, recoveryCode: codes[0] },
    reset,
    token: (await app.auth.tokens.create(user, { name: 'Script', abilities: ['read'] })).secret,
    jobs: [...finished, waiting, delayed],
    ciphertext: app.crypto.encrypt('a private note'),
    signedUrl: app.crypto.signUrl('/invoices/7?page=2', { expiresIn: 3600 }),
  }
  await app.shutdown()
  return { facts, ...(await takeSnapshot(env)) }
}

async function expectToOpen({ facts, ...snapshot }, env) {
  await restoreSnapshot(snapshot, env)
  travel((facts.at - Date.now()) / 1000 + 90)
  const site = await openSite(env)
  const { app } = site
  const { member, guarded } = facts

  for (const name of ['atomic_session', 'atomic_remember']) {
    const browser = site.visitor(member.headers)
    browser.cookies.set(name, member.cookies[name])
    expect([name, await whoIs(browser)]).toEqual([name, member.uuid])
  }
  expect((await (await site.signIn(member.email)).get('/admin/users')).status).toBe(200)
  expect(await whoIs(site.visitor({ authorization: `Bearer ${facts.token}` }))).toBe(member.uuid)
  for (const code of [totp(guarded.secret), guarded.recoveryCode]) {
    const browser = await site.signIn(guarded.email)
    expect(await whoIs(browser)).toBeNull()
    await send(browser, '/two-factor', { code })
    expect(await whoIs(browser)).toBe(guarded.uuid)
  }
  expect((await site.visitor().get(`/reset-password?token=${facts.reset}`)).text).toContain('name="password"')
  expect(await site.trail(guarded)).toContain('two_factor.enabled')

  app.queue.register(defineJob('note', (data) => data))
  expect(await app.queue.push('note', {}, { key: 'once' })).toBe(facts.jobs[2])
  expect(await site.mailTo('later@example.com')).toMatchObject([{ subject: 'Queued' }])
  expect(await Promise.all(facts.jobs.map((id) => app.queue.find(id)))).toMatchObject([
    { state: 'completed', result: 'done' },
    { state: 'failed', errors: [{ message: 'No.' }] },
    { state: 'completed', priority: 5, result: { text: 'Привіт' } },
    { state: 'completed' },
  ])

  expect(await app.cache.get('kept')).toEqual(CACHED)
  expect(app.crypto.decrypt(facts.ciphertext)).toBe('a private note')
  expect(app.crypto.checkUrl(facts.signedUrl)).toBe('valid')
}

for (const driver of ['sqlite', 'redis', 'postgres', 'mysql'] as const) {
  describeOn(driver, 'stored data', ({ fresh }) => {
    const drivers = { SESSION_DRIVER: 'redis', QUEUE_DRIVER: 'redis', CACHE_DRIVER: 'redis' }
    const emptyPlace = async () => ({
      STORAGE_PATH: makeFolder(),
      ...(driver !== 'sqlite' && (await fresh())),
      ...(driver === 'redis' && drivers),
    })

    test('opens as this version stores it', async () => {
      const stored = await storeEverything(await emptyPlace())
      await expectToOpen(stored, await emptyPlace())
      const version = process.env.RECORD_RELEASE
      if (version) {
        const file = new URL(`${version}-${driver}.json`, FIXTURES)
        writeFileSync(file, `${JSON.stringify(stored, null, 1)}\n`, { flag: 'wx' })
      }
    })

    for (const name of readdirSync(FIXTURES).filter((each) => each.endsWith(`-${driver}.json`))) {
      test(`opens as recorded in ${name}`, async () => {
        await expectToOpen(JSON.parse(readFileSync(new URL(name, FIXTURES), 'utf8')), await emptyPlace())
      })
    }
  })
}
