import { z } from '@atomicjs/core'

/** From earliest to latest in a payment's life. A failed invoice can still be paid. */
export const STATUSES = [
  'created',
  'processing',
  'failure',
  'hold',
  'expired',
  'success',
  'reversed',
] as const

export type PaymentStatus = (typeof STATUSES)[number]

/** A row of `monopay_payments`. Amounts are in minor units: kopiykas, for the hryvnia. */
export interface Payment {
  id: number
  invoice_id: string
  reference: string | null
  payment_type: 'debit' | 'hold' | 'verification'
  status: PaymentStatus
  amount: number
  /** What is left after refunds, or was taken of a hold. */
  final_amount: number | null
  ccy: number
  page_url: string
  failure_reason: string | null
  err_code: string | null
  paid_at: Date | null
  /** The bank's time for the stored state. */
  modified_at: Date | null
  expires_at: Date
  /** When reconciliation next asks the bank. Null once nothing more is expected. */
  check_at: Date | null
  /** Until then, a refund or a capture may still change a settled payment. */
  watch_until: Date | null
  created_at: Date
  updated_at: Date
}

/** What the bank says about an invoice, in a webhook or when asked. */
export const reportSchema = z.object({
  invoiceId: z.string().min(1).max(128),
  status: z.enum(STATUSES),
  finalAmount: z.int().nullish(),
  modifiedDate: z.iso.datetime({ offset: true }).nullish(),
  failureReason: z.string().nullish(),
  errCode: z.union([z.string(), z.number()]).nullish(),
  cancelList: z.array(z.object({ status: z.string() })).nullish(),
})

export type Report = z.output<typeof reportSchema>
