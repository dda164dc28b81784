import { defineCommand } from '@atomicjs/core'

const COLUMNS = ['id', 'name', 'code', 'email', 'sku', 'status', 'price', 'amount', 'total', 'currency']

export const listCommand = defineCommand({
  name: 'woocommerce/list',
  about: 'Lists one page of products, or of another resource, from the WooCommerce shop.',
  args: {
    resource: { about: 'products (the default), categories, orders, customers, coupons, …', optional: true },
  },
  options: {
    page: { type: 'number', default: 1, about: 'The page, of 20 entries.' },
    search: { type: 'string', about: 'Only entries with this text.' },
    json: { type: 'boolean', about: 'Prints JSON.' },
  },
  async run({ app, args: { resource = 'products' }, options: { page, search, json }, terminal }) {
    const shop = app.woocommerce
    const source = resource === 'categories' ? shop.categories : shop.resource(resource)
    const found = await source.list({ page, search, per_page: 20 })
    if (json) return terminal.json(found)
    const columns = COLUMNS.filter((column) => found.items.some((item) => column in item))
    const rows = found.items.map((item) =>
      Object.fromEntries(columns.map((column) => [column, item[column]])),
    )
    terminal.table(rows, 'Nothing found.')
    if (found.totalPages > 1) terminal.line(`Page ${page} of ${found.totalPages}; ${found.total} in all.`)
  },
})
