import { createRequire } from 'node:module'
import { Crypto, DecryptionError } from '@atomicjs/core'
import fc from 'fast-check'
import { bootApp, KEYS, serveApp } from '../../../tests/support/app.ts'

const sodium = createRequire(import.meta.url)('libsodium-wrappers')
const OLD = { key: KEYS.APP_KEY, encryptionKey: KEYS.APP_ENCRYPTION_KEY }
const NEW = { key: 'n'.repeat(44), encryptionKey: Buffer.alloc(32, 9).toString('base64') }
const crypto = new Crypto(OLD)

test("libsodium opens our boxes, and we open libsodium's", async () => {
  await sodium.ready
  const key = new Uint8Array(32).fill(7)
  const property = fc.property(
    fc.uint8Array({ maxLength: 300 }),
    fc.uint8Array({ minLength: 24, maxLength: 24 }),
    (message, nonce) => {
      const ours = new Uint8Array(Buffer.from(crypto.encrypt(message), 'base64'))
      expect([...sodium.crypto_secretbox_open_easy(ours.slice(24), ours.slice(0, 24), key)]).toEqual([
        ...message,
      ])
      const theirs = Buffer.concat([nonce, sodium.crypto_secretbox_easy(message, nonce, key)])
      expect([...crypto.decryptBytes(theirs.toString('base64'))]).toEqual([...message])
    },
  )
  fc.assert(property, { seed: 20261220 })
})

test('each message has its own nonce', () => {
  const [one, two] = [crypto.encrypt('Київ 🙂'), crypto.encrypt('Київ 🙂')]
  expect(one).not.toBe(two)
  expect(crypto.decrypt(two)).toBe('Київ 🙂')
})

test('a changed, cut or foreign ciphertext is refused', () => {
  const bytes = Buffer.from(crypto.encrypt('text'), 'base64')
  const changed = [...bytes.keys()].map((at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)))
  const bad = [...changed, bytes.subarray(0, 30), Buffer.alloc(0)].map((each) =>
    Buffer.from(each).toString('base64'),
  )
  for (const text of [...bad, new Crypto(NEW).encrypt('text')])
    expect(() => crypto.decrypt(text)).toThrow(DecryptionError)
})

test('after a rotation, old values open and new ones use the new keys', async () => {
  const { crypto: rotated } = await bootApp({
    env: {
      APP_KEY: NEW.key,
      APP_ENCRYPTION_KEY: NEW.encryptionKey,
      APP_PREVIOUS_KEYS: OLD.key,
      APP_PREVIOUS_ENCRYPTION_KEYS: OLD.encryptionKey,
    },
  })
  expect(rotated.decrypt(crypto.encrypt('old'))).toBe('old')
  expect(new Crypto(NEW).decrypt(rotated.encrypt('new'))).toBe('new')
  expect(rotated.verify('v', 'p', crypto.sign('v', 'p'))).toBe(true)
  expect(crypto.verify('v', 'p', rotated.sign('v', 'p'))).toBe(false)
})

test('a signature holds for its purpose only, and a missing key names the fix', () => {
  expect(crypto.verify('v', 'other', crypto.sign('v', 'p'))).toBe(false)
  expect(() => new Crypto({}).encrypt('x')).toThrow('APP_ENCRYPTION_KEY is not set. Run "atomic init/key"')
})

test('the signed middleware admits only the untouched, unexpired URL', async () => {
  const { app, client } = await serveApp(({ router }) =>
    router.route('GET /files/*', (_req, res) => res.end(), ['signed']),
  )
  const url = app.crypto.signUrl('/files/звіт 1.pdf?as=a b', { expiresIn: 60 })
  expect((await client.get(url)).status).toBe(200)
  expect(app.crypto.checkUrl(app.crypto.signUrl(`${app.url}/files/a#top`, { expiresIn: 60 }))).toBe('valid')

  const expired = app.crypto.signUrl('/files/a', { expiresIn: -1 })
  expect(app.crypto.checkUrl(expired)).toBe('expired')
  const forged = [
    url.replace('1.pdf', '2.pdf'),
    url.replace('expires=', 'expires=9'),
    `${url}&as=x`,
    `${url}&signature=x`,
    url.replace('/files/', '/files/x/../'),
    '/files/a',
  ]
  for (const path of [expired, ...forged]) expect((await client.get(path)).status).toBe(403)
})
