import { randomBytes } from 'node:crypto'
import type { App } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { I18nPlugin } from '@atomicjs/i18n'
import { QueuePlugin } from '@atomicjs/queue'
import { ThemePlugin } from '@atomicjs/theme'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeOn } from '../../../tests/support/servers.ts'
import { bootMail, HELLO, runCommand } from './boot.ts'
import { reply, startSmtp } from './smtp-server.ts'

async function bootQueued(env: object, { plugins = [], ...options }: any = {}) {
  const settings = { MAIL_RETRY_AFTER: '0,0', ...env }
  const app = await bootMail(settings, { ...options, plugins: [DatabasePlugin, QueuePlugin, ...plugins] })
  await app.migrator.migrate()
  return app
}

/** Works until every job has ended, and resolves to the jobs. */
async function finish(app: App) {
  for (;;) {
    await app.queue.drain()
    const { jobs } = await app.queue.list()
    if (jobs.every(({ state }) => state === 'completed' || state === 'failed')) return jobs
  }
}

/** Answers each address with its replies in turn, and then accepts it. */
function answering(replies: Record<string, number[]>) {
  const onRcptTo = ({ address }: any, _session: any, done: any) => {
    const code = replies[address]?.shift()
    done(code && reply(code, 'Not now'))
  }
  return startSmtp({ onRcptTo })
}

function retries(envOf: () => Promise<object>) {
  test.each([
    ['a temporary failure is retried', [451, 421], 'completed', 3, 1],
    ['a permanent one is not', [550], 'failed', 1, 0],
    ['retries end', [451, 451, 451], 'failed', 3, 0],
  ])('%s', async (_name, replies, state, attempt, delivered) => {
    const smtp = await answering({ [HELLO.to]: [...replies] })
    const app = await bootQueued({ ...smtp.env, ...(await envOf()) })
    const id = await app.mail.queue(HELLO)
    expect(await finish(app)).toMatchObject([{ id, state, attempt }])
    expect(smtp.received).toHaveLength(delivered)
  })

  test('only a deferred recipient is tried again, with the same message', async () => {
    const smtp = await answering({ 'busy@a.test': [451], 'gone@a.test': [550] })
    const app = await bootQueued({ ...smtp.env, ...(await envOf()) })
    await app.mail.queue({ ...HELLO, cc: ['busy@a.test', 'gone@a.test'] }, { queue: 'slow' })
    expect(await finish(app)).toMatchObject([{ queue: 'slow' }, { queue: 'slow' }])
    expect(smtp.received.map(({ recipients }) => recipients)).toEqual([[HELLO.to], ['busy@a.test']])
    expect(smtp.received[1].parsed.headers).toEqual(smtp.received[0].parsed.headers)
  })
}

describe('on the database', () => {
  retries(async () => ({}))
})
describeOn('redis', 'on Redis', ({ fresh }) =>
  retries(async () => ({ ...(await fresh()), QUEUE_DRIVER: 'redis' })),
)

test('mail queued while the server is down arrives when it is back', async () => {
  const down = await startSmtp()
  await down.stop()
  const app = await bootQueued(down.env)
  let smtp: any
  app.events.once('job.retrying', async () => (smtp = await startSmtp({ port: down.port })))
  await app.mail.queue(HELLO)
  const [job] = await finish(app)
  expect(JSON.stringify(job!.errors)).toContain('ECONNREFUSED')
  expect(smtp.received).toHaveLength(1)
})

test("a worker with no templates sends it in the recipient's language, and nothing readable holds its contents", async () => {
  const smtp = await answering({ [HELLO.to]: [451] })
  const env = { ...smtp.env, STORAGE_PATH: makeFolder(), LOG_LEVEL: 'debug' }
  const files = {
    'themes/default/theme.json': '{}',
    'themes/default/mail/reset.atom.eta': `<a href="<%= link %>"><%= t('Reset') %></a>`,
    'themes/default/locales/uk.json': '{"Reset":"Скинути"}',
    'config/i18n.js': `export default { languages: ['en', 'uk'] }`,
  }
  const web = await bootQueued(env, { files, plugins: [ThemePlugin, I18nPlugin] })
  const content = randomBytes(600_000)
  await web.mail.queue({
    to: HELLO.to,
    subject: 'Code four-two-four-two',
    template: 'mail/reset',
    lang: 'uk',
    data: { link: 'https://a.test/t0p-s3cret' },
    attachments: [{ filename: 'a.bin', content }],
  })
  expect(smtp.received).toEqual([])
  const worker = await bootQueued(env)
  const jobs = await finish(worker)

  const [{ parsed }] = smtp.received
  expect(parsed.text.trim()).toBe('Скинути <https://a.test/t0p-s3cret>')
  expect(content.equals(Buffer.from(parsed.attachments[0].content))).toBe(true)
  expect(jobs[0]!.data).toEqual({ version: 1, template: 'mail/reset', sealed: expect.any(String) })
  const readable = JSON.stringify([
    jobs,
    ...['app', 'mail', 'queue'].map((channel) => logLines(worker, channel)),
  ])
  expect(readable).toContain('Mail sent')
  expect(readable).not.toMatch(/t0p-s3cret|four-two|Скинути/)
})

test('a rollback takes the mail with it, and a delay holds it back', async () => {
  const app = await bootQueued({})
  const undone = app.transaction(async () => {
    await app.mail.queue(HELLO)
    throw new Error('Undo')
  })
  await expect(undone).rejects.toThrow('Undo')
  await app.mail.queue(HELLO, { delay: 600 })
  await app.queue.drain()
  expect((await app.queue.list()).jobs).toMatchObject([{ state: 'pending' }])
  expect(await app.mail.outbox.list()).toEqual([])
})

test('mail too large for the queue is refused with the setting to raise', async () => {
  const app = await bootQueued({})
  const attachments = [{ filename: 'a.bin', content: randomBytes(900_000) }]
  await expect(app.mail.queue({ ...HELLO, attachments })).rejects.toThrow('QUEUE_MAX_PAYLOAD')
})

test('mail/test --queue goes through a worker', async () => {
  const app = await bootQueued({})
  expect((await runCommand(app, 'mail/test', { to: HELLO.to }, { queue: true })).output).toContain(
    'Queued as job',
  )
  await finish(app)
  expect(await app.mail.outbox.list()).toMatchObject([{ subject: 'Test mail from Atomic' }])
})

test('an interceptor, like the queue, gets only the mail of a transaction that commits', async () => {
  const app = await bootQueued({})
  const subjects: string[] = []
  app.mail.intercept(({ subject }) => subjects.push(subject))
  const queueing = (subject: string) => app.mail.queue({ ...HELLO, subject })
  const undone = app.transaction(() => queueing('Undone').then(() => Promise.reject(new Error('undo'))))
  await expect(undone).rejects.toThrow('undo')
  await app.transaction(() => queueing('Committed'))
  expect(subjects).toEqual(['Committed'])
})
