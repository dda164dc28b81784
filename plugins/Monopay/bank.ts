import { Redactor, z, type HttpClient, type HttpRequestOptions, type HttpResponse } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { reportSchema, type Report } from './payment.ts'

export interface BankOptions {
  token: string
  baseUrl: string
  timeout: number
}

/** The bank refused a call, or its answer made no sense. `code` is its `errCode`. */
export class MonopayError extends AtomicError {
  constructor(
    message: string,
    readonly responseStatus: number,
    readonly code?: string,
  ) {
    super(message)
  }
}

const ADVICE: Record<number, string> = {
  403: ' Check MONOPAY_TOKEN.',
  429: ' The bank is limiting requests; try again later.',
}

const invoiceSchema = z.object({ invoiceId: z.string().min(1).max(128), pageUrl: z.string().min(1) })
const outcomeSchema = z.object({ status: z.enum(['processing', 'success', 'failure']) })
const refusalSchema = z.object({ errCode: z.coerce.string(), errText: z.string().default('') })

export type Outcome = z.output<typeof outcomeSchema>['status']

/** Monobank's acquiring API. A write is repeated only after a 429, which says that nothing was done. */
export class Bank {
  readonly #http: HttpClient
  readonly #base: string
  readonly #redactor = new Redactor()

  constructor(http: HttpClient, { token, baseUrl, timeout }: BankOptions) {
    this.#http = http.with({
      headers: { 'X-Token': token },
      timeout,
      refusedWith: [429],
      throwOnError: false,
    })
    this.#base = baseUrl.replace(/\/+$/, '')
    this.#redactor.addSecrets(token)
  }

  create(json: object): Promise<z.output<typeof invoiceSchema>> {
    return this.#call('/invoice/create', { method: 'POST', json }, invoiceSchema)
  }

  status(invoiceId: string): Promise<Report> {
    return this.#call('/invoice/status', { query: { invoiceId } }, reportSchema)
  }

  async cancel(json: { invoiceId: string; amount?: number; extRef?: string }): Promise<Outcome> {
    return (await this.#call('/invoice/cancel', { method: 'POST', json }, outcomeSchema)).status
  }

  async finalize(json: { invoiceId: string; amount: number }): Promise<Outcome> {
    return (await this.#call('/invoice/finalize', { method: 'POST', json }, outcomeSchema)).status
  }

  async remove(invoiceId: string): Promise<void> {
    await this.#call('/invoice/remove', { method: 'POST', json: { invoiceId } }, z.unknown())
  }

  /** The PEM of the key that signs webhooks. */
  async publicKey(): Promise<Buffer> {
    const { key } = await this.#call('/pubkey', {}, z.object({ key: z.string() }))
    return Buffer.from(key, 'base64')
  }

  async #call<T>(path: string, options: HttpRequestOptions, schema: z.ZodType<T>): Promise<T> {
    const response = await this.#http.request(this.#base + path, options)
    const { ok, status } = response
    const body = jsonOf(response)
    if (ok) {
      const { success, data, error } = schema.safeParse(body)
      if (success) return data
      const field = error.issues[0]?.path.join('.') || 'body'
      throw new MonopayError(`Monobank's answer to ${path} has an unexpected ${field}.`, status)
    }
    const { data } = refusalSchema.safeParse(body)
    const said = data ? ` ${data.errCode}: ${this.#redactor.text(data.errText).slice(0, 500)}` : ''
    const message = `Monobank answered ${path} with ${status}${said.replace(/\.$/, '')}.${ADVICE[status] ?? ''}`
    throw new MonopayError(message, status, data?.errCode)
  }
}

function jsonOf(response: HttpResponse): unknown {
  try {
    return response.json()
  } catch {
    return undefined
  }
}
