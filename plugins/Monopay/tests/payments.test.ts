import { inspect } from 'node:util'
import { failureOf, hangUp, runCommand } from '../../../tests/support/stand-in.ts'
import { start } from './start.ts'

const TOO_MANY = { errCode: 'TMR', errText: 'too many requests' }

describe('creating', () => {
  test('sends the invoice with our webhook, and stores it', async () => {
    const { monopay, bank } = await start()
    const info = { reference: '7', destination: 'Чай', basketOrder: [{ name: 'Чай', qty: 2, sum: 2125 }] }
    const payment = await monopay.create({ amount: 4250, validity: 600, ...info })
    expect(bank.calls[0].json).toEqual({
      amount: 4250,
      ccy: 980,
      validity: 600,
      paymentType: 'debit',
      merchantPaymInfo: info,
      webHookUrl: 'https://shop.invalid/webhooks/monopay',
    })
    expect(payment).toMatchObject({ invoice_id: 'inv1', status: 'created', page_url: `${bank.url}/pay/inv1` })
    expect(payment.expires_at.getTime() - payment.created_at.getTime()).toBeCloseTo(600_000, -4)
  })

  test('refuses bad input before the bank sees it', async () => {
    const { monopay, bank, app } = await start()
    for (const amount of [42.5, 0, -1, Number.NaN, '100' as any])
      await expect(monopay.create({ amount })).rejects.toThrow('minor units')
    await expect(monopay.create({ amount: 1, destination: 'x'.repeat(281) })).rejects.toThrow('destination')
    await expect(monopay.cancel('inv1', { sum: 5 } as any)).rejects.toThrow('"sum"')
    await expect(monopay.cancel('inv1', { amount: 0 })).rejects.toThrow('minor units')
    await expect(monopay.cancel('inv9')).rejects.toThrow('made no invoice "inv9"')
    await expect(runCommand(app, 'monopay/create', { amount: '42.00' })).rejects.toThrow('minor units')
    expect(bank.calls).toEqual([])
  })

  test('is repeated after a 429, and after nothing else', async () => {
    const { monopay, bank } = await start()
    bank.next.push(
      [500, { errCode: 'INTERNAL_ERROR', errText: 'oops' }],
      [429, TOO_MANY, { 'Retry-After': 0 }],
    )
    await expect(monopay.create({ amount: 1 })).rejects.toMatchObject({ code: 'INTERNAL_ERROR' })
    await monopay.create({ amount: 1 })
    expect([bank.calls.length, bank.invoices.size]).toEqual([3, 1])
  })

  test('names a missing or wrong token without showing it', async () => {
    const error = await failureOf((await start({ MONOPAY_TOKEN: 'wrong-one' })).monopay.create({ amount: 1 }))
    expect([error.code, error.responseStatus, error.status]).toEqual(['FORBIDDEN', 403, undefined])
    expect(error.message).toContain('Check MONOPAY_TOKEN')
    expect(inspect(error, { depth: 9 })).not.toContain('wrong-one')
    await expect((await start({ MONOPAY_TOKEN: undefined })).monopay.create({ amount: 1 })).rejects.toThrow(
      'Set MONOPAY_TOKEN',
    )
  })
})

describe('moving money', () => {
  test('a hold is taken in part, then refunded in two steps', async () => {
    const { monopay, bank, events } = await start()
    await monopay.create({ amount: 900, paymentType: 'hold' })
    bank.change('inv1', { status: 'hold' })
    expect(await monopay.status('inv1')).toMatchObject({ status: 'hold', paid_at: null })
    expect((await monopay.finalize('inv1', { amount: 700 })).payment.final_amount).toBe(700)
    await expect(monopay.cancel('inv1', { amount: 701 })).rejects.toMatchObject({
      code: 'WRONG_CANCEL_AMOUNT',
    })
    expect((await monopay.cancel('inv1', { amount: 200, extRef: 'r1' })).payment.final_amount).toBe(500)
    expect((await monopay.cancel('inv1')).payment.final_amount).toBe(0)
    expect(events).toEqual(['inv1 hold', 'inv1 success', 'inv1 paid', 'inv1 reversed', 'inv1 reversed'])
  })

  test('a refund whose answer is lost is sent once, and found by reconciliation', async () => {
    const { monopay, bank, deliver, makeDue } = await start()
    await monopay.create({ amount: 900 })
    await deliver(bank.change('inv1', { status: 'success', finalAmount: 900 }))
    bank.next.push(hangUp)
    await expect(monopay.cancel('inv1')).rejects.toThrow('could not be reached')
    expect(await monopay.reconcile()).toMatchObject({ checked: 1, changed: 0 })
    bank.change('inv1', { status: 'reversed', finalAmount: 0 })
    await makeDue()
    expect(await monopay.reconcile()).toMatchObject({ changed: 1 })
    expect(bank.calls.filter(({ url }) => url.pathname.endsWith('cancel'))).toHaveLength(1)
  })

  test('an accepted refund does not fail with the look-up after it, and a declined one does', async () => {
    const { monopay, bank } = await start()
    await monopay.create({ amount: 900 })
    bank.next.push([200, { status: 'processing' }], [400], [200, { status: 'failure' }])
    expect((await monopay.cancel('inv1')).status).toBe('processing')
    await expect(monopay.cancel('inv1')).rejects.toThrow('declined the refund')
  })

  test('only an unpaid invoice can be removed, and a late webhook does not revive it', async () => {
    const { monopay, bank, deliver } = await start()
    for (const _ of [1, 2]) await monopay.create({ amount: 900 })
    const created = { ...bank.invoices.get('inv1') }
    expect(await monopay.remove('inv1')).toMatchObject({ status: 'expired', check_at: null })
    await deliver(created)
    bank.change('inv2', { status: 'success' })
    await expect(monopay.remove('inv2')).rejects.toThrow('invoice is success')
    expect([(await monopay.find('inv1'))?.status, (await monopay.find('inv2'))?.status]).toEqual([
      'expired',
      'created',
    ])
  })

  test('a hold that is released in part was never paid', async () => {
    const { monopay, bank, events } = await start()
    await monopay.create({ amount: 900, paymentType: 'hold' })
    bank.change('inv1', { status: 'hold' })
    expect((await monopay.cancel('inv1', { amount: 200 })).payment.paid_at).toBeNull()
    expect(events).toEqual(['inv1 reversed'])
  })

  test('a hold is paid once the news of its capture comes, even after that of a refund', async () => {
    const { monopay, bank, deliver, events } = await start()
    await monopay.create({ amount: 900, paymentType: 'hold' })
    const capture = bank.change('inv1', { status: 'success', finalAmount: 900 })
    await deliver(bank.change('inv1', { status: 'reversed', finalAmount: 700 }))
    expect(events).toEqual(['inv1 reversed'])
    for (const _ of [1, 2]) await deliver(capture)
    expect(events).toEqual(['inv1 reversed', 'inv1 paid'])
    expect(await monopay.find('inv1')).toMatchObject({ status: 'reversed', final_amount: 700 })
  })

  test.each(['cancel', 'finalize'])('monopay/%s does not take 7.00 for 7 kopiykas', async (name) => {
    const { app, monopay, bank } = await start()
    await monopay.create({ amount: 900, paymentType: 'hold' })
    bank.change('inv1', { status: 'hold' })
    // The command line would have read a number option as 7 already.
    expect(app.commands.get(`monopay/${name}`)?.options?.amount.type).toBe('string')
    await expect(
      runCommand(app, `monopay/${name}`, { invoice: 'inv1' }, { amount: '7.00', force: true }),
    ).rejects.toThrow('minor units')
    expect(bank.calls).toHaveLength(1)
  })

  test('the commands ask first', async () => {
    const { app, bank } = await start()
    const [line] = await runCommand(app, 'monopay/create', { amount: '900' }, { hold: true })
    expect(line).toContain('/pay/inv1')
    bank.change('inv1', { status: 'hold' })
    for (const name of ['cancel', 'finalize', 'remove'])
      await expect(runCommand(app, `monopay/${name}`, { invoice: 'inv1' })).rejects.toThrow('Not confirmed')
    await runCommand(app, 'monopay/finalize', { invoice: 'inv1' }, { force: true })
    await runCommand(app, 'monopay/cancel', { invoice: 'inv1' }, { amount: '100', force: true })
    expect(await runCommand(app, 'monopay/list')).toMatchObject([
      { invoice: 'inv1', status: 'reversed', final: 800 },
    ])
  })
})

describe('reconciliation', () => {
  test('stops at a rate limit, and gets past an invoice that fails', async () => {
    const { app, monopay, bank, makeDue } = await start()
    for (const _ of [1, 2]) await monopay.create({ amount: 900 })
    await makeDue()
    bank.calls.length = 0
    bank.next.push([429, TOO_MANY, { 'Retry-After': 600 }])
    await expect(monopay.reconcile()).rejects.toMatchObject({ code: 'TMR' })
    expect(bank.calls).toHaveLength(1)

    bank.invoices.delete('inv1')
    bank.change('inv2', { status: 'success' })
    await expect(runCommand(app, 'monopay/reconcile')).rejects.toThrow(
      /1 could not be reconciled.*\ninv1: .*404/,
    )
    expect([(await monopay.find('inv1'))?.status, (await monopay.find('inv2'))?.status]).toEqual([
      'created',
      'success',
    ])
  })

  test('follows a failed invoice while it can still be paid, and a refund while it is under way', async () => {
    const { monopay, bank, deliver, makeDue } = await start()
    for (const _ of [1, 2]) await monopay.create({ amount: 900 })
    await deliver(bank.change('inv1', { status: 'failure' }))
    await deliver(bank.change('inv2', { status: 'success', cancelList: [{ status: 'processing' }] }))
    await makeDue({ expires_at: new Date(0) })
    expect((await monopay.reconcile()).checked).toBe(2)
    await makeDue()
    expect((await monopay.reconcile()).checked).toBe(1)
  })
})
