import { logLines } from '../../../tests/support/app.ts'
import { newKeys, TOKEN } from './bank.ts'
import { start } from './start.ts'

async function startPaid() {
  const started = await start()
  await started.monopay.create({ amount: 900 })
  const keyFetches = () => started.bank.calls.filter(({ url }) => url.pathname.endsWith('pubkey')).length
  return { ...started, keyFetches, report: started.bank.change('inv1', { status: 'success' }) }
}

test('needs no CSRF token or session, and fetches the key once', async () => {
  const { client, bank, deliver, report, keyFetches } = await startPaid()
  expect(await Promise.all([deliver(report), deliver(report), deliver(report)])).toEqual([200, 200, 200])
  expect((await client.post('/webhooks/monopay', bank.signed(report))).headers['set-cookie']).toBeUndefined()
  expect(keyFetches()).toBe(1)
})

test('refuses forgeries, which cannot make it hammer the bank', async () => {
  const { client, bank, deliver, report, events, keyFetches } = await startPaid()
  const { body, headers } = bank.signed(report)
  for (const signature of ['', 'abc', `M${'A'.repeat(95)}`])
    expect((await client.post('/webhooks/monopay', { body, headers: { 'x-sign': signature } })).status).toBe(
      401,
    )
  expect((await client.post('/webhooks/monopay', { body: `${body} `, headers })).status).toBe(401)
  for (let n = 0; n < 5; n++) expect(await deliver(report, newKeys())).toBe(401)
  expect([events, keyFetches()]).toEqual([[], 2])
  expect(await deliver(report)).toBe(200)
})

test('follows a change of key', async () => {
  const { bank, deliver, report } = await startPaid()
  await deliver(report)
  bank.state.keys = newKeys()
  expect(await deliver(report)).toBe(200)
})

test('asks for another delivery while the key cannot be had', async () => {
  const { app, bank, deliver, report, keyFetches } = await startPaid()
  bank.next.push([403, { errCode: 'FORBIDDEN', errText: TOKEN }])
  expect([await deliver(report), await deliver(report), keyFetches()]).toEqual([503, 503, 1])
  const logged = JSON.stringify([logLines(app), logLines(app, 'error')])
  expect(logged).toContain('public key')
  expect(logged).not.toContain(TOKEN)
})

test("ignores another merchant's invoice with our reference, and refuses a body it cannot read", async () => {
  const { app, deliver, report, events } = await startPaid()
  expect(await deliver({ ...report, invoiceId: 'theirs', reference: '7' })).toBe(200)
  expect(await deliver({ ...report, status: 'mystery' })).toBe(400)
  expect(await deliver({ ...report, modifiedDate: 'soon' })).toBe(400)
  expect([events, await app.db('monopay_payments').pluck('status')]).toEqual([[], ['created']])
})
