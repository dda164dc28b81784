import { createHmac, timingSafeEqual } from 'node:crypto'
import type { App, Request, Response } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { Coupon, Customer, Order, Product } from './types.ts'

type Subjects = { product: Product; order: Order; customer: Customer; coupon: Coupon }

/** `woocommerce.<topic>`. A deletion carries only the id. */
export type WooCommerceEvents = {
  [S in keyof Subjects as `woocommerce.${S}.${'created' | 'updated' | 'restored'}`]: Subjects[S]
} & Record<`woocommerce.${keyof Subjects}.deleted`, { id: number }>

const PING = /^webhook_id=\d{1,20}$/
const TOPIC = /^\w{1,40}\.[\w-]{1,100}$/

export async function receiveWebhook(app: App, secret: string, req: Request, res: Response): Promise<void> {
  const body = req.rawBody ?? Buffer.alloc(0)
  // Saving a webhook sends this, unsigned, and fails unless the answer is 200.
  if (body.length < 40 && PING.test(body.toString())) return void res.json({ received: true })

  if (!isSigned(body, req.get('x-wc-webhook-signature') ?? '', secret))
    throw new HttpError(401, 'The signature does not match.')
  const topic = req.get('x-wc-webhook-topic') ?? ''
  if (!TOPIC.test(topic)) throw new HttpError(400, 'The X-WC-Webhook-Topic header is missing or malformed.')
  const payload = parse(body)

  try {
    await app.events.emit(`woocommerce.${topic}`, payload)
  } catch (error) {
    // The error is reported and not returned: the shop would not retry, and it disables a webhook after a few
    // failures.
    app.errors.report(error, { webhook: topic, id: payload.id })
  }
  res.json({ received: true })
}

function isSigned(body: Buffer, signature: string, secret: string): boolean {
  const expected = Buffer.from(createHmac('sha256', secret).update(body).digest('base64'))
  const given = Buffer.from(signature)
  return given.length === expected.length && timingSafeEqual(given, expected)
}

function parse(body: Buffer): { id?: unknown } {
  try {
    const payload: unknown = JSON.parse(body.toString())
    if (typeof payload === 'object' && payload) return payload
  } catch {
    // Refused below, without the parser's message, which quotes customers' data.
  }
  throw new HttpError(400, 'The request body is not a valid JSON object or array.')
}
