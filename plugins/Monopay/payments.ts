import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { MonopayError, type Bank, type Outcome } from './bank.ts'
import {
  captureSchema,
  checked,
  newInvoiceSchema,
  refundSchema,
  type NewInvoice,
  type Refund,
} from './input.ts'
import { Ledger } from './ledger.ts'
import type { Payment } from './payment.ts'
import { reconcile, type Reconciliation } from './reconcile.ts'

const FIRST_CHECK = 300
const WATCH = 3600

/** The bank took a refund or a capture, but may not have finished it: `payment` can still show the old state. */
export interface Accepted {
  status: Exclude<Outcome, 'failure'>
  payment: Payment
}

/** Invoices at the bank, and their rows in `monopay_payments`. */
export class Payments {
  readonly #app: App
  readonly #bank: () => Bank
  readonly #ledger: Ledger
  readonly #webHookUrl: string | undefined

  constructor(app: App, bank: () => Bank, webHookUrl: string | undefined) {
    this.#app = app
    this.#bank = bank
    this.#ledger = new Ledger(app)
    this.#webHookUrl = webHookUrl
  }

  /** Makes an invoice. Send the payer to its `page_url`. */
  async create(invoice: NewInvoice): Promise<Payment> {
    const { reference, destination, basketOrder, ...terms } = checked(newInvoiceSchema, invoice)
    const { invoiceId, pageUrl } = await this.#bank().create({
      ...terms,
      merchantPaymInfo: { reference, destination, basketOrder },
      webHookUrl: this.#webHookUrl,
    })
    return this.#ledger.add({
      invoice_id: invoiceId,
      reference: reference ?? null,
      payment_type: terms.paymentType,
      status: 'created',
      amount: terms.amount,
      ccy: terms.ccy,
      page_url: pageUrl,
      expires_at: inSeconds(terms.validity),
      check_at: inSeconds(FIRST_CHECK),
      created_at: new Date(),
      updated_at: new Date(),
    })
  }

  /** The stored payment, without asking the bank. */
  find(invoiceId: string): Promise<Payment | undefined> {
    return this.#ledger.find(invoiceId)
  }

  /** The stored payments for one of your orders, newest first. */
  forReference(reference: string): Promise<Payment[]> {
    return this.#ledger.forReference(reference)
  }

  /** Asks the bank, and stores the answer as a webhook would. */
  async status(invoiceId: string): Promise<Payment> {
    const known = await this.#known(invoiceId)
    return (await this.#ledger.apply(await this.#bank().status(invoiceId), { asked: true })) ?? known
  }

  /** Refunds `amount`, or everything, or releases a hold. */
  async cancel(invoiceId: string, refund: Refund = {}): Promise<Accepted> {
    const fields = checked(refundSchema, refund)
    return this.#move(invoiceId, 'refund', () => this.#bank().cancel({ invoiceId, ...fields }))
  }

  /** Takes `amount` of a hold, or all of it. */
  async finalize(invoiceId: string, capture: { amount?: number } = {}): Promise<Accepted> {
    const { amount } = checked(captureSchema, capture)
    return this.#move(invoiceId, 'capture', (payment) =>
      this.#bank().finalize({ invoiceId, amount: amount ?? payment.amount }),
    )
  }

  /** Withdraws an unpaid invoice. Its row stays, as `expired`. */
  async remove(invoiceId: string): Promise<Payment> {
    const known = await this.#known(invoiceId)
    await this.#bank().remove(invoiceId)
    return (await this.#ledger.apply({ invoiceId, status: 'expired' }, { asked: true })) ?? known
  }

  /** Asks about the unsettled payments that are due. No webhook announces an expiry, and others can be lost. */
  reconcile({ limit = 200, signal }: { limit?: number; signal?: AbortSignal } = {}): Promise<Reconciliation> {
    return reconcile(this.#ledger, this.#bank, { limit, signal })
  }

  async #move(
    invoiceId: string,
    noun: string,
    call: (payment: Payment) => Promise<Outcome>,
  ): Promise<Accepted> {
    const known = await this.#known(invoiceId)
    // Noted first, so that reconciliation learns the result of a call whose answer is lost.
    await this.#ledger.plan(invoiceId, { check_at: new Date(), watch_until: inSeconds(WATCH) })
    const status = await call(known)
    if (status === 'failure') throw new MonopayError(`Monobank declined the ${noun} of ${invoiceId}.`, 200)
    try {
      return { status, payment: await this.status(invoiceId) }
    } catch (error) {
      // The bank has accepted the call. Throwing now would make the caller repeat it, and move the money
      // twice.
      this.#app.errors.report(error, { invoiceId })
      return { status, payment: known }
    }
  }

  async #known(invoiceId: string): Promise<Payment> {
    const payment = await this.#ledger.find(invoiceId)
    if (payment) return payment
    const id = JSON.stringify(invoiceId)
    throw new AtomicError(
      `This application made no invoice ${id}. "atomic monopay/list" shows those it made.`,
    )
  }
}

function inSeconds(seconds: number): Date {
  return new Date(Date.now() + seconds * 1000)
}
