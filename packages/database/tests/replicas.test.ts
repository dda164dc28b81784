import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { Model } from '@atomicjs/database'
import { TestClient } from '@atomicjs/testing'
import { logLines } from '../../../tests/support/app.ts'
import { describeOn, startProxy, startReplicated } from '../../../tests/support/servers.ts'
import { StatementClassifier } from '../src/sql/replicas/statements.ts'
import { boot, eventually, gate } from './boot.ts'

class Note extends Model {
  static table = 'notes'
  static timestamps = false
  static fillable = ['text']
}

for (const kind of ['mysql', 'postgres'] as const) {
  describeOn(kind, 'read replicas', () => {
    let pair
    let count = 0
    beforeAll(async () => (pair = await startReplicated(kind)))

    /** Each table has one row, which is 'new' on the primary and still 'old' on the replica. */
    async function lagging(env = {}) {
      await pair.resumeReplication()
      const own = {
        DB_PREFIX: `app${count++}_`,
        DB_REPLICAS: `127.0.0.1:${pair.replica.port}`,
        DB_REPLICA_LAG: '60',
      }
      const app = await boot({ ...pair.env, ...own, DB_PRIMARY_TABLES: 'payments', ...env })
      const tables = ['notes', 'sessions', 'payments']
      for (const name of tables) {
        await app.db.schema.createTable(name, (table) => (table.increments(), table.string('text')))
        await app.db(name).insert({ text: 'old' })
      }
      await pair.pauseReplication()
      const read = async (table = 'notes') => (await app.db(table).orderBy('id').first()).text
      await app.onReplica(read)
      for (const name of tables) await app.db(name).update({ text: 'new' })

      let work
      app.router.route('GET /run', async (_req, res) => res.json(await work().catch(String)))
      app.router.route('POST /run', async (_req, res) => res.json(await work().catch(String)))
      const url = await app.listen()
      const run = async (given, { client = new TestClient(url), method = 'get' } = {}) => {
        work = given
        return (await client[method]('/run')).json
      }
      return { app, read, run, url }
    }

    test('serve the plain reads of a GET request, and nothing else', async () => {
      const { app, read, run, url } = await lagging()
      const { db } = app
      const first = (query) => async () => (await query().first()).text
      const onReplica = {
        builder: read,
        find: async () => (await app.model(Note).find(1)).text,
        model: first(() => app.model(Note).where({ id: 1 })),
        afterSavingSession: async () => (await db('sessions').update({ text: 'new' }), read()),
        afterReadingTransaction: async () => (await app.transaction(() => read()), read()),
      }
      const onPrimary = {
        asked: () => app.onPrimary(read),
        transaction: () => app.transaction(() => read()),
        outsideTransaction: () => app.transaction(() => app.outsideTransaction(read)),
        forUpdate: first(() => db('notes').forUpdate()),
        forShare: first(() => db('notes').forShare()),
        namedLock: first(() =>
          db('notes').select(
            'text',
            db.raw(kind === 'mysql' ? `is_free_lock('a')` : 'pg_try_advisory_xact_lock(1)'),
          ),
        ),
        frameworkTable: () => read('sessions'),
        subquery: first(() => db('notes').whereIn('id', db('sessions').select('id'))),
        listedTable: () => read('payments'),
        afterInsert: async () => (await app.model(Note).create({ text: 'b' }), read()),
        afterRawWrite: async () => (await db.raw('delete from ?? where id = 0', ['notes']), read()),
        afterWriteInPart: async () => (
          await app.onPrimary(() => db('notes').where({ id: 0 }).delete()),
          read()
        ),
      }
      const seen = {}
      for (const [name, work] of Object.entries({ ...onPrimary, ...onReplica })) seen[name] = await run(work)
      const expected = (group, text) => Object.fromEntries(Object.keys(group).map((name) => [name, text]))
      expect(seen).toEqual({ ...expected(onReplica, 'old'), ...expected(onPrimary, 'new') })

      const withToken = Object.assign(new TestClient(url), { headers: { authorization: 'Bearer a' } })
      expect([await run(read, { method: 'post' }), await run(read, { client: withToken })]).toEqual([
        'new',
        'new',
      ])
      expect([await read(), await app.onReplica(read)]).toEqual(['new', 'old'])
    })

    test('the visitor who wrote reads the primary next, and nobody else does', async () => {
      const { app, read, run, url } = await lagging()
      const write = () => app.db('notes').update({ text: 'new' })
      for (const method of ['post', 'get']) {
        const client = new TestClient(url)
        expect(await run(read, { client })).toBe('old')
        await run(write, { client, method })
        expect([await run(read, { client }), await run(read)]).toEqual(['new', 'old'])
      }
      expect((await fetch(`${url}/run`, { method: 'POST' })).headers.get('set-cookie')).toContain(
        'Max-Age=60',
      )

      // Finds that arrive together would otherwise share one query.
      const { open, opened } = gate()
      const find = (id) => async () => (await opened, (await app.model(Note).find(id))?.text)
      const found = Promise.all([find(2)(), app.onReplica(find(3)), find(1)(), app.onReplica(find(1))])
      open()
      expect(await found).toEqual([undefined, undefined, 'new', 'old'])
    })

    test('a replica that is too far behind, or down, is left out until it is well', async () => {
      const proxy = await startProxy({ DB_HOST: '127.0.0.1', DB_PORT: `${pair.replica.port}` })
      const { app, read } = await lagging({
        DB_REPLICA_LAG: '0.5',
        DB_REPLICAS: '',
        DB_REPLICA_URLS: pair.urlOf(proxy),
      })
      const server = kind === 'mysql' ? '@@port' : 'inet_server_port()'
      const port = async () =>
        (await app.onReplica(() => app.db('notes').first(app.db.raw(`${server} as port`)))).port
      const warned = (text) => logLines(app).filter(({ message }) => message.includes(text)).length
      await eventually(async () =>
        expect([await app.onReplica(read), warned('0.5 s behind')]).toEqual(['new', 1]),
      )
      await pair.resumeReplication()
      await eventually(async () => expect(await port()).toBe(pair.replica.port))

      await proxy.stop()
      expect([await port(), await port()]).toEqual([pair.primary.port, pair.primary.port])
      await app.health.get('database')!()
      await proxy.start()
      await eventually(async () => expect(await port()).toBe(pair.replica.port))
    })

    test('a replica that is given as the primary serves reads, and is unready', async () => {
      const app = await boot({ DATABASE_URL: pair.urlOf(pair.replica) })
      await app.connections.ping('database')
      await expect(app.health.get('database')!()).rejects.toThrow('read-only')
    })

    test('a query that the replica refuses is run on the primary', async () => {
      const { app } = await lagging()
      await app.db.schema.alterTable('notes', (table) => table.integer('added').defaultTo(7))
      expect(await app.onReplica(() => app.db('notes').pluck('added'))).toEqual([7])
      await expect(app.onReplica(() => app.db('notes').pluck('missing'))).rejects.toThrow('missing')
    })
  })
}

test("every table of the framework's migrations is kept on the primary", () => {
  const packages = new URL('../../', import.meta.url)
  const sources = readdirSync(packages)
    .map((name) => new URL(`${name}/src/migrations/`, packages))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8')))
  const tables = [...sources.join().match(/(?<=createTable\(')\w+/g)!, 'migrations']
  const statements = new StatementClassifier([])
  expect(tables).toContain('sessions')
  expect(tables.filter((table) => statements.suitsReplica(`select * from "${table}"`))).toEqual([])
})

test.each([
  [{ DB_REPLICAS: 'a' }, 'SQLite has no read replicas'],
  [{ DATABASE_URL: 'postgres://h/d', DB_REPLICA_URLS: 'mysql://a' }, 'must start with postgres://'],
  [{ DATABASE_URL: 'postgres://h/d', DB_REPLICAS: 'postgres://a' }, 'Put URLs in DB_REPLICA_URLS'],
  [{ DATABASE_URL: 'postgres://h/d', DB_REPLICAS: 'a b' }, 'Each entry of DB_REPLICAS'],
])('%j stops the boot', (env, message) => expect(boot(env)).rejects.toThrow(message))
