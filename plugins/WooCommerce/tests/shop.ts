import { createHmac } from 'node:crypto'
import { standIn, type Answer, type Call } from '../../../tests/support/stand-in.ts'

export const KEY = 'ck_0123456789'
export const SECRET = 'cs_9876543210'

const refuse = (status: number, code: string, message: string): Answer => [
  status,
  { code, message, data: { status } },
]

/** Byte by byte, unlike the plugin. */
const percent = (text: string) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(/[^\w.~-]/g, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`)

/** WooCommerce's REST API, with this many products. A `secure` one behaves as the shop does over HTTPS. */
export async function startShop(products = 0, { secure = false } = {}) {
  const data: Record<string, any[]> = {
    products: Array.from({ length: products }, (_, n) => ({
      id: n + 1,
      name: `Item ${n + 1}`,
      price: '9.50',
    })),
    'products/categories': [],
    orders: [],
    customers: [],
    coupons: [],
  }
  const nonces = new Set<string>()
  let lastId = 10_000

  function authenticated({ method, url, query, headers }: Call) {
    const basic = `Basic ${btoa(`${KEY}:${SECRET}`)}`
    if (secure)
      return (
        headers.authorization === basic || (query.consumer_key === KEY && query.consumer_secret === SECRET)
      )
    const { oauth_signature: signature, ...signed } = query
    const pairs = Object.keys(signed)
      .sort()
      .map((name) => percent(`${percent(name)}=${percent(signed[name])}`))
    const text = `${method}&${percent(url.origin + url.pathname)}&${pairs.join('%26')}`
    const fresh =
      !nonces.has(query.oauth_nonce) && Math.abs(Number(query.oauth_timestamp) - Date.now() / 1000) < 900
    const hash = { 'HMAC-SHA1': 'sha1', 'HMAC-SHA256': 'sha256' }[query.oauth_signature_method]
    nonces.add(query.oauth_nonce)
    return (
      hash &&
      fresh &&
      query.oauth_consumer_key === KEY &&
      signature === createHmac(hash, `${SECRET}&`).update(text).digest('base64')
    )
  }

  function change(list: any[], method: string, id: number | undefined, fields: any, force: boolean): Answer {
    if (method === 'POST') {
      if (fields.sku && list.some(({ sku }) => sku === fields.sku))
        return refuse(400, 'product_invalid_sku', 'Duplicate SKU.')
      list.push({ id: ++lastId, ...fields })
      return [201, list.at(-1)]
    }
    const entry = list.find((each) => each.id === id)
    if (!entry) return refuse(404, 'woocommerce_rest_product_invalid_id', 'Invalid ID.')
    if (method === 'DELETE' && force) list.splice(list.indexOf(entry), 1)
    return [200, Object.assign(entry, method === 'DELETE' ? { status: 'trash' } : fields)]
  }

  function batch(list: any[], { create = [], update = [], delete: remove = [] }: any): Answer {
    if (create.length + update.length + remove.length > 100)
      return refuse(413, 'woocommerce_rest_request_entity_too_large', 'At most 100 items.')
    const one = (method: string, id: number, fields?: object) => {
      const [status, body] = change(list, method, id, fields, true)
      return status < 400 ? body : { id, error: body }
    }
    const groups = Object.entries({
      create: create.map((fields) => one('POST', 0, fields)),
      update: update.map((fields) => one('PUT', fields.id, fields)),
      delete: remove.map((id) => one('DELETE', id)),
    })
    return [200, Object.fromEntries(groups.filter(([, outcomes]) => outcomes.length > 0))]
  }

  const state = { limited: 0 }
  const shop = await standIn((call) => {
    const { method, url, query, json } = call
    const [, name, last] = /^\/wp-json\/wc\/v3\/(.+?)(?:\/(\d+|batch))?$/.exec(url.pathname) ?? []
    if (!name) return [404, '<html>Not found</html>']
    if (!authenticated(call))
      return refuse(401, 'woocommerce_rest_authentication_error', `Refused ${url.search}`)
    if (state.limited-- > 0) return [429, '', { 'Retry-After': 0 }]
    const list = data[name]
    if (!list) return refuse(404, 'rest_no_route', 'No such route.')
    if (last === 'batch') return batch(list, json)
    if (last || method !== 'GET') return change(list, method, Number(last), json, query.force === 'true')

    const [page, size] = [Number(query.page ?? 1), Number(query.per_page ?? 10)]
    if (size > 100) return refuse(400, 'rest_invalid_param', 'Invalid parameter(s): per_page')
    const totals = { 'X-WP-Total': list.length, 'X-WP-TotalPages': Math.ceil(list.length / size) }
    return [200, list.slice((page - 1) * size, page * size), totals]
  })
  return {
    ...shop,
    data,
    state,
    env: { WOOCOMMERCE_URL: shop.url, WOOCOMMERCE_KEY: KEY, WOOCOMMERCE_SECRET: SECRET },
  }
}
