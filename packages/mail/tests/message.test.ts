import { join } from 'node:path'
import { I18nPlugin } from '@atomicjs/i18n'
import { MailError } from '@atomicjs/mail'
import { ThemePlugin } from '@atomicjs/theme'
import { makeFolder } from '../../../tests/support/folder.ts'
import { bootMail, HELLO } from './boot.ts'
import { startSmtp } from './smtp-server.ts'

async function sent(message: object, env = {}, options = {}) {
  const smtp = await startSmtp()
  const app = await bootMail({ ...smtp.env, ...env }, options)
  const result = await app.mail.send(message as any)
  expect(smtp.received).toHaveLength(1)
  return { ...smtp.received[0], result }
}

describe('what an SMTP server receives', () => {
  test('HTML goes out as multipart/alternative, with a text part whose links are whole', async () => {
    const link = `https://example.test/reset?token=${'a'.repeat(120)}&x=1`
    const html = `<title>No</title><style>p{}</style><h1>Tom &amp; Jerry</h1><p><a href="${link.replace('&', '&amp;')}">Reset</a></p>
      <p data-html-only>Hidden</p><table><tr><td>Tea</td><td>2</td></tr><tr><td>Jam</td><td><img alt="one" src="x"></td></tr></table>`
    const { raw, parsed, result } = await sent({ ...HELLO, text: undefined, html })
    expect(raw).toContain('Content-Type: multipart/alternative')
    expect(parsed.text.trim()).toBe(`Tom & Jerry\n\nReset <${link}>\n\nTea 2\nJam one`)
    expect(parsed.html.trim()).toBe(html)
    expect(result).toEqual({ messageId: parsed.messageId, accepted: ['ada@example.test'], rejected: [] })
  })

  test('HTML of any depth is sent, with its upper levels in the text part', async () => {
    const html = `<p>Top</p>${'<div>'.repeat(20_000)}Deep`
    expect((await sent({ ...HELLO, text: undefined, html })).parsed.text).toMatch(/^Top\s+\.\.\.\s*$/)
  })

  test('cc and reply-to are headers, and bcc is in the envelope alone', async () => {
    const { raw, parsed, recipients } = await sent({
      ...HELLO,
      cc: ['"Bob B." <bob@example.test>', 'ada@example.test'],
      bcc: 'hidden@example.test',
      replyTo: { name: 'Help', address: 'help@example.test' },
      headers: { 'List-Unsubscribe': '<https://example.test/stop>' },
    })
    expect(recipients).toEqual(['ada@example.test', 'bob@example.test', 'hidden@example.test'])
    expect(parsed.cc[0]).toEqual({ name: 'Bob B.', address: 'bob@example.test' })
    expect(parsed.replyTo).toEqual([{ name: 'Help', address: 'help@example.test' }])
    expect(raw).toContain('List-Unsubscribe: <https://example.test/stop>')
    expect(raw).not.toContain('hidden@')
  })

  test('names, subjects, domains and file names in any script survive as 7-bit mail', async () => {
    const { raw, parsed } = await sent({
      to: { name: 'Леся Українка, 詩人', address: 'lesia@пошта.test' },
      subject: 'Привіт 👋',
      text: 'Ґанок\n.\nend',
      attachments: [{ filename: 'звіт.txt', content: 'x' }],
    })
    expect(raw).toMatch(/^\p{ASCII}*$/u)
    expect(parsed.to).toEqual([{ name: 'Леся Українка, 詩人', address: 'lesia@xn--80a1acn3a.test' }])
    expect([parsed.subject, parsed.text.trim(), parsed.attachments[0].filename]).toEqual([
      'Привіт 👋',
      'Ґанок\n.\nend',
      'звіт.txt',
    ])
  })

  test('attachments keep their bytes, and one with a cid is inline', async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
    const path = join(makeFolder({ 'bill.pdf': bytes }), 'bill.pdf')
    const attachments = [{ path }, { filename: 'logo.png', content: new Uint8Array(bytes), cid: 'logo' }]
    const { raw, parsed } = await sent({ ...HELLO, html: '<img src="cid:logo">', attachments })
    expect(raw).toContain('multipart/related')
    expect(parsed.attachments).toMatchObject([
      { filename: 'logo.png', mimeType: 'image/png', disposition: 'inline', contentId: '<logo>' },
      { filename: 'bill.pdf', mimeType: 'application/pdf', disposition: 'attachment' },
    ])
    for (const file of parsed.attachments) expect(Buffer.from(file.content)).toEqual(bytes)
  })

  test.each([
    'x\r\nBcc: extra@example.test',
    'x\n\n<h1>body</h1>',
    'x", extra@example.test, "y',
    'x <extra@example.test>',
    '=?utf-8?B?SGk=?=',
  ])('%j stays text in a name, a subject and a file name', async (text) => {
    const { parsed, recipients } = await sent({
      ...HELLO,
      to: { name: text, address: 'ada@example.test' },
      subject: text,
      attachments: [{ filename: text, content: 'x' }],
    })
    const flat = text.replace(/[\r\n]+/, ' ').replace('=?utf', '= ?utf')
    expect(recipients).toEqual(['ada@example.test'])
    expect([parsed.subject, parsed.to, parsed.bcc]).toEqual([
      flat,
      [{ name: flat, address: 'ada@example.test' }],
      undefined,
    ])
    expect([parsed.text.trim(), parsed.attachments.length]).toEqual([HELLO.text, 1])
  })

  test.each([
    [{}, 'Atomic', 'no-reply@localhost'],
    [{ DOMAIN: 'https://www.shop.test', APP_NAME: 'Shop' }, 'Shop', 'no-reply@shop.test'],
    [{ MAIL_FROM_ADDRESS: 'hi@shop.test', MAIL_FROM_NAME: 'Team' }, 'Team', 'hi@shop.test'],
  ])('the sender under %j', async (env, name, address) => {
    const { parsed, sender } = await sent(HELLO, env)
    expect([parsed.from, sender]).toEqual([{ name, address }, address])
  })
})

describe('templates', () => {
  const files = {
    'themes/default/theme.json': '{}',
    'themes/default/mail/hi.atom.eta': `<p><%= t('Hi {name}', { name }) %> <a href="<%= url('/go') %>">go</a></p>`,
    'themes/default/mail/both.atom.eta': '<p><%= name %></p>',
    'themes/default/mail/both.text.atom.eta': 'Plain <%= name %>',
    'themes/default/locales/uk.json': '{"Hi {name}":"Привіт, {name}"}',
    'config/i18n.js': `export default { languages: ['en', 'uk'] }`,
  }
  const options = { files, plugins: [ThemePlugin, I18nPlugin] }
  const message = {
    to: HELLO.to,
    subject: (t: any) => t('Hi {name}', { name: 'Ada' }),
    data: { name: '<Ada>' },
  }

  test("subject and body are in the recipient's language, with absolute links and escaped data", async () => {
    const { parsed } = await sent(
      { ...message, template: 'mail/hi', lang: 'uk' },
      { DOMAIN: 'https://a.test' },
      options,
    )
    expect(parsed.subject).toBe('Привіт, Ada')
    expect(parsed.html).toContain('Привіт, &lt;Ada&gt;')
    expect(parsed.text.trim()).toBe('Привіт, <Ada> go <https://a.test/uk/go>')
  })

  test('a .text template replaces the automatic text part', async () => {
    const { parsed } = await sent({ ...message, template: 'mail/both' }, {}, options)
    expect([parsed.subject, parsed.text.trim()]).toEqual(['Hi Ada', 'Plain <Ada>'])
  })
})

describe('a bad message is refused, and nothing is kept', () => {
  test.each<[object, RegExp]>([
    [{ to: undefined }, /no recipient/],
    [{ to: null }, /"to" needs an address/],
    [{ to: 'ada' }, /"to" needs an address.*"ada"/],
    [{ to: 'a@example.test, b@example.test' }, /several addresses as a list/],
    [{ to: 'a@example.test, B <b@example.test>' }, /several addresses as a list/],
    [{ cc: 'a@example.test\r\nBcc: b@example.test' }, /"cc" needs an address/],
    [{ from: { address: 'a@example.test>\r\nRCPT TO:<b@example.test' } }, /"from" needs an address/],
    [{ replyTo: `${'a'.repeat(300)}@example.test` }, /"replyTo" needs an address/],
    [{ bcc: Array(100).fill('a@example.test') }, /up to 100 recipients, not 101/],
    [{ subject: undefined }, /"subject" must be text/],
    [{ subject: 'x'.repeat(901) }, /over 900 characters/],
    [{ text: undefined }, /no body/],
    [{ text: { path: 'package.json' } }, /"text" must be text/],
    [{ text: 'x'.repeat(1001) }, /over 1000 bytes.*MAIL_MAX_SIZE/],
    [{ template: 'mail/x' }, /List ThemePlugin/],
    [{ template: 'mail/x', html: 'x' }, /Keep one/],
    [{ headers: { 'X-A': 'a\r\nBcc: b@example.test' } }, /line break/],
    [{ headers: { 'X-A: b\r\nBcc': 'c' } }, /cannot name a mail header/],
    [{ headers: { BCC: 'b@example.test' } }, /own fields/],
    [{ attachments: [{ filename: 'a' }] }, /either "content"/],
    [{ attachments: [{ content: 'a' }] }, /"filename"/],
    [{ attachments: [{ path: 'no-such-file.pdf' }] }, /no-such-file.pdf \(ENOENT\)/],
    [{ attachments: [{ path: '.' }] }, /is not a file/],
    [{ attachments: [{ path: new URL(import.meta.url) }] }, /over 1000 bytes/],
    [{ attachments: [{ filename: 'a', content: 'a', contentType: 'a/b\r\nX: y' }] }, /not a content type/],
    [{ attachments: [{ filename: 'a', content: 'a', cid: 'a>\r\nX: y' }] }, /cannot be a cid/],
  ])('%j', async (change, expected) => {
    const app = await bootMail({ MAIL_MAX_SIZE: '1000' })
    const error = await app.mail.send({ ...HELLO, ...change }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(MailError)
    expect(error.message).toMatch(expected)
    expect(await app.mail.outbox.list()).toEqual([])
  })
})

test('an interceptor gets sent and queued mail in place of the transport, until it is removed', async () => {
  const app = await bootMail()
  const seen: unknown[] = []
  const restore = app.mail.intercept((mail, how) => seen.push([mail.subject, mail.links, how]))
  await app.mail.send({ ...HELLO, text: 'See https://a.test/x.' })
  await app.mail.queue(
    { ...HELLO, html: '<a href="https://a.test/?a=1&amp;b=2">x</a><a href="#top">y</a>' },
    { delay: 5 },
  )
  restore()
  await app.mail.send({ ...HELLO, subject: 'Real' })
  expect(seen).toEqual([
    ['Hello', ['https://a.test/x'], { queued: false }],
    ['Hello', ['https://a.test/?a=1&b=2'], { queued: true, delay: 5 }],
  ])
  expect(await app.mail.outbox.list()).toMatchObject([{ subject: 'Real' }])
})
