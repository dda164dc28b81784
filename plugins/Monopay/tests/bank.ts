import { generateKeyPairSync, sign } from 'node:crypto'
import { standIn, type Answer } from '../../../tests/support/stand-in.ts'

export const TOKEN = 'uM0nobankT0ken'

export const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' })
export const at = (second: number) =>
  new Date(Date.UTC(2030, 0, 1, 0, 0, second)).toISOString().replace('.000', '')
const refuse = (status: number, errCode: string, errText: string): Answer => [status, { errCode, errText }]

/** Monobank's acquiring API. */
export async function startBank() {
  const invoices = new Map<string, any>()
  const state = { keys: newKeys(), second: 0 }
  const change = (id: string, fields: object) => ({
    ...Object.assign(invoices.get(id), fields, { modifiedDate: at(++state.second) }),
  })

  const bank = await standIn(({ method, url, headers, query, json }) => {
    if (headers['x-token'] !== TOKEN)
      return refuse(403, 'FORBIDDEN', `forbidden: ${String(headers['x-token'])}`)
    const action = url.pathname.replace('/api/merchant/', '')
    if (method !== (['pubkey', 'invoice/status'].includes(action) ? 'GET' : 'POST'))
      return refuse(405, 'METHOD_NOT_ALLOWED', 'wrong method')
    if (action === 'pubkey')
      return [200, { key: btoa(String(state.keys.publicKey.export({ type: 'spki', format: 'pem' }))) }]
    if (action === 'invoice/create') {
      const invoiceId = `inv${invoices.size + 1}`
      invoices.set(invoiceId, {
        invoiceId,
        status: 'created',
        amount: json.amount,
        ccy: json.ccy,
        modifiedDate: at(0),
      })
      return [200, { invoiceId, pageUrl: `${url.origin}/pay/${invoiceId}` }]
    }

    const invoice = invoices.get(json?.invoiceId ?? query.invoiceId)
    if (!invoice) return refuse(404, '1004', 'invoice not found')
    const { invoiceId, status, finalAmount = invoice.amount } = invoice
    if (action === 'invoice/status') return [200, invoice]
    if (action === 'invoice/remove' && status === 'created') {
      change(invoiceId, { status: 'expired' })
      return [200]
    }
    if (action === 'invoice/finalize' && status === 'hold') {
      change(invoiceId, { status: 'success', finalAmount: json.amount })
      return [200, { status: 'success' }]
    }
    if (action !== 'invoice/cancel' || status === 'created')
      return refuse(400, 'BAD_REQUEST', `invoice is ${status}`)
    const left = finalAmount - (json.amount ?? finalAmount)
    if (left < 0) return refuse(400, 'WRONG_CANCEL_AMOUNT', 'more than was paid')
    const { modifiedDate } = change(invoiceId, { status: 'reversed', finalAmount: left })
    return [200, { status: 'success', createdDate: modifiedDate, modifiedDate }]
  })

  /** The request of a webhook. */
  const signed = (report: object, { privateKey } = state.keys) => {
    const body = JSON.stringify(report, null, 1)
    const signature = sign('sha256', Buffer.from(body), privateKey).toString('base64')
    return { body, headers: { 'content-type': 'application/json', 'x-sign': signature } }
  }
  const env = { MONOPAY_TOKEN: TOKEN, MONOPAY_BASE_URL: `${bank.url}/api/merchant` }
  return { ...bank, invoices, state, change, signed, env }
}
