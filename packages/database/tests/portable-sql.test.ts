import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

// Where knex by itself gives each database a different result.
describeEachDatabase('one result everywhere', ({ driver, fresh }) => {
  let db, env
  beforeEach(async () => void ({ db } = await boot((env ??= { ...(await fresh()), DB_PREFIX: 'p_' }))))

  const create = (name, columns = (_table): unknown => {}) =>
    db.schema.createTable(name, (table) => {
      table.increments('id')
      table.string('name', 30).defaultTo("it's NULL?")
      columns(table)
    })

  test("a visitor's negative limit or offset, or list for one value, is a 400", async () => {
    await create('asked')
    const queries = [
      () => db('asked').limit('-1'),
      () => db('asked').limit('9'.repeat(23)),
      () => db('asked').clone().limit(1).offset(-1),
      () => db('asked').where('name', ['a', 'b']),
      () => db('asked').where((group) => group.whereNot({ id: ['1', '2'] })),
    ]
    for (const query of queries) expect((await failure(Promise.resolve().then(query))).status).toBe(400)
    expect(await db('asked').limit('1').offset('0')).toEqual([])
  })

  test('ISO text is the instant that it names', async () => {
    await create('timed', (table) => table.datetime('at'))
    await db('timed').insert({ at: '2026-03-29T03:00:00' })
    expect(await db('timed').where('at', '<', new Date('2026-03-29T12:00Z')).pluck('id')).toEqual([1])
    expect(await db('timed').where('at', '>', '2026-03-29T02:00:00').pluck('id')).toEqual([1])
  })

  test('one insert takes thousands of rows, with or without a conflict clause', async () => {
    await create('many')
    const rows = (name) => Array.from({ length: 2000 }, (_, n) => ({ id: n + 1, name }))
    await db('many').insert(rows('first'))
    await db('many').insert(rows('ignored')).onConflict('id').ignore()
    await db('many').insert(rows('merged').slice(500)).onConflict('id').merge()
    expect(await db('many').select('name').count('* as n').groupBy('name').orderBy('name')).toEqual([
      { name: 'first', n: 500 },
      { name: 'merged', n: 1500 },
    ])
  })

  test('rows of one insert may differ in their columns, and hold JSON and raw SQL', async () => {
    await create('mixed', (table) => table.json('meta'))
    await db('mixed').insert([{ name: db.raw('lower(?)', ['A']) }, { name: 'b', meta: { n: [1] } }])
    expect(await db('mixed').orderBy('id')).toEqual([
      { id: 1, name: 'a', meta: null },
      { id: 2, name: 'b', meta: { n: [1] } },
    ])
  })

  test('an undefined value leaves a column its default, which text can have too', async () => {
    await create('defaults', (table) => table.text('body').notNullable().defaultTo("it's empty"))
    await db('defaults').insert({ name: undefined })
    await db('defaults').insert([1, 2].map(() => ({ name: 'given', body: undefined })))
    expect(await db('defaults').orderBy('id').limit(2)).toEqual([
      { id: 1, name: "it's NULL?", body: "it's empty" },
      { id: 2, name: 'given', body: "it's empty" },
    ])
  })

  test('placing nulls keeps the order of the other values', async () => {
    await create('sorted')
    await db('sorted').insert(['b', null, 'a', 'c'].map((name) => ({ name })))
    const by = (...order) =>
      db('sorted')
        .orderBy('name', ...order)
        .pluck('name')
    expect(await by('desc', 'last')).toEqual(['c', 'b', 'a', null])
    expect(await by('desc', 'first')).toEqual([null, 'c', 'b', 'a'])
    expect(await by('asc', 'last')).toEqual(['a', 'b', 'c', null])
  })

  test('a backslash makes a wildcard of like literal', async () => {
    await create('offers')
    await db('offers').insert([{ name: '50%' }, { name: '500' }])
    const offers = () => db('offers').pluck('name')
    expect(await offers().whereLike('name', '50\\%')).toEqual(['50%'])
    expect(await offers().whereILike('name', '50\\%')).toEqual(['50%'])
    expect(await offers().where('name', 'not like', '50\\%')).toEqual(['500'])
  })

  test('a column keeps its type, default and references when it is renamed or made nullable', async () => {
    await create('parents')
    await create('children', (table) => {
      table.integer('parent').unsigned().references('parents.id').onDelete('cascade')
      table.json('meta')
      table.decimal('price', 8, 2).comment('NOT NULL, really?')
      table.timestamps(true, true)
    })
    const renamed = { parent: 'parent_id', meta: 'data', name: 'label', created_at: 'born_at' }
    await db.schema.alterTable('children', (table) => {
      for (const [from, to] of Object.entries(renamed)) table.renameColumn(from, to)
    })
    for (const column of ['data', 'label', 'price'])
      await db.schema.alterTable('children', (table) => table.dropNullable(column))
    await db.schema.alterTable('children', (table) => table.setNullable('born_at'))

    await db('parents').insert({ id: 1 })
    const child = { parent_id: 1, data: { a: 1 }, price: 1.25 }
    await db('children').insert(child)
    expect(await db('children')).toMatchObject([{ ...child, label: "it's NULL?", born_at: expect.any(Date) }])
    await db('children').update({ born_at: null })
    expect((await failure(db('children').update({ price: null }))).kind).toBe('not_null')
    await db('parents').delete()
    expect(await db('children')).toEqual([])
  })

  test('a table can be altered while a view reads it', async () => {
    await create('viewed', (table) => table.integer('unused'))
    await db('viewed').insert({ name: 'a' })
    await db.schema.createView('names', (view) => view.as(db('viewed').select('name')))
    await db.schema.alterTable('viewed', (table) => table.dropColumn('unused'))
    expect(await db('names')).toEqual([{ name: 'a' }])
  })

  test('two statements in one raw query are both run, or both refused', async () => {
    await create('twice')
    const insert = `insert into ?? (name) values ('a;b');`
    await db.raw(`${insert} -- one; only`, ['twice'])
    await db.raw(`${insert} ${insert}`, ['twice', 'twice']).catch(() => {})
    expect(await db('twice')).toHaveLength(driver === 'postgres' ? 3 : 1)
  })
})
