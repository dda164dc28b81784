import { createRequire } from 'node:module'
import { DatabaseStore } from '@atomicjs/scheduler'
import { describeOn } from '../../../tests/support/servers.ts'
import { at, newScheduler } from './boot.ts'

describeOn('postgres', 'with a plain knex', ({ fresh }) => {
  test('two schedulers share their slots', async () => {
    const env = await fresh()
    const knex = createRequire(new URL('../../database/package.json', import.meta.url))('knex')
    const {
      DB_HOST: host,
      DB_PORT: port,
      DB_USERNAME: user,
      DB_PASSWORD: password,
      DB_DATABASE: database,
    } = env
    const db = knex({
      client: 'pg',
      connection: env.DATABASE_URL ?? { host, port, user, password, database },
    })
    try {
      for (const _ of ['creates', 'finds']) await DatabaseStore.createTables(db)
      const ticks = [1, 2].map(() => {
        const scheduler = newScheduler({ store: new DatabaseStore({ sql: db }) })
        scheduler.call(() => {}).hourly()
        return scheduler.tick(at('2030-01-01T12:00'))
      })
      expect((await Promise.all(ticks)).flat()).toMatchObject([{ state: 'succeeded' }])
    } finally {
      await db.destroy()
    }
  })
})
