import { afterCommit, inTransaction } from '@atomicjs/database'
import { logLines } from '../../../tests/support/app.ts'
import { describeEachDatabase, describeOn } from '../../../tests/support/servers.ts'
import { boot, failure, gate } from './boot.ts'

let app
const add = (name) => app.db('notes').insert({ name })
const names = () => app.db('notes').orderBy('name').pluck('name')
const undone = (work) =>
  expect(
    app.transaction(async () => {
      await work()
      throw new Error('undo')
    }),
  ).rejects.toThrow('undo')

async function setUp(env) {
  app = await boot(env)
  await app.db.schema.createTable('notes', (table) => {
    table.string('name').primary()
    table.integer('n').defaultTo(0)
  })
}

describeEachDatabase('transactions', ({ fresh }) => {
  beforeEach(async () => setUp({ ...(await fresh()), DB_POOL: '3', DB_PREFIX: 'p_' }))

  test('queries join without a handle, and commit or roll back together', async () => {
    const early = add('built before')
    expect(await app.db.transaction(async () => (await add('kept'), inTransaction(app.db)))).toBe(true)
    await undone(async () => {
      await Promise.all([early, add('lost')])
      expect(await names()).toEqual(['built before', 'kept', 'lost'])
    })
    expect(await names()).toEqual(['kept'])
    expect(inTransaction(app.db)).toBe(false)
  })

  test('other work neither sees nor joins an open transaction', async () => {
    const [written, looked] = [gate(), gate()]
    const rolledBack = undone(async () => {
      await add('private')
      written.open()
      await looked.opened
    })
    await written.opened
    const other = add('other').then()
    expect(await names()).not.toContain('private')
    looked.open()
    await Promise.all([rolledBack, other])
    expect(await names()).toEqual(['other'])
  })

  test('a second application does not join', async () => {
    const second = await boot()
    await second.db.schema.createTable('notes', (table) => table.string('name'))
    await undone(() => second.db('notes').insert({ name: 'own' }))
    expect(await second.db('notes').pluck('name')).toEqual(['own'])
  })

  test('nested transactions are savepoints, even side by side', async () => {
    await app.transaction(async (trx) => {
      await add('a')
      await Promise.all([
        undone(() => add('x')),
        app.transaction(() => add('b')),
        trx.transaction(() => add('c')),
      ])
      expect((await failure(app.transaction(() => add('a')))).kind).toBe('unique')
      await add('d')
    })
    await undone(() => app.transaction(() => add('y')))
    expect(await names()).toEqual(['a', 'b', 'c', 'd'])
  })

  test('after-commit hooks run after the outermost commit, and never after a rollback', async () => {
    const ran: unknown[] = []
    await app.afterCommit(() => ran.push('at once'))
    await undone(() => app.transaction(() => app.afterCommit(() => ran.push('outer undone'))))
    await app.transaction(async (trx) => {
      await app.afterCommit(() => ran.push('rolled back by hand'))
      await trx.rollback()
    })
    await app.transaction(async () => {
      await undone(() => app.afterCommit(() => ran.push('inner undone')))
      await app.afterCommit(() => Promise.reject(new Error('hook broke')))
      await app.transaction(() => app.afterCommit(async () => ran.push(inTransaction(app.db), await names())))
      await add('a')
      expect(ran).toEqual(['at once'])
    })
    expect(ran).toEqual(['at once', false, ['a']])
    expect(JSON.stringify([logLines(app), logLines(app, 'error')])).toContain('hook broke')
  })

  test("a transaction with no callback is the handle's alone", async () => {
    const committed = gate()
    const trx = await app.db.transaction()
    await trx('notes').insert({ name: 'a' })
    await afterCommit(trx, committed.open)
    expect(await names()).toEqual([])
    await trx.commit()
    await committed.opened
    expect(await names()).toEqual(['a'])
  })

  test('what is written outside stays when the transaction rolls back, and is written once', async () => {
    await add('count')
    const count = () => app.outsideTransaction(() => app.db('notes').where({ name: 'count' }).increment('n'))
    await undone(async () => {
      await add('lost')
      await count()
      await undone(count)
      await app.outsideTransaction(async () => {
        expect(inTransaction(app.db)).toBe(false)
        await app.transaction(() => add('audit'))
        await undone(() => add('lost too'))
      })
    })
    await app.transaction(() => undone(count))
    await app.transaction(count)
    expect(await app.db('notes').orderBy('name')).toEqual([
      { name: 'audit', n: 0 },
      { name: 'count', n: 4 },
    ])
  })

  test('more transactions than connections, each stepping outside, all finish', async () => {
    await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        app.transaction(async () => (await add(`in ${n}`), app.outsideTransaction(() => add(`out ${n}`)))),
      ),
    )
    expect(await names()).toHaveLength(40)
  })

  test('work that outlives its transaction runs on its own', async () => {
    const later = gate()
    let pending
    await app.transaction(async () => void (pending = later.opened.then(() => add('late'))))
    later.open()
    await Promise.resolve(pending)
    expect(await names()).toEqual(['late'])
  })

  test.each(['outermost', 'nested'])(
    'the branches that a failed %s transaction leaves write nothing',
    async (kind) => {
      const later = gate()
      const ran: unknown[] = []
      let branches
      const fail = () =>
        undone(() => {
          branches = [
            () => add('late'),
            () => app.db.raw('insert into ?? (name) values (?)', ['notes', 'raw']),
            () => app.transaction(() => add('nested')),
            () => app.afterCommit(() => ran.push('hook')),
            () => app.outsideTransaction(() => add('audit')),
            names,
          ].map((branch) =>
            later.opened.then(branch).then(
              () => 'done',
              (error) => error.message,
            ),
          )
        })
      await (kind === 'nested' ? app.transaction(fail) : fail())
      await add('afterwards')
      later.open()
      const refused = expect.stringContaining('a transaction that has failed')
      expect(await Promise.all(branches)).toEqual([refused, refused, refused, 'done', 'done', 'done'])
      expect([ran, await names()]).toEqual([[], ['afterwards', 'audit']])
    },
  )

  test('concurrent read-then-write transactions lose no update', async () => {
    await add('count')
    const step = () =>
      app.transaction(async () => {
        const { n } = await app.db('notes').forUpdate().first()
        await app.db('notes').update({ n: n + 1 })
      })
    await Promise.all(Array.from({ length: 40 }, step))
    expect(await app.db('notes').pluck('n')).toEqual([40])
  })
})

describeEachDatabase('waiting', ({ fresh }) => {
  test('ends in a 503 that names the fix, and a forgotten transaction does not hold up shutdown', async () => {
    await setUp({ ...(await fresh()), DB_POOL: '1', DB_WAIT_TIMEOUT: '1' })
    await app.db.transaction()
    expect(await failure(add('a'))).toMatchObject({
      status: 503,
      message: expect.stringMatching(/^[^-]*Keep transactions short/),
    })
    await app.shutdown()
    await expect(names()).rejects.toThrow('is closed')
  })
})

describeOn('postgres', 'a swallowed failure', ({ fresh }) => {
  test('does not pass for a commit', async () => {
    await setUp(await fresh())
    let ran = false
    const attempt = app.transaction(async () => {
      await add('a')
      await app.afterCommit(() => (ran = true))
      await failure(add('a'))
    })
    await expect(attempt).rejects.toThrow('was rolled back')
    expect([ran, await names()]).toEqual([false, []])
  })
})

describeOn('postgres', 'parallel queries in a transaction', ({ fresh }) => {
  test('reach the driver one at a time, in order', async () => {
    await setUp(await fresh())
    let [open, most] = [0, 0]
    await app.transaction(async (trx) => {
      const connection = await trx.client.acquireConnection()
      const query = connection.query.bind(connection)
      connection.query = (statement, done) => {
        most = Math.max(most, ++open)
        query(statement, (...reply) => (open--, done(...reply)))
      }
      expect((await Promise.all([add('a'), names(), add('b'), names()])).at(-1)).toEqual(['a', 'b'])
    })
    expect(most).toBe(1)
  })
})

describeOn('mysql', 'a swallowed deadlock', ({ fresh }) => {
  test('does not let the rest of the transaction commit alone', async () => {
    await setUp(await fresh())
    await Promise.all([add('a'), add('b')])
    const held = { a: gate(), b: gate() }
    const cross = (mine, theirs) =>
      app.transaction(async () => {
        await app.db('notes').where({ name: mine }).increment('n')
        held[mine].open()
        await held[theirs].opened
        await app
          .db('notes')
          .where({ name: theirs })
          .increment('n')
          .catch(() => {})
        await add(`after ${mine}`)
      })
    const results = await Promise.allSettled([cross('a', 'b'), cross('b', 'a')])
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    expect(await names()).toHaveLength(3)
  })
})

for (const driver of ['mysql', 'postgres'] as const) {
  describeOn(driver, 'retries', ({ fresh }) => {
    beforeEach(async () => {
      await setUp(await fresh())
      await Promise.all([add('a'), add('b')])
    })

    test('a deadlock runs the loser again, even from a savepoint, and its hooks run once', async () => {
      const held = { a: gate(), b: gate() }
      const seen = { runs: 0, hooks: 0 }
      const cross = (mine, theirs) =>
        app.transaction(
          async () => {
            seen.runs++
            await app.afterCommit(() => seen.hooks++)
            await app.db('notes').where({ name: mine }).increment('n')
            held[mine].open()
            await held[theirs].opened
            await app.transaction(() => app.db('notes').where({ name: theirs }).increment('n'), {
              retries: 5,
            })
            return mine
          },
          { retries: 2 },
        )
      expect(await Promise.all([cross('a', 'b'), cross('b', 'a')])).toEqual(['a', 'b'])
      expect(seen).toEqual({ runs: 3, hooks: 2 })
      expect(await app.db('notes').pluck('n')).toEqual([2, 2])
    })

    test('serializable transactions that read and then write lose no update', async () => {
      const read = [gate(), gate()]
      const bump = (own) =>
        app.transaction(
          async () => {
            const { n } = await app.db('notes').where({ name: 'a' }).first()
            own.open()
            await Promise.all(read.map(({ opened }) => opened))
            await app
              .db('notes')
              .where({ name: 'a' })
              .update({ n: n + 1 })
          },
          { isolationLevel: 'serializable', retries: 10 },
        )
      await Promise.all(read.map(bump))
      expect(await app.db('notes').where({ name: 'a' }).pluck('n')).toEqual([2])
    })

    test('other failures are not retried, and a wrong count is refused', async () => {
      let runs = 0
      expect((await failure(app.transaction(() => (runs++, add('a')), { retries: 3 }))).kind).toBe('unique')
      await expect(app.transaction(() => runs++, { retries: -1 })).rejects.toThrow('from 0 to 100')
      expect(runs).toBe(1)
    })
  })
}

describeOn('postgres', 'a conflict that never ends', ({ fresh }) => {
  test('is thrown after the last retry', async () => {
    await setUp(await fresh())
    let runs = 0
    const conflict = () => (runs++, app.db.raw(`do $$ begin raise serialization_failure; end $$`))
    expect((await failure(app.transaction(conflict, { retries: 2 }))).kind).toBe('deadlock')
    expect(runs).toBe(3)
  })
})
