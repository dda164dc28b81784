import type { App, Request, Response } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { Bank } from './bank.ts'
import { Ledger } from './ledger.ts'
import { reportSchema, type Report } from './payment.ts'
import { Signatures } from './signatures.ts'

export function webhookHandler(app: App, bank: () => Bank): (req: Request, res: Response) => Promise<void> {
  const signatures = new Signatures(() => bank().publicKey())
  const ledger = new Ledger(app)

  return async (req, res) => {
    const body = req.rawBody ?? Buffer.alloc(0)
    if (!(await signatures.verify(body, req.get('x-sign') ?? '')))
      throw new HttpError(401, 'The signature does not match.')
    const report = parse(body)
    const payment = await ledger.apply(report, { asked: false })
    // A signed webhook may still be for another site's invoice. A "created" one can arrive before our row is
    // stored, so it is not logged.
    if (!payment && report.status !== 'created')
      req.log.warn('Ignored a Monobank webhook for an unknown invoice', { invoiceId: report.invoiceId })
    res.json({ received: true })
  }
}

function parse(body: Buffer): Report {
  try {
    return reportSchema.parse(JSON.parse(body.toString()))
  } catch {
    throw new HttpError(400, 'The request body is not the status of an invoice.')
  }
}
