import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { parseEnv } from '@atomicjs/config'
import { EnvFile } from '../src/env/env-file.ts'
import { REPOSITORY, TestProject } from './project.ts'

const KEY = /^[A-Za-z0-9+/]{43}=$/
const example = readFileSync(`${REPOSITORY}/.env.example`, 'utf8')

test('init writes a private .env that production accepts, and never writes over it', async () => {
  const project = new TestProject({ '.env.example': example })
  expect(await project.run('init --quiet')).toEqual({ code: 0, stdout: '', stderr: '' })
  const written = project.read('.env')
  expect(written.replace(/^(APP_\w+=).*/gm, '$1')).toBe(example)
  expect(statSync(project.path('.env')).mode & 0o777).toBe(0o600)
  expect((await project.run('routes', { env: { APP_ENV: 'production' } })).code).toBe(0)

  expect((await project.run('init')).stdout).toContain('left as it is')
  expect(project.read('.env')).toBe(written)
})

test('init points out missing keys, and init/key adds only those', async () => {
  const project = new TestProject({ '.env': 'APP_KEY=mine\nAPP_UUID=' })
  expect((await project.run('init --quiet')).stderr).toContain('no APP_UUID, APP_ENCRYPTION_KEY')
  expect((await project.run('init/key')).code).toBe(0)
  expect(parseEnv(project.read('.env'))).toEqual({
    APP_KEY: 'mine',
    APP_UUID: expect.stringMatching(/^[\da-f-]{36}$/),
    APP_ENCRYPTION_KEY: expect.stringMatching(KEY),
  })
})

test('init/key replaces placeholders without asking, and leaves a real key', async () => {
  const real = `${'A'.repeat(43)}=`
  const project = new TestProject({
    '.env': `APP_KEY=your-secret-key\nAPP_UUID=your-app-uuid\nAPP_ENCRYPTION_KEY=${real}\n`,
  })
  expect((await project.run('init/key')).stdout).toContain('APP_KEY held a placeholder')
  expect(parseEnv(project.read('.env'))).toEqual({
    APP_KEY: expect.stringMatching(KEY),
    APP_UUID: expect.stringMatching(/^[\da-f-]{36}$/),
    APP_ENCRYPTION_KEY: real,
  })
})

test('init/key keeps a placeholder that may have signed links, and warns of it', async () => {
  const guessable = 'change-this-to-a-long-random-string'
  const project = new TestProject({ '.env': `APP_KEY=${guessable}\nAPP_ENCRYPTION_KEY=<key>` })
  expect((await project.run('init/key')).stderr).toContain('Remove it from APP_PREVIOUS_KEYS')
  expect(parseEnv(project.read('.env'))).toMatchObject({
    APP_KEY: expect.stringMatching(KEY),
    APP_PREVIOUS_KEYS: guessable,
    APP_ENCRYPTION_KEY: expect.stringMatching(KEY),
  })
})

test('init/key replaces keys only when forced, and keeps every old one', async () => {
  const project = new TestProject()
  const after = async (line: string) => (await project.run(line), parseEnv(project.read('.env')))
  const first = await after('init/key')
  expect(await project.run('init/key')).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') })
  expect(await after('init/key --show')).toEqual(first)

  const second = await after('init/key --force')
  const third = await after('init/key --force')
  expect(new Set([first, second, third].flatMap((env) => [env.APP_KEY, env.APP_ENCRYPTION_KEY])).size).toBe(6)
  expect(third).toMatchObject({
    APP_UUID: first.APP_UUID,
    APP_PREVIOUS_KEYS: `${second.APP_KEY},${first.APP_KEY}`,
    APP_PREVIOUS_ENCRYPTION_KEYS: `${second.APP_ENCRYPTION_KEY},${first.APP_ENCRYPTION_KEY}`,
  })
})

test('init/key writes through a link and keeps the mode', async () => {
  const project = new TestProject({ 'shared/env': '' })
  chmodSync(project.path('shared/env'), 0o640)
  symlinkSync('shared/env', project.path('.env'))
  await project.run('init/key')
  expect(lstatSync(project.path('.env')).isSymbolicLink()).toBe(true)
  expect(statSync(project.path('.env')).mode & 0o777).toBe(0o640)
  expect(parseEnv(project.read('shared/env')).APP_KEY).toMatch(KEY)
})

test('init/key will not lose a key that the list of old keys cannot hold', async () => {
  const content = `APP_KEY=${'a,'.repeat(20)}`
  const project = new TestProject({ '.env': content })
  expect(await project.run('init/key --force')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('comma'),
  })
  expect(project.read('.env')).toBe(content)
})

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('an edit keeps every other byte of a file in %s', (_, encode) => {
  const text = (key: string) => `export A = ${key} # café\r\nB= # none\r\nNOTE="one\r\nA=two\r\n"`
  const file = new EnvFile(encode(text('"old # x"')))
  file.set('A', 'new$&')
  file.set('B', 'b')
  file.set('C', 'x #y')
  expect(file.toBytes()).toEqual(encode(`${text('new$&').replace('B=', 'B=b')}\r\nC='x #y'\r\n`))
})
