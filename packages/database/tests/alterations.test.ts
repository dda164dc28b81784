import { describeEachDatabase, describeOn } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

describeEachDatabase('altering a table', ({ driver, fresh }) => {
  let db, env, table
  let count = 0
  beforeEach(async () => {
    ;({ db } = await boot((env ??= { ...(await fresh()), DB_PREFIX: 'p_' })))
    table = `t${++count}`
  })
  const create = async (columns, ...rows) => {
    await db.schema.createTable(table, columns)
    for (const row of rows) await db(table).insert(row)
  }
  const alter = (change) => db.schema.alterTable(table, change)
  const accepts = (row) =>
    db(table)
      .insert(row)
      .then(
        () => true,
        (error) => (error.kind === 'other' && !error.status ? Promise.reject(error) : false),
      )

  test.each([{}, { useNative: true, enumName: 'state' }])(
    'an enum gains and loses values, and can become text (%j)',
    async (options) => {
      const states = (values) => (t) =>
        t.enu('state', values, options).notNullable().defaultTo('draft').alter()
      await create((t) => t.enu('state', ['draft', 'live'], options), { state: 'live' })
      await alter(states(['gone', 'live', 'draft']))
      expect([
        await accepts({ state: 'gone' }),
        await accepts({ state: 'other' }),
        await accepts({}),
      ]).toEqual([true, false, true])
      await failure(alter(states(['draft', 'live'])))
      await db(table).where({ state: 'gone' }).delete()
      await alter(states(['draft', 'live']))
      expect(await accepts({ state: 'gone' })).toBe(false)
      await alter((t) => t.string('state').alter())
      expect(await accepts({ state: 'other' })).toBe(true)
      expect(await db(table).orderBy('state').pluck('state')).toEqual(['draft', 'live', 'other'])
    },
  )

  test('long names work, do not clash, and can be dropped, while short ones stay as knex derives them', async () => {
    const [a, b] = ['a', 'b'].map((end) => `${'shipping_address_line_'.repeat(2)}of_the_customer_${end}`)
    await create((t) => {
      t.integer('id').unique()
      t.integer(a).unique().references(`${table}.id`)
      t.integer(b).unique()
    })
    await alter((t) => (t.index([a, b]), t.foreign(b).references(`${table}.id`)))
    await db(table).insert({ id: 1, [a]: 1, [b]: 1 })
    await alter((t) => (t.dropUnique(b), t.dropIndex([a, b]), t.dropForeign(b)))
    expect([
      await accepts({ [b]: 1 }),
      await accepts({ [b]: 7 }),
      await accepts({ [a]: 1 }),
      await accepts({ [a]: 7 }),
    ]).toEqual([true, true, false, false])
    await alter((t) => (t.dropForeign(a), t.dropUnique([], `p_${table}_id_unique`)))
    expect(await accepts({ id: 1, [a]: 7 })).toBe(true)
  })

  test.each([
    ['long text to a short string', (t) => t.text('c'), 'abcdef', (t) => t.string('c', 3)],
    ['words to numbers', (t) => t.string('c'), '12 apples', (t) => t.integer('c')],
    ['a fraction to an integer', (t) => t.double('c'), 2.5, (t) => t.integer('c')],
    ['a large number to a small one', (t) => t.bigInteger('c'), 2 ** 40, (t) => t.integer('c')],
    ['a number to a boolean', (t) => t.integer('c'), 3, (t) => t.boolean('c')],
    ['a number to an enum', (t) => t.integer('c'), 1, (t) => t.enu('c', ['2', '3'])],
    ['text to JSON', (t) => t.text('c'), '{', (t) => t.json('c')],
    ['no real day to a date', (t) => t.string('c'), '2026-02-30', (t) => t.date('c')],
    ['a word to a boolean', (t) => t.string('c'), 'maybe', (t) => t.boolean('c')],
    ['no real day to a datetime', (t) => t.string('c'), '2026-02-30T10:00:00Z', (t) => t.datetime('c')],
    ['bytes to text', (t) => t.binary('c'), Buffer.from([255]), (t) => t.text('c')],
    ['a decimal to a short string', (t) => t.decimal('c'), 19.25, (t) => t.string('c', 4)],
    ['null to required', (t) => t.string('c'), null, (t) => t.string('c').notNullable()],
  ])('changing %s is refused while a row would suffer', async (_title, before, c, after) => {
    await create(before, { c })
    const change = (t) => (t.integer('added'), after(t).alter())
    await failure(alter(change))
    expect(await db(table)).toEqual([{ c }])
    await db(table).delete()
    await alter(change)
  })

  test('a change of type gives one result, and none if a later part fails', async () => {
    const at = new Date('2026-03-29T10:00:00Z')
    const states = (t, name) => t.enu(name, ['2', '1'])
    const cases: Record<string, any[]> = {
      price: ['decimal', 'string', [19.5, '19.5'], [100, '100'], [0, '0']],
      ratio: [
        'double',
        'text',
        [0.1 + 0.2, '0.30000000000000004'],
        [0.00001, '0.00001'],
        [-20, '-20'],
        [1e20, '100000000000000000000'],
      ],
      seen: ['datetime', 'string', [at, '2026-03-29 10:00:00'], [new Date(120), '1970-01-01 00:00:00.120']],
      flag: ['boolean', 'string', [true, '1'], [false, '0']],
      word: ['string', 'boolean', ['true', true], ['No', false], ['1', true]],
      iso: [
        'string',
        'datetime',
        [at.toISOString(), at],
        ['2026-03-29T07:30-02:30', at],
        ['2026-03-29 12:00:00+02', at],
        ['1970-01-01', new Date(0)],
      ],
      body: ['text', 'binary', ['я\\x', Buffer.from('я\\x')]],
      bytes: ['binary', 'text', [Buffer.from('я🦊'), 'я🦊']],
      digits: ['string', 'double', [' +1e3', 1000], ['.5', 0.5]],
      hour: ['string', 'time', ['09:30', '09:30:00']],
      level: ['integer', states, [1, '1']],
      state: [states, 'integer', ['1', 1]],
    }
    const each = Object.entries(cases)
    const declare = (t, name, type) => (typeof type === 'string' ? t[type](name) : type(t, name))
    const rows = (side) =>
      [0, 1, 2, 3].map((id) => ({
        id,
        same: 1,
        ...Object.fromEntries(each.map(([name, [, , ...values]]) => [name, values[id]?.[side] ?? null])),
      }))
    await create(
      (t) => (t.integer('id'), t.integer('same'), each.map(([name, [from]]) => declare(t, name, from))),
      rows(0),
    )
    const convert = (t) => each.map(([name, [, to]]) => declare(t, name, to).alter())
    await failure(alter((t) => (convert(t), t.unique('same'))))
    expect(await db(table).orderBy('id')).toEqual(rows(0))
    await alter(convert)
    expect(await db(table).orderBy('id')).toEqual(rows(1))
  })

  test("an altered check replaces the column's own, and a list of values is not taken for an enum", async () => {
    await create((t) => {
      t.integer('n').checkBetween([1, 5])
      t.string('s').checkIn(['a'])
      t.text('kept').checkIn(['a', 'b'])
      t.text('retyped').checkIn(['a', 'b'])
      t.enu('e', ["don't", 'a\\b'])
      t.enu('one', ['a'])
      t.check('?? <> ??', ['n', 'other'])
      t.integer('other')
    })
    await alter((t) => {
      t.integer('n').checkBetween([1, 10]).alter()
      t.string('s').checkIn(['a', 'b']).alter()
      t.text('kept').defaultTo('a').alter()
      t.string('retyped').alter()
      t.text('one').alter()
    })
    const allowed = [{ n: 7 }, { s: 'b' }, { e: "don't" }, { e: 'a\\b' }, { one: 'z' }]
    const refused = [{ n: 11 }, { s: 'c' }, { kept: 'z' }, { retyped: 'z' }, { e: 'z' }, { n: 2, other: 2 }]
    for (const row of [...allowed, ...refused])
      expect([row, await accepts(row)]).toEqual([row, allowed.includes(row as any)])
    await alter((t) => (t.renameColumn('n', 'm'), t.integer('m').checkPositive().alter()))
    expect([await accepts({ m: 11 }), await accepts({ m: 0 })]).toEqual([true, false])
  })

  test('a counter counts for as long as it is a whole number, and can take the place of a primary key', async () => {
    await create((t) => (t.integer('n'), t.primary(['n'])), { n: 1 })
    const changes = [
      (t) => (t.dropPrimary(), t.increments('id')),
      (t) => t.integer('id').unsigned().notNullable().comment('key').alter(),
      (t) => t.bigIncrements('id', { primaryKey: false }).alter(),
      (t) => t.bigInteger('id').alter(),
    ]
    for (const change of changes) {
      await alter(change)
      await db(table).insert({ n: 1 })
    }
    expect(await db(table).orderBy('id').pluck('id')).toEqual([1, 2, 3, 4, 5])
    await alter((t) => t.dropPrimary())
    expect(await accepts({ id: 1, n: 1 })).toBe(true)
  })

  test('a renamed column is altered by its new name, and its foreign key dropped by the old one', async () => {
    await create(
      (t) => (t.integer('id').primary(), t.integer('up').references(`${table}.id`), t.decimal('a')),
      { id: 1, a: 1.5 },
    )
    await alter((t) => (t.renameColumn('a', 'b'), t.text('b').alter(), t.renameColumn('up', 'owner')))
    await alter((t) => t.dropForeign('owner', `p_${table}_up_foreign`))
    expect(await db(table)).toEqual([{ id: 1, owner: null, b: '1.5' }])
    expect(await accepts({ id: 2, owner: 9 })).toBe(true)
  })

  test('a new column is filled alike, and a required one needs a default', async () => {
    await create((t) => t.string('name'), { name: 'a' })
    await expect(alter((t) => t.integer('n').notNullable())).rejects.toThrow('Give the column a default')
    await alter((t) => {
      t.increments('id')
      t.timestamps(true, true)
      t.integer('n').defaultTo(1).checkPositive('positive').checkBetween([0, 9])
    })
    expect(await db(table)).toMatchObject([{ id: 1, n: 1, created_at: expect.any(Date) }])
    expect([await accepts({ n: 0 }), await accepts({ n: 10 })]).toEqual([false, false])
    await alter((t) => t.dropChecks('positive'))
    expect([await accepts({ n: 0 }), await accepts({ n: 10 })]).toEqual([true, false])
  })

  test('checks can be declared with a column and added later, and outlive a change of type', async () => {
    await create(
      (t) => (
        t.integer('n').checkPositive('above'),
        t.string('name').checkLength('<=', 2),
        t.integer('m').checkNegative()
      ),
    )
    await alter(
      (t) => (
        t.bigInteger('n').checkBetween([-9, 9]).alter(),
        t.text('name').alter(),
        t.bigInteger('m').alter(),
        t.check('?? <> ?', ['n', 5])
      ),
    )
    const rows = [{ n: 1, name: 'яя' }, { n: 0 }, { n: 10 }, { n: 5 }, { name: 'abc' }, { m: 1 }]
    expect(await Promise.all(rows.map(accepts))).toEqual([true, false, false, false, false, false])
  })

  test('a counter can be widened, and never gives an id twice', async () => {
    await create((t) => (t.increments('id'), t.string('name')), { name: 'a' }, { name: 'b' })
    await db(table).delete()
    await alter((t) => (t.bigIncrements('id').alter(), t.text('name').alter()))
    await db(table).insert([{ name: 'c' }])
    await db(table).insert({ id: 2 ** 40 })
    expect(await db(table).orderBy('id').pluck('id')).toEqual([3, 2 ** 40])
  })

  test('a column can take the place of another, and be dropped before its index', async () => {
    await create((t) => (t.string('a').index(), t.string('b').unique()), { a: 'old', b: 'new' })
    await alter((t) => (t.dropColumn('a'), t.dropIndex('a'), t.renameColumn('b', 'a')))
    expect(await db(table)).toEqual([{ a: 'new' }])
    expect(await accepts({ a: 'new' })).toBe(false)
  })

  test('a foreign key outlives the index that it used, and a rename beside another new key', async () => {
    const parents = `${table}_parents`
    await db.schema.createTable(parents, (t) => t.integer('id').primary())
    await create(
      (t) => (
        t.integer('parent'),
        t.integer('day'),
        t.unique(['parent', 'day']),
        t.foreign('parent').references(`${parents}.id`)
      ),
    )
    await alter((t) => t.dropUnique(['parent', 'day']))
    await alter((t) => (t.renameColumn('parent', 'parent_id'), t.foreign('day').references(`${parents}.id`)))
    await db(parents).insert({ id: 1 })
    expect(await Promise.all([{ parent_id: 1 }, { parent_id: 2 }, { day: 2 }].map(accepts))).toEqual([
      true,
      false,
      false,
    ])
    await failure(db.schema.dropTable(parents))
    expect(await db(table)).toHaveLength(1)
  })

  test('keys are found after their table is renamed, and a missing one is refused or skipped', async () => {
    await create((t) => (t.integer('id').primary(), t.string('name').unique()), { id: 1, name: 'a' })
    await db.schema.renameTable(table, (table = `${table}_new`))
    await alter((t) => (t.dropPrimary(), t.dropUnique('name')))
    expect(await accepts({ id: 1, name: 'a' })).toBe(true)
    await alter((t) => (t.dropPrimaryIfExists(), t.dropUniqueIfExists('name'), t.dropForeignIfExists('id')))
    for (const change of [
      (t) => t.dropForeign('id'),
      (t) => t.dropColumn('nothing'),
      (t) => t.text('nothing').alter(),
    ])
      await expect(alter(change)).rejects.toThrow('Check the name')
  })

  test('a unique index with a condition is kept to it, or refused', async () => {
    await create((t) => (t.string('name'), t.string('state'), t.integer('n')))
    const accepted = async () => {
      await alter((t) => t.unique('name', { predicate: db.where('state', "it's?") }))
      await alter((t) => t.bigInteger('n').alter())
      const results: boolean[] = []
      for (const state of ["it's?", "it's?", 'other']) results.push(await accepts({ name: 'a', state }))
      await alter((t) => t.dropUnique('name'))
      return [...results, await accepts({ name: 'a', state: "it's?" })]
    }
    const outcome = await accepted().then(String, ({ message }) => message)
    expect(outcome).toMatch(driver === 'mysql' ? 'no unique index with a condition' : 'true,false,true,true')
  })

  test('a view is never left broken', async () => {
    await create((t) => (t.string('name'), t.string('note')), { name: 'a' })
    await db.schema.createView(`${table}_view`, (view) =>
      view.as(db(`${table} as x`).select('x.name as label')),
    )
    await failure(alter((t) => t.dropColumn('name')))
    await alter((t) => t.string('name').notNullable().defaultTo('b').alter())
    await alter((t) => t.renameColumn('name', 'title')).catch(() => {})
    await db.schema.renameTable(table, `${table}_new`).catch(() => {})
    expect(await db(`${table}_view`)).toEqual([{ label: 'a' }])
  })

  test('a table whose index fails is not created', async () => {
    await failure(create((t) => (t.string('name').index(), t.index('nothing'))))
    expect(await db.schema.hasTable(table)).toBe(false)
  })

  test("another tool's table keeps its collation, generated column and comments", async () => {
    const caseless = { sqlite: 'nocase', mysql: 'utf8mb4_general_ci', postgres: 'caseless' }[driver]
    if (driver === 'postgres')
      await db.raw(
        `create collation caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`,
      )
    await db.raw(
      `create table ?? ( -- made by hand, (really
        id int primary key, /* the owner's */ email varchar(20) collate ${caseless} unique, price decimal(6, 2) default (1 + 1),
        doubled decimal(7, 2) generated always as (price * 2) stored, parent int, unused varchar(9) default 'a, (b',
        constraint up foreign key (parent) references ?? (id) on delete set null)`,
      [table, table],
    )
    await db(table).insert({ id: 1, email: 'Ann@x', parent: 1 })
    await alter((t) => (t.string('email', 80).alter(), t.dropNullable('price'), t.dropColumn('unused')))
    expect([
      await accepts({ id: 2, email: 'ann@X' }),
      await accepts({ id: 2, parent: 9 }),
      await accepts({ id: 2 }),
    ]).toEqual([false, false, true])
    expect(await db(table).orderBy('id').pluck('doubled')).toEqual([4, 4])
    await alter((t) => (t.dropUnique('email'), t.dropForeign('parent')))
    expect(await accepts({ id: 3, email: 'ann@X', parent: 9 })).toBe(true)
  })

  test('builders started in parallel in a transaction all take effect', async () => {
    await create((t) => t.string('name'))
    await db.transaction(() =>
      Promise.all(['a', 'b', 'c'].map((name) => alter((t) => t.integer(name).index()))),
    )
    expect(Object.keys(await db(table).columnInfo())).toHaveLength(4)
  })
})

describeOn('postgres', 'altering a table', ({ fresh }) => {
  test('named with its schema, it keeps the index names that knex derives', async () => {
    const env = await fresh()
    const { db } = await boot(env)
    const schema = env.DB_USERNAME
    await db.schema.createTable(`${schema}.notes`, (t) => (t.string('a').index(), t.string('b')))
    await db.schema.withSchema(schema).alterTable('notes', (t) => t.index('b'))
    const { rows } = await db.raw('select indexname from pg_indexes where schemaname = ? order by 1', [
      schema,
    ])
    expect(rows).toEqual([{ indexname: 'notes_b_index' }, { indexname: `${schema}_notes_a_index` }])
  })

  test('never cuts the items of an array short', async () => {
    const { db } = await boot(await fresh())
    await db.raw(`create table lists as select '{abcdefgh}'::varchar(10)[] as words`)
    await expect(
      db.schema.alterTable('lists', (t) => t.specificType('words', 'varchar(5)[]').alter()),
    ).rejects.toThrow('too long')
  })
})

describeOn('sqlite', 'copying a table', ({ fresh }) => {
  test('keeps its row ids, options and indexes on expressions', async () => {
    const { db } = await boot(await fresh())
    await db.raw('create table [my notes] ([the name] text, body text, n int) strict')
    await db.raw('create unique index lowered on [my notes] (lower([the name]) desc) where n > 0')
    await db.raw(`insert into [my notes] (rowid, [the name], n) values (7, 'A', 1)`)
    await db.schema.alterTable('my notes', (t) => t.dropNullable('the name'))
    expect(await db.raw('select rowid from [my notes]')).toEqual([{ rowid: 7 }])
    expect((await failure(db('my notes').insert({ 'the name': 'a', n: 1 }))).kind).toBe('unique')
    expect((await failure(db('my notes').insert({ 'the name': 'b', n: 'x' }))).status).toBe(400)
    await db.schema.alterTable('my notes', (t) => t.dropColumn('n'))
    await db('my notes').insert({ 'the name': 'a' })
  })
})
