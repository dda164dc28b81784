import { inspect } from 'node:util'
import { bootApp } from '../../../tests/support/app.ts'
import { failureOf, hangUp, runCommand } from '../../../tests/support/stand-in.ts'
import { authentication } from '../authentication.ts'
import { BatchError, WooCommerce } from '../WooCommerce.ts'
import { KEY, SECRET, startShop } from './shop.ts'

async function start(products = 0, env: Record<string, string | undefined> = {}) {
  const shop = await startShop(products, { secure: Boolean(env.WOOCOMMERCE_AUTH) })
  const app = await bootApp({ plugins: [WooCommerce], env: { ...shop.env, ...env } })
  return { shop, app, woo: app.woocommerce }
}

describe('authentication', () => {
  test('over HTTP signs any query, and never sends the secret', async () => {
    const { woo, shop } = await start(1)
    const query = { search: "it's (50% + 1)* & ї!~", include: [1, 2], after: new Date(0), sku: '' }
    expect((await woo.products.list(query)).total).toBe(1)
    expect(shop.calls[0].query.search).toBe(query.search)
    expect(inspect(shop.calls, { depth: 5 })).not.toContain(SECRET)
  })

  test('signs each attempt anew, since a nonce works once', async () => {
    const { woo, shop } = await start()
    shop.state.limited = 2
    await woo.orders.create({ status: 'pending' })
    expect([shop.calls.length, shop.data.orders.length]).toEqual([3, 1])
  })

  test('over HTTPS is Basic unless set', () => {
    expect(authentication({ url: 'https://shop.invalid', consumerKey: KEY, consumerSecret: SECRET })).toEqual(
      {
        headers: { Authorization: `Basic ${btoa(`${KEY}:${SECRET}`)}` },
      },
    )
  })

  test.each(['basic', 'query'])('works as %s, and a refusal shows no secret', async (auth) => {
    const { woo } = await start(1, { WOOCOMMERCE_AUTH: auth })
    expect(await woo.products.all()).toHaveLength(1)
    const wrong = await start(1, { WOOCOMMERCE_AUTH: auth, WOOCOMMERCE_SECRET: 'cs_wrong_one' })
    const error = await failureOf(wrong.woo.products.all())
    expect([error.responseStatus, error.status]).toEqual([401, undefined])
    expect(error.message).toContain('Check WOOCOMMERCE_KEY')
    expect(inspect(error, { depth: 9 })).not.toMatch(/cs_wrong_one|ck_0123/)
  })

  test('settings that are missing or unsafe are named', async () => {
    await expect(start(0, { WOOCOMMERCE_KEY: undefined })).rejects.toThrow('WOOCOMMERCE_KEY')
    await expect(
      start(0, { WOOCOMMERCE_URL: 'http://shop.invalid', WOOCOMMERCE_AUTH: 'basic' }),
    ).rejects.toThrow('in the clear')
  })
})

describe('resources', () => {
  test('are walked page by page, with nothing past the end', async () => {
    const { woo, shop } = await start(230)
    expect(await woo.products.all()).toEqual(shop.data.products)
    expect(shop.calls).toHaveLength(3)
    expect(await woo.products.list({ page: 24 })).toEqual({ items: [], page: 24, total: 230, totalPages: 23 })
  })

  test('yield no entry twice when a new one shifts the pages', async () => {
    const { woo, shop } = await start(4)
    const seen: number[] = []
    for await (const { id } of woo.products.each({ per_page: 2 }))
      if (seen.push(id) === 1) shop.data.products.unshift({ id: 99 })
    expect(seen).toEqual([1, 2, 3, 4])
  })

  test.each(['products', 'categories', 'orders', 'customers', 'coupons'])(
    '%s are made, changed and deleted',
    async (name) => {
      const resource = (await start()).woo[name]
      const { id } = await resource.create({ note: 'a' })
      await resource.update(id, { note: 'b' })
      expect(await resource.find(id)).toEqual({ id, note: 'b' })
      await resource.delete(id, { force: true })
      expect(await resource.find(id)).toBeUndefined()
    },
  )

  test("keep a visitor's text out of the path", async () => {
    const { woo, shop } = await start(1)
    expect(await woo.products.find('../customers')).toBeUndefined()
    await expect(woo.products.update('batch', {})).rejects.toThrow('whole number')
    expect(() => woo.resource('products/../orders')).toThrow('cannot name')
    expect(shop.calls).toEqual([])
  })

  test('never repeat an order that may have been placed', async () => {
    const { woo, shop } = await start()
    shop.next.push([502], hangUp)
    await expect(woo.orders.create({})).rejects.toThrow('502')
    await expect(woo.orders.create({})).rejects.toThrow('could not be reached')
    expect(shop.calls).toHaveLength(2)
  })

  test('are listed by the command, which tells a page from the API', async () => {
    const { app, shop } = await start(1)
    expect(await runCommand(app, 'woocommerce/list', {}, { page: 1 })).toEqual([
      { id: 1, name: 'Item 1', price: '9.50' },
    ])
    shop.next.push([200, '<html>Welcome</html>'])
    await expect(runCommand(app, 'woocommerce/list', {}, { page: 1 })).rejects.toThrow(
      'Check WOOCOMMERCE_URL',
    )
  })
})

describe('a batch', () => {
  const create = Array.from({ length: 150 }, (_, n) => ({ sku: `sku-${n === 120 ? 3 : n}` }))

  test('goes 100 changes at a time, and says which were refused', async () => {
    const { woo, shop } = await start(80)
    const update = Array.from({ length: 60 }, (_, n) => ({ id: n + 1, regular_price: '5.00' }))
    const result = await woo.products.batch({ create, update, delete: [80, 404] })
    expect([result.create.length, result.update.length, result.delete.length, shop.calls.length]).toEqual([
      149, 60, 1, 3,
    ])
    expect(result.failed).toEqual([
      { action: 'create', index: 120, code: 'product_invalid_sku', message: 'Duplicate SKU.' },
      { action: 'delete', index: 1, code: 'woocommerce_rest_product_invalid_id', message: 'Invalid ID.' },
    ])
    expect(shop.data.products).toHaveLength(228)
  })

  test('that breaks off says what was done', async () => {
    const { woo, shop } = await start()
    shop.next.push(({ json }) => [200, { create: json.create }], [500])
    const error = await failureOf(woo.products.batch({ create }))
    expect(error).toBeInstanceOf(BatchError)
    expect(error.message).toContain('after 100 of 150')
    expect([error.done.create.length, shop.calls.length]).toEqual([100, 2])
  })
})
