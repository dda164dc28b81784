import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { jest } from '@jest/globals'
import PostalMime from 'postal-mime'
import { logLines } from '../../../tests/support/app.ts'
import { bootMail, HELLO, runCommand } from './boot.ts'

const SECRET = { ...HELLO, subject: 'Code 424242', text: 'Open https://a.test/reset/t0ps3cret' }

afterEach(() => jest.restoreAllMocks())

test('the log driver keeps a message as JSON, a page and an .eml file', async () => {
  const app = await bootMail()
  await app.mail.send({ ...SECRET, attachments: [{ filename: 'a.txt', content: 'abc' }] })
  const [kept] = await app.mail.outbox.list()
  expect(kept).toMatchObject({
    to: [{ name: '', address: HELLO.to }],
    links: ['https://a.test/reset/t0ps3cret'],
    attachments: [{ filename: 'a.txt', contentType: 'text/plain', size: 3 }],
  })
  expect(await app.mail.outbox.read(kept!.id)).toEqual(kept)
  expect(readFileSync(new URL(kept!.preview), 'utf8')).toContain('<a href="https://a.test/reset/t0ps3cret"')
  const eml = await PostalMime.parse(readFileSync(join(app.paths.storage, 'mail', `${kept!.id}.eml`)))
  expect([eml.subject, eml.attachments.length]).toEqual(['Code 424242', 1])
})

test('only the newest stay, in the order they were sent', async () => {
  const app = await bootMail({ MAIL_KEEP: '3' })
  for (const subject of 'abcde') await app.mail.send({ ...HELLO, subject })
  expect((await app.mail.outbox.list()).map(({ subject }) => subject)).toEqual(['e', 'd', 'c'])
  expect(await app.mail.outbox.list({ limit: 1 })).toHaveLength(1)
  await Promise.all(Array.from({ length: 20 }, () => app.mail.send(HELLO)))
  expect(readdirSync(app.mail.outbox.folder)).toHaveLength(9)
  await app.mail.outbox.clear()
  expect(readdirSync(app.mail.outbox.folder)).toEqual([])
})

test('an id cannot name another file', async () => {
  const app = await bootMail()
  expect(await app.mail.outbox.read('../../package')).toBeUndefined()
})

test('the terminal and the log say where a message is, and not what it says', async () => {
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const app = await bootMail({ APP_ENV: 'development' })
  await app.mail.send(SECRET)
  const [{ preview }] = (await app.mail.outbox.list()) as any
  expect(stderr.mock.calls).toEqual([[`Mail to ${HELLO.to}: ${preview}\n`]])
  expect(logLines(app, 'mail')).toMatchObject([{ context: { preview } }])
  expect(JSON.stringify(logLines(app, 'mail'))).not.toMatch(/424242|t0ps3cret/)
})

test('production warns that nothing was delivered', async () => {
  const app = await bootMail({ APP_ENV: 'production', LOG_DRIVER: 'file' })
  await app.mail.send(HELLO)
  expect(logLines(app, 'mail')).toMatchObject([
    { level: 'warn', message: expect.stringContaining('MAIL_DRIVER=smtp') },
  ])
})

test('with no queue plugin, queue() sends at once and refuses a delay', async () => {
  const app = await bootMail()
  await app.mail.queue(HELLO)
  await expect(app.mail.queue(HELLO, { delay: 60 })).rejects.toThrow(/List QueuePlugin/)
  expect(await app.mail.outbox.list()).toHaveLength(1)
})

test('mail/list and mail/show', async () => {
  const app = await bootMail()
  expect((await runCommand(app, 'mail/list')).output).toContain('No mail has been kept')
  await app.mail.send(HELLO)
  await app.mail.send(SECRET)
  const listed = JSON.parse((await runCommand(app, 'mail/list', {}, { json: true })).output)
  expect(listed).toMatchObject([{ subject: 'Code 424242' }, { subject: 'Hello' }])
  expect((await runCommand(app, 'mail/show')).output).toContain('https://a.test/reset/t0ps3cret')
  expect((await runCommand(app, 'mail/show', { id: listed[1].id })).output).toContain('Hello, Ada.')
  expect((await runCommand(app, 'mail/show', { id: 'nope' })).error?.message).toContain('mail/list')
})
