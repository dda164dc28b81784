import fc from 'fast-check'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { at } from './bank.ts'
import { start } from './start.ts'

const LIFE = [
  { status: 'created', modifiedDate: at(0) },
  { status: 'processing', modifiedDate: at(1) },
  { status: 'failure', modifiedDate: at(1), failureReason: 'Недостатньо коштів', errCode: '59' },
  { status: 'processing', modifiedDate: at(5) },
  { status: 'success', modifiedDate: at(5), finalAmount: 5000 },
  { status: 'reversed', modifiedDate: at(9), finalAmount: 3000 },
  { status: 'reversed', modifiedDate: at(9), finalAmount: 1000 },
]

describeEachDatabase('the payments table', ({ fresh }) => {
  test('ends in the newest state and says "paid" once, in whatever order webhooks come and repeat', async () => {
    const { monopay, deliver, events } = await start(await fresh())
    const deliveries = fc.array(fc.nat(LIFE.length - 1), { minLength: 1, maxLength: 7 })
    const property = fc.asyncProperty(deliveries, async (steps) => {
      const { invoice_id: invoiceId } = await monopay.create({ amount: 5000 })
      for (const step of steps) expect(await deliver({ invoiceId, ...LIFE[step] })).toBe(200)
      const newest = LIFE[Math.max(...steps)]
      expect(await monopay.find(invoiceId)).toMatchObject({
        status: newest.status,
        final_amount: newest.finalAmount ?? null,
        failure_reason: newest.failureReason ?? null,
      })
      expect(events.filter((event) => event === `${invoiceId} paid`)).toHaveLength(newest.finalAmount ? 1 : 0)
    })
    await fc.assert(property, { seed: 6, numRuns: 25 })
  })

  test('credits an order once when two servers get every webhook at once, twice', async () => {
    const env = { STORAGE_PATH: makeFolder(), ...(await fresh()) }
    const one = await start(env)
    const two = await start(env, one.bank)
    await one.app.db.schema.createTable('credits', (table) => table.string('invoice'))
    for (const { app } of [one, two])
      app.events.on('monopay.paid', ({ payment }) =>
        app.db('credits').insert({ invoice: payment.invoice_id }),
      )

    const ids = ['inv1', 'inv2', 'inv3']
    for (const _ of ids) await one.monopay.create({ amount: 5000 })
    const reports = ids.flatMap((invoiceId) => LIFE.toReversed().map((step) => ({ invoiceId, ...step })))
    const statuses = await Promise.all(
      reports.flatMap((report) => [one, two, one, two].map(({ deliver }) => deliver(report))),
    )

    expect(new Set(statuses)).toEqual(new Set([200]))
    expect(await one.app.db('credits').orderBy('invoice').pluck('invoice')).toEqual(ids)
    for (const id of ids)
      expect(await two.monopay.find(id)).toMatchObject({ status: 'reversed', final_amount: 1000 })
  })

  test('forgets a webhook whose listener failed, so that its next delivery counts', async () => {
    const { app, monopay, bank, deliver } = await start(await fresh())
    await monopay.create({ amount: 3_000_000_000, reference: 'замовлення-7' })
    app.events.once('monopay.paid', () => Promise.reject(new Error('Out of order')))
    const report = bank.change('inv1', { status: 'success' })
    expect(await deliver(report)).toBe(500)
    expect(await monopay.find('inv1')).toMatchObject({ status: 'created', paid_at: null })
    expect(await deliver(report)).toBe(200)
    expect(await monopay.forReference('замовлення-7')).toMatchObject([
      { status: 'success', amount: 3_000_000_000 },
    ])
    expect([await monopay.find('INV1'), await monopay.find(0 as any)]).toEqual([undefined, undefined])
  })

  test('is reconciled: expiries and lost webhooks are found, and settled payments left alone', async () => {
    const { app, monopay, bank, events, makeDue } = await start(await fresh())
    for (let n = 0; n < 4; n++) await monopay.create({ amount: 100 })
    expect(await monopay.reconcile()).toEqual({ checked: 0, changed: 0, failed: [] })

    bank.change('inv1', { status: 'expired' })
    bank.change('inv2', { status: 'success' })
    bank.invoices.delete('inv3')
    await makeDue({ expires_at: new Date(0) })
    expect(await monopay.reconcile()).toEqual({ checked: 4, changed: 3, failed: [] })
    expect(events.toSorted()).toEqual(['inv1 expired', 'inv2 paid', 'inv2 success', 'inv3 expired'])
    expect((await monopay.reconcile()).checked).toBe(0)

    await makeDue()
    bank.calls.length = 0
    expect(await app.scheduler.run('monopay-reconcile')).toMatchObject({ state: 'succeeded' })
    expect(bank.calls.map(({ query }) => query.invoiceId)).toEqual(['inv4'])
  })
})
