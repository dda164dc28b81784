import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Plugin } from '@atomicjs/core'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeEachDatabase, describeOn, startPgBouncer } from '../../../tests/support/servers.ts'
import { boot, eventually, failure } from './boot.ts'

const migration = (up, down = '') =>
  `export async function up(db) { ${up} }\nexport async function down(db) { ${down} }\n`
const create = (table) =>
  `await db.schema.createTable('${table}', (t) => { t.increments(); t.string('name') });`
const creating = (table) => migration(create(table), `await db.schema.dropTable('${table}')`)
const own = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`database/migrations/${name}.js`, text]))
const statuses = async (app) =>
  (await app.migrator.status()).map(({ name, status, batch }) => `${name} ${status} ${batch}`)

function add(app, name, text) {
  mkdirSync(join(app.paths.root, 'database/migrations'), { recursive: true })
  writeFileSync(join(app.paths.root, `database/migrations/${name}.js`), text)
}

class Shop extends Plugin {
  name = 'Shop'
}

describeEachDatabase('migrations', ({ driver, fresh }) => {
  const bootWith = async (files, options = {}) =>
    boot({ ...(await fresh()), DB_PREFIX: 'p_', DB_POOL: '1' }, { files, ...options })

  test("run in name order, plugins' included, and roll back by batch or steps", async () => {
    const app = await bootWith(
      { ...own({ '2_b': creating('b') }), 'plugins/Shop/migrations/1_a.js': creating('a') },
      { plugins: [Shop] },
    )
    expect(await app.migrator.rollback()).toEqual([])
    expect(await app.migrator.migrate()).toEqual(['1_a', '2_b'])
    expect(await app.migrator.migrate()).toEqual([])
    add(app, '0_late', creating('late'))
    add(app, '3_c', creating('c'))
    await app.migrator.migrate()
    expect(await statuses(app)).toEqual([
      '1_a applied 1',
      '2_b applied 1',
      '0_late applied 2',
      '3_c applied 2',
    ])

    expect(await app.migrator.rollback()).toEqual(['3_c', '0_late'])
    await app.migrator.migrate()
    expect(await app.migrator.rollback({ batch: 1 })).toEqual(['2_b', '1_a'])
    expect(await app.migrator.rollback({ steps: 1 })).toEqual(['3_c'])
    expect([await app.db.schema.hasTable('late'), await app.db.schema.hasTable('c')]).toEqual([true, false])
    for (const options of [{ steps: 0 }, { steps: NaN }, { batch: 9 }, { steps: 1, batch: 2 }]) {
      await expect(app.migrator.rollback(options)).rejects.toThrow(/steps|no batch/)
    }
  })

  test('a failure keeps the earlier migrations, and says what it left behind', async () => {
    const app = await bootWith(
      own({ '1_a': creating('a'), '2_b': migration(`${create('b')} await db('a').insert({ nope: 1 })`) }),
    )
    const { message } = await failure(app.migrator.migrate())
    const partial = driver === 'mysql'
    expect(message).toMatch(
      partial
        ? /2_b failed and is partly applied[^]*create table `p_b`[^]*migrations\/resolve 2_b --as pending/
        : /2_b failed and changed nothing/,
    )
    expect(await statuses(app)).toEqual(['1_a applied 1', partial ? '2_b partial 1' : '2_b pending null'])
    expect(await app.db.schema.hasTable('b')).toBe(partial)
  })

  test.each([
    ['its first statement', create('a')],
    ['a change of data only', `await db('a').insert({ name: 'x' }); throw new Error('no')`],
  ])('a failure at %s is never partial', async (_title, body) => {
    const app = await bootWith(own({ '1_a': creating('a'), '2_b': migration(body) }))
    await expect(app.migrator.migrate()).rejects.toThrow('changed nothing')
    expect([await statuses(app), await app.db('a')]).toEqual([['1_a applied 1', '2_b pending null'], []])
  })

  test('a partial migration blocks the rest until it is resolved', async () => {
    const broken = `export const transaction = false\n${migration(`${create('a')} throw new Error('no')`)}`
    const app = await bootWith(own({ '1_a': broken, '2_b': creating('b') }))
    await expect(app.migrator.migrate()).rejects.toThrow('failed and is partly applied')
    await expect(app.migrator.migrate()).rejects.toThrow('1_a is partly applied')
    await expect(app.migrator.rollback()).rejects.toThrow('1_a is partly applied')
    await app.migrator.resolve('1_a', 'applied')
    expect(await app.migrator.migrate()).toEqual(['2_b'])
  })

  test('altering a table keeps the rows that cascade from it, and its keys', async () => {
    const app = await bootWith(
      own({
        '1_tables': migration(`${create('parents')}
          await db.schema.createTable('children', (t) => t.integer('parent_id').unsigned().references('parents.id').onDelete('cascade'))
          await db('parents').insert([{ name: 'a' }, { name: 'b' }])
          await db('parents').where({ id: 2 }).delete()
          await db('children').insert({ parent_id: 1 })`),
        '2_alter':
          migration(`await db.schema.alterTable('parents', (t) => t.string('name', 50).notNullable().alter())
          await db.schema.alterTable('parents', (t) => t.boolean('extra'))`),
      }),
    )
    await app.migrator.migrate()
    await app.db.schema.alterTable('parents', (table) => table.dropColumn('extra'))
    await app.db.schema.alterTable('parents', (table) => table.string('name', 60).alter())
    expect(await app.db('children')).toEqual([{ parent_id: 1 }])
    await app.db('parents').insert({ name: 'c' })
    await app.transaction(() => app.db('parents').where({ id: 1 }).delete())
    expect([await app.db('children'), await app.db('parents')]).toEqual([[], [{ id: 3, name: 'c' }]])
  })
})

describe('on SQLite', () => {
  const FAMILY = migration(`${create('parents')}
    await db.schema.createTable('children', (t) => t.integer('parent_id').references('parents.id').onDelete('cascade'))
    await db.raw('create trigger adopt after insert on parents begin insert into children values (new.id); end')
    await db('parents').insert({ name: 'a' })`)

  test('a rebuild keeps triggers, and is refused where it would cascade', async () => {
    const app = await boot({}, { files: own({ '1_a': FAMILY }) })
    await app.migrator.migrate()
    const alter = () => app.db.schema.alterTable('parents', (table) => table.text('name').alter())
    await expect(app.transaction(alter)).rejects.toThrow('would delete or change rows of children')
    await alter()
    await app.db('parents').insert({ name: 'b' })
    expect(await app.db('children').pluck('parent_id')).toEqual([1, 2])
  })

  test('a migration that would orphan rows is undone', async () => {
    const app = await boot(
      {},
      { files: own({ '1_a': FAMILY, '2_b': migration(`await db('parents').delete()`) }) },
    )
    await expect(app.migrator.migrate()).rejects.toThrow('rows of children without their row in parents')
    expect(await app.db('parents').pluck('id')).toEqual([1])
  })
})

describe('files', () => {
  test('the build records the names of the source, and its leftovers are ignored', async () => {
    const root = makeFolder({
      'database/migrations/1_a.ts': creating('a'),
      'dist/database/migrations/1_a.js': creating('a'),
      'dist/database/migrations/1_a.js.map': '{}',
      'dist/database/migrations/2_deleted.js': creating('deleted'),
    })
    expect(await (await boot({}, { root: join(root, 'dist') })).migrator.migrate()).toEqual(['1_a'])
    expect(await statuses(await boot({}, { root }))).toEqual(['1_a applied 1'])
  })

  test('one that cannot run stops everything before it starts', async () => {
    const app = await boot(
      {},
      { files: own({ '1_a': creating('a'), '2_b': 'export const down = () => {}' }) },
    )
    await expect(app.migrator.migrate()).rejects.toThrow('2_b has no up()')
    expect(await app.db.schema.hasTable('a')).toBe(false)
  })

  test('one that is gone is listed, and stops a rollback', async () => {
    const app = await boot({}, { files: own({ '1_a': creating('a'), '2_b': creating('b') }) })
    await app.migrator.migrate()
    rmSync(join(app.paths.root, 'database/migrations/1_a.js'))
    await expect(app.migrator.rollback()).rejects.toThrow('1_a is gone')
    expect(await app.migrator.status()).toMatchObject([
      { source: null },
      { source: 'app', status: 'applied' },
    ])
  })

  test('two plugins cannot share a name', async () => {
    class Blog extends Plugin {
      name = 'Blog'
    }
    const files = {
      'plugins/Shop/migrations/1_a.js': creating('a'),
      'plugins/Blog/migrations/1_a.js': creating('b'),
    }
    await expect((await boot({}, { files, plugins: [Shop, Blog] })).migrator.migrate()).rejects.toThrow(
      'both have a migration 1_a',
    )
  })
})

describeOn('postgres', 'migrations through PgBouncer', ({ fresh }) => {
  const LOCKS = `select pid from pg_locks join pg_stat_activity using (pid) where locktype = 'advisory' and usename = current_user`

  test('run once, one migrator at a time, and leave no lock behind', async () => {
    const direct = await fresh()
    const { env } = await startPgBouncer(direct, { default_pool_size: 3, idle_transaction_timeout: 1 })
    const files = own({
      '1_a': migration(
        `${create('a')} await db.raw('select pg_sleep(1.5)'); await db('a').insert({ name: 'once' })`,
      ),
      '2_b': `${migration(`await db.raw('create index concurrently on a (name)')`)}export const transaction = false`,
    })
    const apps = await Promise.all([env, env, env, env].map((each) => boot(each, { files })))
    const outsider = await boot(direct, { files })
    const running = Promise.all(apps.map((app) => app.migrator.migrate()))
    await eventually(async () => expect((await outsider.db.raw(LOCKS)).rows).toHaveLength(1))
    expect(await outsider.migrator.migrate()).toEqual([])
    expect((await running).flat()).toEqual(['1_a', '2_b'])
    expect(await outsider.db('a').pluck('name')).toEqual(['once'])
    expect((await outsider.db.raw(LOCKS)).rows).toEqual([])
  })

  test('are undone if the lock is lost on the way', async () => {
    const { env } = await startPgBouncer(await fresh())
    const cut = `await db.raw("select pg_terminate_backend(pid, 5000) from (${LOCKS}) as holder")`
    const app = await boot(env, { files: own({ '1_a': migration(`${create('a')} ${cut}`) }) })
    await expect(app.migrator.migrate()).rejects.toThrow(
      'changed nothing: the connection that held the lock was lost',
    )
    expect(await app.db.schema.hasTable('a')).toBe(false)
  })
})
