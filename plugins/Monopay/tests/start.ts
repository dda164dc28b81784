import { DatabasePlugin } from '@atomicjs/database'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { SessionPlugin } from '@atomicjs/session'
import { serveApp } from '../../../tests/support/app.ts'
import { Monopay } from '../Monopay.ts'
import { startBank } from './bank.ts'

export async function start(env = {}, shared?: Awaited<ReturnType<typeof startBank>>) {
  const bank = shared ?? (await startBank())
  const { app, client } = await serveApp((booted) => booted.migrator.migrate(), {
    plugins: [DatabasePlugin, SessionPlugin, SchedulerPlugin, Monopay],
    env: { DOMAIN: 'https://shop.invalid/', ...bank.env, ...env },
  })
  const events: string[] = []
  app.events.on(
    'monopay.changed',
    ({ payment }) => void events.push(`${payment.invoice_id} ${payment.status}`),
  )
  app.events.on('monopay.paid', ({ payment }) => void events.push(`${payment.invoice_id} paid`))

  const deliver = async (report: object, keys?) =>
    (await client.post('/webhooks/monopay', bank.signed(report, keys))).status
  /** As if the time of every planned check had come. */
  const makeDue = (more = {}) =>
    app
      .db('monopay_payments')
      .whereNotNull('check_at')
      .update({ check_at: new Date(0), ...more })
  return { app, client, bank, events, deliver, makeDue, monopay: app.monopay }
}
