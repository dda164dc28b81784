import { inspect } from 'node:util'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

describeEachDatabase("knex's own features", ({ driver, fresh }) => {
  let db
  beforeEach(async () => {
    db = (await boot({ ...(await fresh()), DB_PREFIX: 'p_' })).db
    await db.schema.createTable('notes', (table) => {
      table.increments('id')
      table.string('name')
    })
  })

  test('batchInsert joins the transaction', async () => {
    const rows = Array.from({ length: 5 }, (_, n) => ({ name: `n${n}` }))
    await failure(
      db.transaction(async () => (await db.batchInsert('notes', rows, 2), Promise.reject(new Error('undo')))),
    )
    await db.batchInsert('notes', rows, 2)
    expect(await db('notes').pluck('name')).toHaveLength(5)
  })

  test('isolation levels and returned values pass through', async () => {
    expect(
      await db.transaction((trx) => trx('notes').pluck('id'), {
        isolationLevel: 'serializable',
        readOnly: true,
      }),
    ).toEqual([])
  })

  // PostgreSQL streams need the pg-query-stream package.
  const streaming = driver === 'postgres' ? [] : ['stream() reads prefixed tables']
  for (const title of streaming) {
    test(title, async () => {
      await db('notes').insert([{ name: 'a' }, { name: 'b' }])
      expect(await db('notes').where('id', '>', 1).stream().toArray()).toEqual([{ id: 2, name: 'b' }])
    })
  }

  for (const sleep of { sqlite: [], mysql: ['sleep'], postgres: ['pg_sleep'] }[driver]) {
    test.each([true, false])(
      'timeout() ends a query, with cancel %s, and hides its values',
      async (cancel) => {
        const error = await failure(
          db.raw(`select ${sleep}(3), ? as secret`, ['s3cr3t']).timeout(50, { cancel }),
        )
        expect(error.message).toContain('timeout of 50ms')
        expect(inspect(error)).not.toContain('s3cr3t')
        expect(await db('notes')).toEqual([])
      },
    )
  }
})

describe('SQLite', () => {
  test('a file that is not a database is named', async () => {
    const { db } = await boot(
      {},
      { files: { 'storage/database.sqlite': 'These are notes, not a database.'.repeat(50) } },
    )
    await expect(db.raw('select 1')).rejects.toThrow(
      /database\.sqlite cannot be opened: file is not a database/,
    )
  })

  test('a raw BEGIN is refused, because other requests share the connection', async () => {
    await expect((await boot()).db.raw('begin')).rejects.toThrow('Use db.transaction()')
  })

  test('a commit that fails leaves no transaction open', async () => {
    const { db } = await boot()
    await db.raw(
      'create table a (id integer primary key, up integer references a (id) deferrable initially deferred)',
    )
    expect((await failure(db.transaction(() => db('a').insert({ up: 9 })))).kind).toBe('foreign_key')
    await db.transaction(() => db('a').insert({ up: null }))
    expect(await db('a')).toEqual([{ id: 1, up: null }])
  })

  test('two applications in one process take turns on one file', async () => {
    const first = await boot()
    const second = await boot({}, { root: first.paths.root })
    await first.db.schema.createTable('a', (table) => table.integer('n'))
    const work = ({ db }) =>
      Promise.all([
        db.transaction(async () => db('a').insert({ n: (await db('a')).length })),
        db('a').insert({ n: 0 }),
      ])
    await Promise.all([first, second, first, second].map(work))
    expect(await second.db('a')).toHaveLength(8)
  })
})
