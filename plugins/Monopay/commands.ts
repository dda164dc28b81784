import { defineCommand } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { Ledger } from './ledger.ts'
import type { Payment } from './payment.ts'
import { throwIfFailed } from './reconcile.ts'

const invoice = { about: "The bank's id for the invoice." }
const json = { type: 'boolean', about: 'Prints JSON.' } as const
const force = { type: 'boolean', about: 'Does not ask.' } as const
const part = { type: 'string', about: 'In minor units. All of it by default.' } as const

function summary({ invoice_id, reference, status, amount, final_amount, ccy }: Payment): object {
  return { invoice: invoice_id, reference, status, amount, final: final_amount, ccy }
}

/** "42.00" is meant as hryvnias, and as a number would pass for 42 kopiykas. */
function minorUnits(typed: string): number {
  if (/^\d+$/.test(typed)) return Number(typed)
  throw new AtomicError(`"${typed}" is not a whole number of minor units. Write 4250 for 42.50.`)
}

function share(amount: number | undefined): string {
  return amount === undefined ? 'all' : `${amount} minor units`
}

export const monopayCommands = [
  defineCommand({
    name: 'monopay/create',
    about: 'Makes an invoice, and prints the address of its payment page.',
    args: { amount: { about: 'In minor units: 4250 is 42.50.' } },
    options: {
      reference: { type: 'string', about: 'Your id for the order.' },
      destination: { type: 'string', about: 'What the payer reads.' },
      hold: { type: 'boolean', about: 'Only holds the money, until monopay/finalize.' },
      json,
    },
    async run({ app, args, options: { reference, destination, hold, json }, terminal }) {
      const amount = minorUnits(args.amount)
      const paymentType = hold ? 'hold' : 'debit'
      const payment = await app.monopay.create({ amount, reference, destination, paymentType })
      if (json) terminal.json(payment)
      else terminal.line(`Invoice ${payment.invoice_id} can be paid at ${payment.page_url}`)
    },
  }),
  defineCommand({
    name: 'monopay/list',
    about: 'Lists the 50 latest stored payments.',
    options: { reference: { type: 'string', about: 'Lists those of one order.' }, json },
    async run({ app, options: { reference, json }, terminal }) {
      const payments = await (reference ? app.monopay.forReference(reference) : new Ledger(app).latest(50))
      if (json) terminal.json(payments)
      else terminal.table(payments.map(summary), 'No payments.')
    },
  }),
  defineCommand({
    name: 'monopay/status',
    about: 'Asks the bank about an invoice, and stores the answer.',
    args: { invoice },
    options: { json },
    async run({ app, args, options, terminal }) {
      const payment = await app.monopay.status(args.invoice)
      if (options.json) terminal.json(payment)
      else terminal.table([summary(payment)])
    },
  }),
  defineCommand({
    name: 'monopay/cancel',
    about: 'Refunds a payment, or releases a hold.',
    args: { invoice },
    options: { amount: part, force },
    async run({ app, args, options: { amount: typed, force }, terminal }) {
      const amount = typed === undefined ? undefined : minorUnits(typed)
      await terminal.confirm(`Refund ${share(amount)} of ${args.invoice}?`, force)
      const { status, payment } = await app.monopay.cancel(args.invoice, { amount })
      terminal.line(`Refund: ${status}. Invoice: ${payment.status}.`)
    },
  }),
  defineCommand({
    name: 'monopay/finalize',
    about: 'Takes the money of a hold.',
    args: { invoice },
    options: { amount: part, force },
    async run({ app, args, options: { amount: typed, force }, terminal }) {
      const amount = typed === undefined ? undefined : minorUnits(typed)
      await terminal.confirm(`Take ${share(amount)} of the hold ${args.invoice}?`, force)
      const { payment } = await app.monopay.finalize(args.invoice, { amount })
      terminal.line(`Capture: accepted. Invoice: ${payment.status}.`)
    },
  }),
  defineCommand({
    name: 'monopay/remove',
    about: 'Withdraws an unpaid invoice.',
    args: { invoice },
    options: { force },
    async run({ app, args, options, terminal }) {
      await terminal.confirm(`Withdraw ${args.invoice}?`, options.force)
      await app.monopay.remove(args.invoice)
      terminal.line(`${args.invoice} can no longer be paid.`)
    },
  }),
  defineCommand({
    name: 'monopay/reconcile',
    about: 'Asks the bank about the unsettled payments that are due, as the scheduler does.',
    async run({ app, terminal }) {
      const result = await app.monopay.reconcile()
      terminal.line(`Checked ${result.checked}; ${result.changed} changed.`)
      throwIfFailed(result)
    },
  }),
]
