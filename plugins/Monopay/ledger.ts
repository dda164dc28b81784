import type { App } from '@atomicjs/core'
import { insertRow, type Knex } from '@atomicjs/database'
import type { Payment, Report } from './payment.ts'
import { nextCheck, provesCapture, stateAfter, supersedes } from './transitions.ts'

const TABLE = 'monopay_payments'

/** The payments table. Every change of state goes through `apply`. */
export class Ledger {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  async add(values: Partial<Payment>): Promise<Payment> {
    return (await insertRow(this.#app.db, TABLE, values)) as unknown as Payment
  }

  async find(invoiceId: string): Promise<Payment | undefined> {
    return this.#row(invoiceId).first<Payment | undefined>()
  }

  async forReference(reference: string): Promise<Payment[]> {
    return this.#app.db<Payment>(TABLE).where('reference', String(reference)).orderBy('id', 'desc')
  }

  async latest(limit: number): Promise<Payment[]> {
    return this.#app.db<Payment>(TABLE).orderBy('id', 'desc').limit(limit)
  }

  async due(limit: number): Promise<Payment[]> {
    return this.#app.db<Payment>(TABLE).where('check_at', '<=', new Date()).orderBy('check_at').limit(limit)
  }

  async plan(invoiceId: string, times: Partial<Pick<Payment, 'check_at' | 'watch_until'>>): Promise<void> {
    await this.#row(invoiceId).update(times)
  }

  /**
   * Stores a report unless a newer one is there. Listeners run with the row locked, in the same transaction:
   * their writes happen once, and if one throws, the report counts as never received.
   */
  apply(report: Report, { asked }: { asked: boolean }): Promise<Payment | undefined> {
    return this.#app.transaction(async () => {
      const previous = await this.#row(report.invoiceId).forUpdate().first<Payment | undefined>()
      if (!previous) return undefined
      const newer = supersedes(report, previous)
      const captured = provesCapture(report, previous)
      if (!newer && !asked && !captured) return previous

      const now = new Date()
      const state = newer ? stateAfter(report, previous, now) : captured ? { paid_at: now } : {}
      const changes = { ...state, check_at: nextCheck({ ...previous, ...state }, report, now) }
      await this.#row(report.invoiceId).update(changes)
      const payment = { ...previous, ...changes }

      const { events } = this.#app
      if (payment.status !== previous.status || payment.final_amount !== previous.final_amount)
        await events.emit('monopay.changed', { payment, previous })
      if (payment.paid_at && !previous.paid_at) await events.emit('monopay.paid', { payment })
      return payment
    })
  }

  #row(invoiceId: string): Knex.QueryBuilder {
    // MySQL takes the number 0 as equal to most text.
    return this.#app.db(TABLE).where('invoice_id', String(invoiceId))
  }
}
