import { AtomicError } from '@atomicjs/errors'
import { MonopayError, type Bank } from './bank.ts'
import type { Ledger } from './ledger.ts'
import type { Payment, Report } from './payment.ts'

const RETRY_PAUSE = 30 * 60_000

export interface Reconciliation {
  checked: number
  changed: number
  failed: { invoiceId: string; error: Error }[]
}

export async function reconcile(
  ledger: Ledger,
  bank: () => Bank,
  { limit, signal }: { limit: number; signal?: AbortSignal },
): Promise<Reconciliation> {
  const result: Reconciliation = { checked: 0, changed: 0, failed: [] }
  for (const before of await ledger.due(limit)) {
    if (signal?.aborted) break
    const { invoice_id: invoiceId } = before
    const report = await ask(bank(), before)
    try {
      if (report instanceof Error) throw report
      const after = await ledger.apply(report, { asked: true })
      result.checked++
      if (after?.status !== before.status || after.final_amount !== before.final_amount) result.changed++
    } catch (error) {
      // Moved to the back, so that one bad invoice cannot starve the rest.
      await ledger.plan(invoiceId, { check_at: new Date(Date.now() + RETRY_PAUSE) })
      result.failed.push({ invoiceId, error: error as Error })
    }
  }
  return result
}

/** Throws what would fail for every invoice, and returns what concerns only this one. */
async function ask(bank: Bank, payment: Payment): Promise<Report | Error> {
  try {
    return await bank.status(payment.invoice_id)
  } catch (error) {
    if (!(error instanceof MonopayError)) throw error
    if ([403, 429, 502, 503, 504].includes(error.responseStatus)) throw error
    const forgotten = error.responseStatus === 404 && error.code !== undefined
    const lapsed = ['created', 'failure'].includes(payment.status) && payment.expires_at < new Date()
    return forgotten && lapsed ? { invoiceId: payment.invoice_id, status: 'expired' } : error
  }
}

/** For commands and tasks, which fail by throwing. */
export function throwIfFailed({ failed }: Reconciliation): void {
  if (failed.length === 0) return
  const lines = failed.slice(0, 10).map(({ invoiceId, error }) => `${invoiceId}: ${error.message}`)
  throw new AtomicError(
    [`${failed.length} could not be reconciled, and will be tried again in 30 minutes.`, ...lines].join('\n'),
    { cause: failed[0]?.error },
  )
}
