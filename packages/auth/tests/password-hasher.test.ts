import { jest } from '@jest/globals'
import bcrypt from 'bcrypt'
import { PasswordHasher } from '../src/index.ts'

const hasher = new PasswordHasher({ rounds: 6 })
afterEach(() => jest.restoreAllMocks())

test('a hash is salted, and opens with its own password alone', async () => {
  const hash = await hasher.hash('correct horse')
  expect(hash).toMatch(/^\$2b\$06\$/)
  expect(await hasher.hash('correct horse')).not.toBe(hash)
  expect(await hasher.verify('correct horse', hash)).toBe(true)
  expect(await hasher.verify('correct horse ', hash)).toBe(false)
  expect(hasher.needsRehash(hash)).toBe(false)
  expect(new PasswordHasher({ rounds: 7 }).needsRehash(hash)).toBe(true)
})

test('a hash written by PHP is accepted, and marked for replacing', async () => {
  // The hash of "password" that Laravel's user factory shipped with.
  const hash = '$2y$10$92IXUNpkjO0rOQ5byMi.Ye4oKoEa3Ro9llC/.og/at2.uheWG/igi'
  expect(await hasher.verify('password', hash)).toBe(true)
  expect(await hasher.verify('Password', hash)).toBe(false)
  expect(new PasswordHasher({ rounds: 10 }).needsRehash(hash)).toBe(true)
})

test('nothing past byte 72 or after a NUL is ignored', async () => {
  const full = 'é'.repeat(36)
  const hash = await hasher.hash(full)
  expect(await hasher.verify(full, hash)).toBe(true)
  expect(await hasher.verify(`${full}x`, hash)).toBe(false)
  await expect(hasher.hash(`${full}x`)).rejects.toThrow('at most 72 bytes')
  expect(await hasher.verify('abc\0abc', await hasher.hash('abc'))).toBe(false)
})

test('every refusal costs the same number of bcrypt rounds', async () => {
  const hashes = [await hasher.hash('right'), await bcrypt.hash('right', 4), null, '', 'not a hash']
  const compare = jest.spyOn(bcrypt, 'compare')
  for (const hash of hashes) {
    compare.mockClear()
    expect(await hasher.verify('wrong', hash)).toBe(false)
    expect(compare.mock.calls.reduce((work, [, used]) => work + 2 ** bcrypt.getRounds(used), 0)).toBe(2 ** 6)
  }
})

test('hashing leaves the event loop free', async () => {
  await hasher.hash('loads the library')
  let turned = false
  setImmediate(() => (turned = true))
  await new PasswordHasher({ rounds: 10 }).hash('slow')
  expect(turned).toBe(true)
})
