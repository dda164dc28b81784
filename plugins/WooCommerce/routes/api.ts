import { defineRoutes } from '@atomicjs/core'
import { wooCommerceSettings } from '../settings.ts'
import { receiveWebhook } from '../webhook.ts'

export default defineRoutes((router, app) => {
  const { webhookPath, webhookSecret } = app.settings(wooCommerceSettings)
  if (!webhookSecret) return

  router.route(`POST ${webhookPath}`, (req, res) => receiveWebhook(app, webhookSecret, req, res), {
    name: 'woocommerce.webhook',
    summary: "Receives the shop's signed webhooks.",
    csrf: false,
    session: false,
    parseBody: 'raw',
    bodyLimit: 5 * 1024 * 1024,
  })
})
