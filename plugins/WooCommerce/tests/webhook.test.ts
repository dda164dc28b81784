import { createHmac } from 'node:crypto'
import { DatabasePlugin } from '@atomicjs/database'
import { SessionPlugin } from '@atomicjs/session'
import { logLines, serveApp } from '../../../tests/support/app.ts'
import { WooCommerce } from '../WooCommerce.ts'

const SECRET = 'webhook-secret'
const ORDER = '{"id": 7,  "note":"\\u0457 ї\\/"}'
const sign = (body: string, secret = SECRET) => createHmac('sha256', secret).update(body).digest('base64')

async function start(env: object = { WOOCOMMERCE_WEBHOOK_SECRET: SECRET }) {
  const { app, client } = await serveApp(undefined, {
    plugins: [DatabasePlugin, SessionPlugin, WooCommerce],
    env: { ...env },
  })
  const events: unknown[] = []
  app.events.on('woocommerce', (payload, { name }) => void events.push([name, payload]))
  const deliver = (body: string, signature = sign(body), topic = 'order.created') =>
    client.post('/webhooks/woocommerce', {
      body,
      headers: {
        'content-type': 'application/json',
        'x-wc-webhook-signature': signature,
        'x-wc-webhook-topic': topic,
        'x-wc-webhook-delivery-id': 'same-within-a-second',
      },
    })
  return { app, client, events, deliver }
}

test('signed deliveries become events, with no CSRF token or session, even under one delivery id', async () => {
  const { deliver, events } = await start()
  const response = await deliver(ORDER)
  await deliver('{"id":8}', undefined, 'product.deleted')
  expect([response.status, response.headers['set-cookie']]).toEqual([200, undefined])
  expect(events).toEqual([
    ['woocommerce.order.created', { id: 7, note: 'ї ї/' }],
    ['woocommerce.product.deleted', { id: 8 }],
  ])
})

test('forged, altered and malformed deliveries are refused', async () => {
  const { deliver, events } = await start()
  for (const signature of ['', 'é', sign(ORDER, 'another'), sign(`${ORDER} `), sign(ORDER).slice(0, -1)])
    expect((await deliver(ORDER, signature)).status).toBe(401)
  expect((await deliver(ORDER, undefined, '*')).status).toBe(400)
  for (const body of ['', '{', 'null']) expect((await deliver(body)).status).toBe(400)
  expect(events).toEqual([])
})

test('the unsigned ping gets 200 and is no event', async () => {
  const { client, events } = await start()
  expect((await client.post('/webhooks/woocommerce', { form: { webhook_id: '12' } })).status).toBe(200)
  expect((await client.post('/webhooks/woocommerce', { form: { webhook_id: '12', id: '7' } })).status).toBe(
    401,
  )
  expect(events).toEqual([])
})

test("a listener's failure is logged, and does not count against the webhook", async () => {
  const { app, deliver } = await start()
  app.events.on('woocommerce.order.created', () => Promise.reject(new Error('No stock table')))
  expect((await deliver(ORDER)).status).toBe(200)
  expect(JSON.stringify([logLines(app), logLines(app, 'error')])).toContain('No stock table')
})

test('without a secret there is no route, so an empty one signs nothing', async () => {
  const { deliver } = await start({ WOOCOMMERCE_WEBHOOK_SECRET: '' })
  expect((await deliver(ORDER, sign(ORDER, ''))).status).toBe(404)
})
