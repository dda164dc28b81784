import { randomBytes } from 'node:crypto'
import { checkDomain } from '@atomicjs/mail'
import { bootMail, rsaKey, runCommand } from './boot.ts'
import { startDns, type Zone } from './dns-server.ts'

const key = rsaKey(2048)
const DKIM = 'mail._domainkey.shop.test'
const DMARC = '_dmarc.shop.test'
const RUA = 'rua=mailto:d@shop.test'
const GOOD: Zone = {
  'shop.test': ['site-verification=abc', 'v=spf1 ip4:192.0.2.0/24 ip6:2001:db8::/32 include:relay.test -all'],
  'relay.test': 'v=spf1 a:host.test/24 mx:host.test ~all',
  'host.test': { A: ['192.0.2.1'], MX: ['host.test'] },
  [DKIM]: `v=DKIM1; k=rsa; p=${key.published}`,
  [DMARC]: `v=DMARC1; p=reject; ${RUA}`,
}

async function check(changes: Zone, options = {}, domain = 'shop.test') {
  return checkDomain(domain, { dns: [await startDns({ ...GOOD, ...changes })], ...options })
}

type Case = [record: string | string[], status: string, score: number, advice: RegExp]

function cases(kind: 'spf' | 'dkim' | 'dmarc', name: string, table: Case[], zone: Zone = {}) {
  test.each(table)(`${kind} case %#: %s`, async (record, status, score, advice) => {
    const report = await check({ ...zone, [name]: record })
    expect(report[kind]).toMatchObject({ status, score })
    expect(report[kind].advice.join(' ')).toMatch(advice)
    expect(report.score).toBe(100 - report[kind].outOf + score)
  })
}

test('sound records score 100, and a domain with none scores 0', async () => {
  expect(await check({}, {}, 'Shop.Test.')).toMatchObject({ domain: 'shop.test', score: 100 })
  const none = { status: 'missing' }
  expect(await check({}, {}, 'other.test')).toMatchObject({ score: 0, spf: none, dkim: none, dmarc: none })
})

cases(
  'spf',
  'shop.test',
  [
    ['v=spf1 ~all', 'weak', 30, /-all/],
    ['v=spf1 ?all', 'weak', 15, /unlisted/],
    ['v=spf1 ip4:192.0.2.1', 'weak', 15, /unlisted/],
    ['v=spf1 all', 'weak', 0, /anyone/],
    ['v=spf1 ip4:0.0.0.0/0 -all', 'weak', 0, /anyone/],
    ['v=spf1 include:open.test -all', 'weak', 0, /anyone/],
    ['v=spf1 ptr -all', 'weak', 30, /ptr/],
    ['v=spf1 -all include:gone.test', 'weak', 30, /last term/],
    ['v=spf1 redirect=relay.test', 'weak', 30, /~all/],
    ['V=SPF1 exists:%{i}.x.test exp=why.test -ALL', 'good', 35, /^$/],
    [`v=spf1 ${'a:host.test '.repeat(7)}include:relay.test -all`, 'good', 35, /^$/],
    [`v=spf1 ${'a:host.test '.repeat(8)}include:relay.test -all`, 'invalid', 0, /over 10 DNS lookups/],
    ['v=spf1 include:shop.test -all', 'invalid', 0, /circular/],
    ['v=spf1 a:x.test mx:y.test -all', 'good', 35, /^$/],
    ['v=spf1 a:x.test mx:y.test a:z.test -all', 'invalid', 0, /find nothing/],
    ['v=spf1 include:gone.test -all', 'invalid', 0, /gone.test, which has no SPF record/],
    ['v=spf1 ip:192.0.2.1 -all', 'invalid', 0, /"ip:192.0.2.1"/],
    ['v=spf1 ip4:192.0.2.1/33 -all', 'invalid', 0, /not valid SPF/],
    [['v=spf1 -all', 'v=spf1 ~all'], 'invalid', 0, /2 SPF records/],
    ['v=spf10 -all', 'missing', 0, /Publish/],
  ],
  { 'open.test': 'v=spf1 +all' },
)

cases('dkim', DKIM, [
  [`p=${key.published}`, 'good', 30, /^$/],
  [`v=DKIM1; k=ed25519; p=${randomBytes(32).toString('base64')}`, 'good', 30, /^$/],
  [`v=DKIM1; p=${rsaKey(1024).published}`, 'weak', 20, /1024 bits/],
  [`v=DKIM1; t=s:y; p=${key.published}`, 'weak', 15, /t=y/],
  [`v=DKIM1; p=${rsaKey(512).published}`, 'invalid', 0, /512 bits/],
  [`v=DKIM1; h=sha1; p=${key.published}`, 'invalid', 0, /SHA-1/],
  [`v=DKIM1; p=${key.published.slice(0, 200)}`, 'invalid', 0, /cut short/],
  ['v=DKIM1; p=', 'invalid', 0, /revoked/],
  ['v=DKIM1; k=rsa', 'invalid', 0, /no key/],
  ['v=spf1 -all', 'missing', 0, /--selector/],
])

cases('dmarc', DMARC, [
  [`v=DMARC1; p=quarantine; ${RUA}`, 'weak', 30, /Move to reject/],
  [`v=DMARC1; p=none; ${RUA}`, 'weak', 15, /is none/],
  [`v=DMARC1; ${RUA}`, 'weak', 15, /is none/],
  [`v=DMARC1; p=reject; t=y; ${RUA}`, 'weak', 30, /lowers reject to quarantine/],
  [`v=DMARC1; p=reject; pct=10; ${RUA}`, 'weak', 30, /pct/],
  [`v=DMARC1; p=reject; sp=none; ${RUA}`, 'weak', 30, /subdomains/],
  ['v=DMARC1; p=reject', 'weak', 30, /rua/],
  ['v=DMARC1; p=block', 'invalid', 0, /p must be/],
  ['p=reject; v=DMARC1', 'invalid', 0, /Start the record/],
  [['v=DMARC1; p=none', 'v=DMARC1; p=reject'], 'invalid', 0, /several/],
])

test("a subdomain is judged by its parent's sp", async () => {
  const { dmarc } = await check(
    { [DMARC]: `v=DMARC1; p=reject; sp=quarantine; ${RUA}` },
    {},
    'a.news.shop.test',
  )
  expect(dmarc).toMatchObject({ name: DMARC, score: 30 })
})

describe('a DNS failure is not a missing record', () => {
  const unknown = { status: 'unknown', score: null }

  test.each(['SERVFAIL', 'REFUSED', 'SILENT'])('%s', async (failure) => {
    const report = await checkDomain('shop.test', { dns: [await startDns({ '*': failure })], timeout: 0.1 })
    expect(report).toMatchObject({ score: null, spf: unknown, dkim: unknown, dmarc: unknown })
  })

  test('inside an include it leaves the other findings standing', async () => {
    const report = await check({ 'relay.test': 'SERVFAIL' })
    expect(report).toMatchObject({
      score: null,
      spf: { ...unknown, name: 'relay.test' },
      dmarc: { score: 35 },
    })
  })
})

describe('mail/check', () => {
  test('prints the score with advice, and fails under --min-score or when DNS fails', async () => {
    const app = await bootMail()
    const run = async (zone: Zone, options = {}) =>
      runCommand(
        app,
        'mail/check',
        { domain: 'shop.test' },
        { dns: await startDns({ ...GOOD, ...zone }), ...options },
      )
    const weak = await run({ [DMARC]: 'NXDOMAIN' })
    expect(weak).toEqual({
      output: expect.stringMatching(/Publish a TXT record at _dmarc[^]*scores 65 of 100/),
    })
    expect((await run({ [DMARC]: 'NXDOMAIN' }, { minScore: 90 })).error?.message).toContain('65 is under 90')
    expect((await run({ [DMARC]: 'SERVFAIL' })).error?.message).toContain('DNS failed')
    expect(JSON.parse((await run({}, { json: true })).output).score).toBe(100)
  })

  test('compares the published key with the signing key, and prints the record to publish', async () => {
    const ours = rsaKey(1024)
    const dkim = { MAIL_DKIM_SELECTOR: 'mail', MAIL_DKIM_PRIVATE_KEY: ours.pem }
    const app = await bootMail({ ...dkim, MAIL_FROM_ADDRESS: 'hi@shop.test', MAIL_DNS: await startDns(GOOD) })
    const { output } = await runCommand(app, 'mail/check')
    expect(output).toContain(
      `does not belong to MAIL_DKIM_PRIVATE_KEY. Publish "v=DKIM1; k=rsa; p=${ours.published}"`,
    )
  })

  test.each([
    [{}, {}, /Name the domain/],
    [{ domain: 'https://shop.test' }, {}, /is not a domain/],
    [{ domain: 'shop.test' }, { selector: 'a b' }, /not a DKIM selector/],
    [{ domain: 'shop.test' }, { dns: 'resolver' }, /not a DNS server/],
  ])('refuses %j %j', async (args, options, expected) => {
    const app = await bootMail({ MAIL_DNS: await startDns(GOOD) })
    expect((await runCommand(app, 'mail/check', args, options)).error?.message).toMatch(expected)
  })
})
