import { Cache, DatabaseStore } from '@atomicjs/cache'
import { databaseSettings, DatabasePlugin } from '@atomicjs/database'
import { bootApp } from '../../../tests/support/app.ts'
import { describeEachDatabase } from '../../../tests/support/servers.ts'

describeEachDatabase('a store with no migrations', ({ driver, fresh }) => {
  test('works once its table is created, which may be asked for again', async () => {
    const app = await bootApp({ env: await fresh(), plugins: [DatabasePlugin] })
    const own = driver === 'sqlite' && { database: app.db.client.sqlitePath }
    const store = new DatabaseStore({ ...app.settings(databaseSettings), ...own })
    try {
      await DatabaseStore.createTables(app.db)
      await new Cache(store).set('key', 1)
      await DatabaseStore.createTables(app.db)
      expect(await new Cache(store).get('key')).toBe(1)
    } finally {
      await store.close()
    }
  })
})
