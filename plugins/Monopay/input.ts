import { z } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'

const MINOR_UNITS = 'it must be a whole number of minor units above 0, such as 4250 for 42.50'
const amount = z.int(MINOR_UNITS).min(1, MINOR_UNITS)
const text = (max: number): z.ZodString =>
  z
    .string()
    .min(1)
    .max(max)
    .regex(/^[^\0]*$/, 'it must hold no NUL')

export const newInvoiceSchema = z
  .strictObject({
    amount: z.int(MINOR_UNITS).min(0, MINOR_UNITS),
    /** The ISO 4217 number. 980, the hryvnia, by default. */
    ccy: z.int().min(1).max(999).default(980),
    /** Your own id for the order. */
    reference: text(255).optional(),
    /** What the payer reads. */
    destination: text(280).optional(),
    basketOrder: z.array(z.looseObject({ name: z.string(), qty: z.number(), sum: z.int() })).optional(),
    redirectUrl: z.url().optional(),
    /** Seconds in which it can be paid. */
    validity: z
      .int()
      .min(1)
      .max(30 * 86_400)
      .default(86_400),
    paymentType: z.enum(['debit', 'hold', 'verification']).default('debit'),
  })
  .refine((invoice) => invoice.amount > 0 || invoice.paymentType === 'verification', {
    path: ['amount'],
    message: MINOR_UNITS,
  })

export const refundSchema = z.strictObject({ amount: amount.optional(), extRef: text(255).optional() })
export const captureSchema = z.strictObject({ amount: amount.optional() })

export type NewInvoice = z.input<typeof newInvoiceSchema>
export type Refund = z.input<typeof refundSchema>

/** Unknown fields are refused too: a misspelt `amount` would otherwise refund everything. */
export function checked<T>(schema: z.ZodType<T>, input: unknown): T {
  const { success, data, error } = schema.safeParse(input)
  if (success) return data
  const problems = error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}`)
  throw new AtomicError(`Nothing was sent to Monobank. Fix ${problems.join('; ')}.`)
}
