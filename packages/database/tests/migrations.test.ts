import { Plugin } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { bootApp } from '../../../tests/support/app.ts'

const creating = (table) => `
  export const up = (db) => db.schema.createTable('${table}', (t) => { t.increments(); t.boolean('on'); t.datetime('at'); t.json('data'); t.bigInteger('big'); t.binary('bytes') })
  export const down = (db) => db.schema.dropTable('${table}')`

class Shop extends Plugin {
  name = 'Shop'
}

test('applies and reverts the migrations of the application and its plugins', async () => {
  const app = await bootApp({
    plugins: [DatabasePlugin, Shop],
    config: { database: { default: 'main', connections: { main: { driver: 'sqlite', database: 'a.db' } } } },
    files: {
      'database/migrations/2_posts.js': creating('posts'),
      'plugins/Shop/migrations/1_orders.js': creating('orders'),
    },
  })
  expect(app.config.get('DB_CONFIG.database')).toBe('a.db')
  expect(await app.migrator.migrate()).toEqual(['1_orders', '2_posts'])
  expect(await app.migrator.migrate()).toEqual([])
  const row = { on: true, at: new Date(), data: { a: [1] }, big: Date.now(), bytes: Buffer.from([0, 1]) }
  expect(await app.db('posts').insert(row)).toEqual([1])
  expect(await app.db('posts').first()).toEqual({ id: 1, ...row })
  expect(await app.migrator.rollback()).toEqual(['2_posts', '1_orders'])
  expect((await app.migrator.status()).map(({ status }) => status)).toEqual(['pending', 'pending'])
})
