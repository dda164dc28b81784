import { readdirSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { Log, Redactor } from '@atomicjs/core'
import { jest } from '@jest/globals'
import { bootApp, logLines, newApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'

afterEach(() => void jest.useRealTimers().restoreAllMocks())

test('each channel has a file for each UTC day', () => {
  const folder = join(makeFolder(), 'logs')
  const log = new Log({ folder })
  jest.useFakeTimers({ now: Date.parse('2026-03-01T23:59:59Z') })
  log.info('before')
  jest.advanceTimersByTime(2000)
  log.info('after')
  log.channel('auth').warn('100%s\nforged', { level: 'mine' })
  log.close()

  expect(readdirSync(folder)).toEqual(['app-2026-03-01.log', 'app-2026-03-02.log', 'auth-2026-03-02.log'])
  expect(JSON.parse(readFileSync(join(folder, 'auth-2026-03-02.log'), 'utf8'))).toMatchObject({
    level: 'warn',
    time: '2026-03-02T00:00:01.000Z',
    channel: 'auth',
    message: '100%s\nforged',
    context: { level: 'mine' },
  })
  expect(() => log.channel('../x')).toThrow('cannot name a log channel')
})

test('pruning removes old logs and dumps, and nothing else', async () => {
  const day = (ago) => new Date(Date.now() - ago * 86_400_000)
  const [kept, old] = [1, 2].map((ago) => `app-${day(ago).toISOString().slice(0, 10)}.log`)
  const folder = makeFolder({
    [kept]: '',
    [old]: 'abc',
    'notes.log': '',
    'dumps/new.json': '',
    'dumps/old.json': 'de',
  })
  utimesSync(join(folder, 'dumps/old.json'), day(2), day(2))
  expect(await new Log({ folder, days: 2 }).prune()).toEqual({ files: 2, bytes: 5 })
  expect(readdirSync(folder, { recursive: true })).toEqual([
    kept,
    'dumps',
    'notes.log',
    'package.json',
    'dumps/new.json',
  ])
})

test('levels apply overall and by channel', async () => {
  const app = await bootApp({
    env: { LOG_LEVEL: 'warn' },
    config: { logging: { channels: { sql: { level: 'debug' } } } },
  })
  app.log.info('dropped')
  app.log.error('kept')
  app.log.channel('sql').debug('kept')
  expect([...logLines(app), ...logLines(app, 'sql')].map(({ message }) => message)).toEqual(['kept', 'kept'])
})

test('LOG_DRIVER=stdout writes JSON there and no file', async () => {
  const app = await bootApp({ env: { LOG_DRIVER: 'stdout' } })
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true)
  app.log.info('hello')
  expect([JSON.parse(String(write.mock.calls[0][0])).message, logLines(app)]).toEqual(['hello', []])
})

test('a folder that cannot be written loses no line', () => {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  new Log({ folder: join(makeFolder(), 'package.json', 'logs') }).error('kept')
  expect(write.mock.calls.flat().join('')).toMatch(/Cannot write to[^]*"kept"/)
})

test('messages and context are redacted, with extra keys by setting', async () => {
  const app = await bootApp({ env: { LOG_REDACT: 'iban', CONFIG_PAY_SECRET: 'live-secret-value' } })
  app.log.info('sent live-secret-value', { user: { password: 'hunter2', IBAN: 'UA1', name: 'kept' } })
  expect(logLines(app)).toMatchObject([
    {
      message: 'sent [REDACTED]',
      context: { user: { password: '[REDACTED]', IBAN: '[REDACTED]', name: 'kept' } },
    },
  ])
})

describe('Redactor', () => {
  const redactor = new Redactor()

  test.each([
    'redis://:hunter2@host:6379',
    'postgres://me:p@hunter2@host/db',
    'GET /reset?a=1&token=hunter2&b=2',
    'see url=https://example.com/?api_key=hunter2',
    '{"client_secret": "a \\" hunter2"}',
    "{ password: 'hunter2' }",
    "{password:'hunter2'}",
    'Authorization: Bearer hunter2hunter2',
  ])('masks %s', (text) => {
    expect(redactor.text(text)).not.toContain('hunter2')
  })

  test('leaves ordinary text, and text it has masked, alone', () => {
    const text = 'password: This field is required. See https://example.com:8080/a?page=2 token=[REDACTED]'
    expect(redactor.text(text)).toBe(text)
  })

  test('copies what JSON cannot hold, and drops what drivers hang on errors', () => {
    const value: any = { big: 1n, bytes: Buffer.alloc(3), map: new Map([['apiKey', 'x']]) }
    value.self = value
    value.error = Object.assign(new Error('failed'), { sql: 'hunter2' })
    const copy = JSON.stringify(redactor.value(value))
    expect(JSON.parse(copy)).toMatchObject({
      big: '1',
      bytes: '[3 bytes]',
      map: { apiKey: '[REDACTED]' },
      self: '[Circular]',
      error: { message: 'failed' },
    })
    expect(copy).not.toContain('hunter2')
  })
})

test.each([
  ['{"url":"https://a.test/?token=abc123&page=2"}', '{"url":"https://a.test/?token=[REDACTED]&page=2"}'],
  [`detail='sent password=hunter2 twice'`, `detail='sent password=[REDACTED] twice'`],
  [
    String.raw`{"body":"{\"password\":\"hun ter2\",\"a\":1}"}`,
    String.raw`{"body":"{\"password\":[REDACTED],\"a\":1}"}`,
  ],
])('a secret inside the value of a harmless name is masked: %s', (text, masked) => {
  expect(new Redactor().text(text)).toBe(masked)
})

test('context that cannot be read, or has a field named emit, still gives a line', async () => {
  const app = await bootApp()
  app.log.info('kept', { emit: true, odd: { toJSON: () => JSON.parse('{') } })
  expect(logLines(app)).toMatchObject([{ message: 'kept', context: { emit: true, odd: '[Unreadable]' } }])
})

test('unwritable storage gives a command one sentence, with no log line before it', async () => {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const app = newApp({ env: { STORAGE_PATH: 'package.json/storage' } })
  await app.boot().catch((error) => app.errors.handleCommand(error))
  expect(write.mock.calls.flat().join('')).toMatch(/^Cannot write to .*set STORAGE_PATH to one\.\n$/)
})
