import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Mailer, SmtpTransport } from '@atomicjs/mail'
import { dkimVerify } from 'mailauth/lib/dkim/verify.js'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { connectionOptions } from '../src/transports/smtp-transport.ts'
import { bootMail, HELLO, rsaKey, runCommand } from './boot.ts'
import { reply, startSmtp } from './smtp-server.ts'

async function failure(server: object, env = {}, message = {}) {
  const smtp = await startSmtp(server)
  const app = await bootMail({ ...smtp.env, ...env })
  const error = await app.mail.send({ ...HELLO, ...message }).catch((thrown) => thrown)
  expect(smtp.received).toEqual([])
  return error
}

const onRcptTo = ({ address }: any, _session: any, done: any) =>
  done({ gone: reply(550, 'No such user'), busy: reply(451, 'Greylisted') }[address.split('@')[0] as 'gone'])
const onAuth = ({ username, password }: any, _session: any, done: any) =>
  password === 'right-password' ? done(null, { user: username }) : done(reply(535, 'Bad credentials'))

test('the classes work with no application', async () => {
  const { port, received } = await startSmtp()
  await new Mailer({
    from: 'Shop <hi@shop.test>',
    transport: new SmtpTransport({ host: '127.0.0.1', port }),
  }).send(HELLO)
  expect(received).toMatchObject([{ sender: 'hi@shop.test', recipients: [HELLO.to] }])
})

describe('failures', () => {
  test.each<[string, object, object, boolean, RegExp]>([
    ['an unknown recipient', { onRcptTo }, { to: 'gone@a.test' }, true, /gone@a.test \(550 No such user\)/],
    ['greylisting', { onRcptTo }, { to: 'busy@a.test' }, false, /451 Greylisted/],
    ['one of each', { onRcptTo }, { to: ['busy@a.test', 'gone@a.test'] }, false, /busy@.*gone@/],
    ['a busy server', { onConnect: (_: any, done: any) => done(reply(421, 'Busy')) }, {}, false, /421 Busy/],
    [
      'a refused sender',
      { onMailFrom: (_a: any, _s: any, done: any) => done(reply(553, 'Not yours')) },
      {},
      true,
      /MAIL_FROM_ADDRESS/,
    ],
    [
      'refused content',
      {
        onData: (stream: any, _: any, done: any) => stream.resume().on('end', () => done(reply(554, 'Spam'))),
      },
      {},
      true,
      /554 Spam/,
    ],
    ['no sign-in', { authOptional: false, onAuth }, {}, true, /MAIL_USERNAME/],
  ])('%s', async (_name, server, message, permanent, expected) => {
    expect(await failure(server, {}, message)).toMatchObject({
      permanent,
      message: expect.stringMatching(expected),
    })
  })

  test('a silent server times out, and may be tried again', async () => {
    const error = await failure({ onConnect() {} }, { MAIL_TIMEOUT: '0.2' })
    expect(error).toMatchObject({
      permanent: false,
      message: expect.stringMatching(/did not answer.*MAIL_HOST/),
    })
  })

  test('a wrong password is named as the cause and never repeated', async () => {
    const error = await failure({ onAuth }, { MAIL_USERNAME: 'shop', MAIL_PASSWORD: 'wrong-password' })
    expect(error).toMatchObject({
      permanent: true,
      responseCode: 535,
      message: expect.stringContaining('MAIL_PASSWORD'),
    })
    expect(error.stack).not.toContain('wrong-password')
  })

  test('a partial delivery resolves, and names who was left out', async () => {
    const app = await bootMail((await startSmtp({ onRcptTo })).env)
    const result = await app.mail.send({ ...HELLO, cc: ['gone@a.test', 'busy@a.test'] })
    expect(result.accepted).toEqual([HELLO.to])
    expect(result.rejected).toMatchObject([
      { address: 'gone@a.test', permanent: true },
      { address: 'busy@a.test', permanent: false },
    ])
    expect(logLines(app, 'mail').at(-1)).toMatchObject({
      level: 'warn',
      message: expect.stringContaining('gone@'),
    })
  })

  test('a failing mail.sent listener does not fail the send', async () => {
    const app = await bootMail((await startSmtp()).env)
    app.events.on('mail.sent', ({ accepted }) => Promise.reject(new Error(`Heard of ${accepted[0]}`)))
    await app.mail.send(HELLO)
    expect(JSON.stringify(logLines(app))).toContain(`Heard of ${HELLO.to}`)
  })
})

describe('encryption', () => {
  const folder = makeFolder()
  const MAIL_CA_FILE = join(folder, 'cert.pem')
  let certificate: object
  beforeAll(() => {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem'
    const names = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1']
    execFileSync('openssl', [...request.split(' '), ...names], { cwd: folder, stdio: 'ignore' })
    certificate = { key: readFileSync(join(folder, 'key.pem')), cert: readFileSync(MAIL_CA_FILE) }
  })

  test.each([
    ['starttls', false],
    ['tls', true],
  ])('%s signs in over a verified connection', async (MAIL_ENCRYPTION, secure) => {
    const smtp = await startSmtp({ ...certificate, secure, onAuth })
    const account = { MAIL_USERNAME: 'shop', MAIL_PASSWORD: 'right-password' }
    await (await bootMail({ ...smtp.env, ...account, MAIL_ENCRYPTION, MAIL_CA_FILE })).mail.send(HELLO)
    expect(smtp.received).toMatchObject([{ secure: true, user: 'shop' }])
  })

  test('an untrusted certificate, or no STARTTLS, gets no mail', async () => {
    const env = { MAIL_ENCRYPTION: 'starttls' }
    expect((await failure(certificate, env)).message).toMatch(/cannot be trusted.*MAIL_CA_FILE/)
    expect((await failure({ disabledCommands: ['STARTTLS'] }, env)).message).toMatch(/could not start TLS/)
  })

  test('none stays in the clear', async () => {
    const smtp = await startSmtp()
    await (await bootMail({ ...smtp.env, MAIL_ENCRYPTION: 'none' })).mail.send(HELLO)
    expect(smtp.received).toMatchObject([{ secure: false }])
  })

  test('auto insists on verified TLS for any other machine', () => {
    const strict = { requireTLS: true, tls: { rejectUnauthorized: true } }
    expect(connectionOptions({ host: '127.0.0.1.example.test' })).toMatchObject({
      ...strict,
      port: 587,
      secure: false,
    })
    expect(connectionOptions({ host: 'smtp.example.test', port: 465 })).toMatchObject({
      ...strict,
      secure: true,
    })
  })
})

describe('DKIM', () => {
  const key = rsaKey(2048)
  const settings = { MAIL_FROM_ADDRESS: 'hi@shop.test', MAIL_DKIM_SELECTOR: 'mail' }

  test.each([
    ['a file', 'dkim.pem'],
    ['one line', key.pem.replaceAll('\n', '\\n')],
  ])(
    'a key given as %s signs mail that an independent verifier passes',
    async (_name, MAIL_DKIM_PRIVATE_KEY) => {
      const smtp = await startSmtp()
      const app = await bootMail(
        { ...smtp.env, ...settings, MAIL_DKIM_PRIVATE_KEY },
        { files: { 'dkim.pem': key.pem } },
      )
      await app.mail.send({ ...HELLO, subject: 'Привіт', html: '<p>Hi</p>' })
      const resolver = async (name: string) =>
        name === 'mail._domainkey.shop.test' ? [[`v=DKIM1; p=${key.published}`]] : []
      const verdict = async (raw: string) => (await dkimVerify(raw, { resolver })).results[0].status.result
      expect(await verdict(smtp.received[0].raw)).toBe('pass')
      expect(await verdict(smtp.received[0].raw.replace('<p>Hi', '<p>Ho'))).not.toBe('pass')
    },
  )

  test.each([
    [{ ...settings, MAIL_DKIM_PRIVATE_KEY: 'missing.pem' }, /MAIL_DKIM_PRIVATE_KEY names \(ENOENT\)/],
    [{ ...settings, MAIL_DKIM_PRIVATE_KEY: '-----BEGIN nonsense' }, /not an unencrypted RSA key/],
    [{ MAIL_DKIM_PRIVATE_KEY: 'dkim.pem' }, /MAIL_DKIM_SELECTOR must be too/],
    [{ MAIL_USERNAME: 'shop' }, /MAIL_PASSWORD must be too/],
    [{ MAIL_FROM_ADDRESS: 'Shop' }, /MAIL_FROM_ADDRESS/],
    [{ MAIL_RETRY_AFTER: '5,soon' }, /MAIL_RETRY_AFTER/],
  ])('%j stops the boot', async (env, expected) => {
    await expect(bootMail({ MAIL_DRIVER: 'smtp', ...env })).rejects.toThrow(expected)
  })
})

test('mail/test sends, and fails with the cause once the server has gone', async () => {
  const smtp = await startSmtp()
  const app = await bootMail(smtp.env)
  expect((await runCommand(app, 'mail/test', { to: HELLO.to })).output).toContain('accepted the message')
  expect(smtp.received[0].parsed.subject).toBe('Test mail from Atomic')
  await smtp.stop()
  expect((await runCommand(app, 'mail/test', { to: HELLO.to })).error?.message).toMatch(
    /ECONNREFUSED.*MAIL_HOST/,
  )
})

test('production with no DOMAIN warns that links will lead nowhere', async () => {
  const app = await bootMail({ ...(await startSmtp()).env, APP_ENV: 'production', LOG_DRIVER: 'file' })
  await app.mail.send(HELLO)
  expect(logLines(app)).toMatchObject([
    { level: 'warn', message: expect.stringContaining('DOMAIN is not set') },
  ])
})
