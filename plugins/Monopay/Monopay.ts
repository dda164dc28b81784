import { appSettings, Plugin, type App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { Bank } from './bank.ts'
import { monopayCommands } from './commands.ts'
import type { Payment } from './payment.ts'
import { Payments } from './payments.ts'
import { monopaySettings } from './settings.ts'
import { webhookHandler } from './webhook.ts'

export { MonopayError } from './bank.ts'
export type { NewInvoice } from './input.ts'
export type { Payment, PaymentStatus } from './payment.ts'
export type { MonopayConfig } from './settings.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly monopay: Payments
  }
  interface EventMap {
    /** The money was taken. Once for each invoice. */
    'monopay.paid': { payment: Payment }
    /** The status or the final amount changed. */
    'monopay.changed': { payment: Payment; previous: Payment }
  }
}

/** Offers `app.monopay`: card payments through Monobank, kept in step by webhooks and reconciliation. */
export class Monopay extends Plugin {
  readonly name = 'Monopay'
  override readonly root = new URL('.', import.meta.url)
  override readonly dependsOn = ['DatabasePlugin']
  override readonly settings = [monopaySettings]
  override readonly commands = monopayCommands

  override register(app: App): void {
    app.provide('monopay', () => {
      const { domain } = app.settings(appSettings)
      const webHookUrl = domain && domain.replace(/\/+$/, '') + app.settings(monopaySettings).webhookPath
      return new Payments(app, () => bankOf(app), webHookUrl)
    })
  }

  override boot(app: App): void {
    const receive = webhookHandler(app, () => bankOf(app))
    app.router.route(`POST ${app.settings(monopaySettings).webhookPath}`, receive, {
      name: 'monopay.webhook',
      summary: "Receives Monobank's signed webhooks.",
      csrf: false,
      session: false,
      parseBody: 'raw',
      bodyLimit: 256 * 1024,
    })
  }
}

function bankOf(app: App): Bank {
  const { token, baseUrl, timeout } = app.settings(monopaySettings)
  if (!token) throw new AtomicError("The Monopay plugin has no token. Set MONOPAY_TOKEN to the merchant's.")
  return new Bank(app.http, { token, baseUrl, timeout })
}
