import { STATUSES, type Payment, type Report } from './payment.ts'

const MINUTE = 60_000
const MIN_PAUSE = 5 * MINUTE
const MAX_PAUSE = 360 * MINUTE

/** Whether a report is newer than what is stored. The bank's clock decides, but it counts whole seconds. */
export function supersedes(report: Report, payment: Payment): boolean {
  const { modifiedDate, status, finalAmount } = report
  const byTime =
    modifiedDate && payment.modified_at && Date.parse(modifiedDate) - payment.modified_at.getTime()
  if (byTime) return byTime > 0
  if (status !== payment.status) return STATUSES.indexOf(status) > STATUSES.indexOf(payment.status)
  // Refunds only ever lower the amount.
  return (finalAmount ?? Infinity) < (payment.final_amount ?? Infinity)
}

/** The columns that a newer report sets. */
export function stateAfter(report: Report, payment: Payment, now: Date): Partial<Payment> {
  const { status, finalAmount, modifiedDate, failureReason, errCode } = report
  // The report of a partial refund may arrive before that of the payment, and proves that it was paid. For a
  // hold it does not, as the rest may be only held.
  const partlyRefunded = status === 'reversed' && (finalAmount ?? 0) > 0 && payment.payment_type !== 'hold'
  const charged = status === 'success' || partlyRefunded
  return {
    status,
    final_amount: finalAmount ?? null,
    modified_at: modifiedDate ? new Date(modifiedDate) : null,
    failure_reason: failureReason || null,
    err_code: errCode ? String(errCode) : null,
    paid_at: payment.paid_at ?? (charged && payment.payment_type !== 'verification' ? now : null),
    updated_at: now,
  }
}

/** Whether a report that arrived late is the first proof that a hold was captured before its partial refund. */
export function provesCapture(report: Report, payment: Payment): boolean {
  const { payment_type, status, final_amount, paid_at } = payment
  const inDoubt = payment_type === 'hold' && status === 'reversed' && (final_amount ?? 0) > 0 && !paid_at
  return inDoubt && report.status === 'success'
}

/** When to ask the bank again: less often as the invoice ages, just after it expires, and never once it is settled. */
export function nextCheck(payment: Payment, report: Report, now: Date): Date | null {
  const untilExpiry = payment.expires_at.getTime() + MINUTE - now.getTime()
  const open =
    ['created', 'processing', 'hold'].includes(payment.status) ||
    (payment.status === 'failure' && untilExpiry > 0) ||
    report.cancelList?.some(({ status }) => status === 'processing')
  if (payment.watch_until && payment.watch_until > now) return new Date(now.getTime() + MIN_PAUSE)
  if (!open) return null

  const age = now.getTime() - payment.created_at.getTime()
  const pause = Math.min(Math.max(age / 2, MIN_PAUSE), MAX_PAUSE, untilExpiry > 0 ? untilExpiry : Infinity)
  return new Date(now.getTime() + pause)
}
