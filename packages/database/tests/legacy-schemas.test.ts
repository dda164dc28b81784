import { defineFactory, Model } from '@atomicjs/database'
import { describeEachDatabase, describeOn } from '../../../tests/support/servers.ts'
import { insertThenRead } from '../src/sql/insert-row.ts'
import { boot, failure } from './boot.ts'
import { Country, createLegacy, Customer, Device, DeviceBySerial, Reading, Token } from './fixtures/legacy.ts'

const field = (records, name) => records.map((record) => record[name])

describeEachDatabase("other tools' tables", ({ driver, fresh }) => {
  let app, db, env, countries, customers
  beforeEach(async () => {
    const first = !env
    app = await boot((env ??= { ...(await fresh()), DB_PREFIX: 'old_' }))
    db = app.db
    if (first) await createLegacy(db, driver)
    for (const table of ['markets', 'customers', 'countries', 'tokens', 'devices', 'readings'])
      await db(table).delete()
    await db('countries').insert([{ code: 'UA' }, { code: 'de' }, { code: '0' }])
    countries = app.model(Country)
    customers = app.model(Customer)
  })

  test('a key that the database makes up belongs to the new row', async () => {
    await db('tokens').insert({ id: 'aaaaaaaa-0000-4000-8000-000000000000', label: 'older' })
    const token = await app.model(Token).create({ label: 'new' })
    expect(token.label).toBe('new')
    await token.update({ label: 'changed' })
    expect(await db('tokens').orderBy('label').pluck('label')).toEqual(['changed', 'older'])
    expect((await app.model(Token).findOrFail(token.id)).label).toBe('changed')
  })

  test('text that the key column cannot hold finds nothing, and spoils no transaction', async () => {
    const search = () =>
      Promise.all([app.model(Token).find('🦊'), countries.find('🦊'), countries.with('first').find('🦊')])
    expect(await search()).toEqual([undefined, undefined, undefined])
    await app.transaction(() => Promise.all([search(), db('countries').insert({ code: 'fr' })]))
    expect(await countries.count()).toBe(4)
  })

  test('small numbers, bits and zero dates read as what they mean', async () => {
    for (const level of [0, 1, 3]) await customers.create({ level, vip: level === 1, active: level > 0 })
    await db('customers').where({ level: 3 }).update({ active: 2 })
    const all = await customers.orderBy('level').all()
    expect(all.map(({ level, vip, active, last_seen }) => [level, vip, active, last_seen])).toEqual([
      [0, false, false, null],
      [1, true, true, null],
      [3, false, true, null],
    ])
    expect(await db('customers').where({ level: 3 }).pluck('level')).toEqual([3])
    expect(field(await customers.where({ vip: true }).all(), 'level')).toEqual([1])
    expect(await customers.whereIn('vip', [false]).where('active', 'no').count()).toBe(1)

    const last_seen = new Date('2026-03-29T01:30:00Z')
    await all[2].update({ vip: true, credit: 4 }, { last_seen })
    expect(await all[2].refresh()).toMatchObject({ level: 3, vip: true, double_credit: 8, last_seen })
    expect(await customers.where({ vip: true }).updateAll({ vip: false, active: false })).toBe(2)
  })

  test('JSON in a text column is parsed, and saved without being encoded twice', async () => {
    const customer = await customers.create({ settings: { theme: 'dark' } })
    customer.settings.theme = 'light'
    await customer.save()
    expect(await db('customers').pluck('settings')).toEqual(['{"theme":"light"}'])
    await customer.update({ settings: '{"a":1}' })
    expect((await customers.first()).settings).toBe('{"a":1}')
    await db('customers').update({ settings: 'a:1:{}' })
    expect((await customers.first()).settings).toBe('a:1:{}')
  })

  test('relations match keys as the collation does', async () => {
    for (const [level, country] of ['ua', 'UA', 'DE', null, '0'].entries())
      await customers.create({ level, country })
    const homes = await customers.orderBy('level').with('home').all()
    expect(homes.map(({ home }) => home?.code ?? null)).toEqual(['UA', 'UA', 'de', null, '0'])
    for (const country of await countries.with('customers').with('first').all()) {
      const levels = { UA: [0, 1], de: [2], 0: [4] }[country.code]
      expect(field(country.customers, 'level')).toEqual(levels)
      expect(country.first.level).toBe(levels[0])
      expect(field(await country.related('customers').orderBy('level').all(), 'level')).toEqual(levels)
    }
    expect((await countries.findOrFail('ua')).code).toBe('UA')
    expect((await failure(countries.create({ code: 'Ua' }))).fields).toEqual({
      code: ['This is already taken.'],
    })
  })

  test('so do pairs, in a table with no key of its own', async () => {
    const customer = await customers.create({})
    const markets = customer.related('markets')
    const stored = () => db('markets').orderBy('country').pluck('country')
    await db('markets').insert({ customer_no: customer.CustomerNo, country: 'ua' })
    await markets.attach(['UA', 'Ua', 'DE'])
    expect(await stored()).toEqual(['de', 'ua'])
    expect(field((await customer.load('markets')).markets, 'code')).toEqual(['de', 'UA'])
    await markets.sync(['uA', '0'])
    expect(await stored()).toEqual(['0', 'ua'])
    await markets.detach(['UA'])
    await markets.create({ code: 'fr' })
    expect(await stored()).toEqual(['0', 'fr'])
    expect((await failure(markets.sync(['🦊']))).fields).toHaveProperty('markets')
  })

  test('binary, padded and upper-case keys work in every feature', async () => {
    const devices = app.model(Device)
    // Neither is valid UTF-8, so as text the two would be equal.
    const ids = [Buffer.from([255, 0]), Buffer.from([254, 0])]
    const serial = 'AAAAAAAA-0000-4000-8000-00000000000B'
    for (const [ean, id] of ids.entries()) {
      const device = await devices.create({}, { id, ean, serial: ean ? serial : null })
      await device.related('readings').create({}, { ean })
      await device.update({}, { label: `device ${ean}` })
      expect(await device.refresh()).toMatchObject({ id, ean, label: `device ${ean}` })
    }
    const loaded = await devices.orderBy('ean').with('readings').with('scans').all()
    expect(loaded.map((each) => [field(each.readings, 'ean'), field(each.scans, 'ean')])).toEqual([
      [[0], [0]],
      [[1], [1]],
    ])
    const readings = await app.model(Reading).orderBy('ean').with('device').with('product').all()
    expect(readings.map(({ device, product }) => [device.id, product.id])).toEqual(ids.map((id) => [id, id]))
    expect((await app.model(DeviceBySerial).findOrFail(serial)).ean).toBe(1)
    await (await devices.findOrFail(ids[0])).delete()
    for await (const device of devices.each(1)) await device.delete()
    expect(await devices.exists()).toBe(false)
  })

  test("Django's UUID keys, which have no dashes, are found and made", async () => {
    class Packed extends Model {
      static table = 'packed'
      static keyType = 'uuid' as const
      static timestamps = false
    }
    await db.raw('create table ?? (id char(32) primary key)', ['packed'])
    const packed = app.model(Packed)
    const { id } = await packed.create({})
    expect(id).toMatch(/^[\da-f]{32}$/)
    expect((await packed.findOrFail(id)).id).toBe(id)
    const dashed = '0b9f3c0e-7c1d-4a57-9d0e-111111111111'
    await packed.create({}, { id: dashed })
    expect((await packed.findOrFail(dashed)).id).toBe('0b9f3c0e7c1d4a579d0e111111111111')
  })

  test('factories, pages and bulk changes follow a key with another name', async () => {
    await app.factory(defineFactory(Customer as any, ({ sequence }) => ({ credit: sequence }))).createMany(5)
    expect(await customers.select('credit').paginate({ page: 2, perPage: 3 })).toMatchObject({
      total: 5,
      data: [{ credit: 4, CustomerNo: expect.any(Number) }, { credit: 5 }],
    })
    expect(await customers.where('credit', '>', 3).deleteAll()).toBe(2)
  })

  test('a broken constraint is the error of its field, even in a transaction', async () => {
    const refused = { credit: [-1, null], country: ['zz'] }
    for (const [name, values] of Object.entries(refused)) {
      for (const value of values) {
        const error = await failure(
          app.transaction(() => customers.create({ country: 'UA', credit: 1, [name]: value })),
        )
        expect(Object.keys(error.fields ?? error)).toEqual([name])
      }
    }
  })
})

describeOn('mysql', 'an insert with no "returning", as on MySQL itself', ({ fresh }) => {
  test('reads its own row, or is refused before it is made', async () => {
    const { db } = await boot(await fresh())
    await createLegacy(db, 'mysql')
    await db('tokens').insert({ id: 'abc', label: 'older' })
    await expect(insertThenRead(db, 'tokens', { label: 'new' }, 'id')).rejects.toThrow('nothing was inserted')
    expect(await insertThenRead(db, 'tokens', { id: 0, label: 'zero' }, 'id')).toEqual({
      id: '0',
      label: 'zero',
    })
    expect(await db('tokens')).toHaveLength(2)
    for (const [id, stored] of [
      [undefined, 1],
      [0, 2],
      [9, 9],
    ])
      expect(await insertThenRead(db, 'readings', { id }, 'id')).toMatchObject({ id: stored })
  })
})

describeOn('sqlite', "an old Rails application's booleans", ({ fresh }) => {
  test('read as booleans', async () => {
    const { db } = await boot(await fresh())
    await db.raw('create table switches (lit boolean)')
    await db('switches').insert([{ lit: 't' }, { lit: 'f' }])
    expect(await db('switches').pluck('lit')).toEqual([true, false])
  })
})

describeOn('sqlite', "other tools' instants", ({ fresh }) => {
  const hour = (n) => new Date(Date.UTC(2024, 0, 2, n))

  test.each(['"at" DATETIME', '`at` datetime'])(
    'compare and sort rightly in every form (%s)',
    async (column) => {
      const { db } = await boot({ ...(await fresh()), DB_PREFIX: 'p_' })
      await db.raw(`create table ?? (id integer primary key, ${column})`, ['events'])
      await db.raw(
        `insert into ?? values (1, '2024-01-02T01:00:00.000+00:00'), (2, ${+hour(2)}), (3, '2024-01-02 03:00:00.000900'),
        (4, '2024-01-01T23:00:00-0500'), (5, '2024-01-02 05:00:00'), (6, ${+hour(6)})`,
        ['events'],
      )
      const ids = (narrow) => db('events as e').modify(narrow).orderBy('e.at').pluck('e.id')
      expect(await db('events').pluck('at')).toEqual([1, 2, 3, 4, 5, 6].map(hour))
      expect(await ids((q) => q.where('at', '<', hour(5)))).toEqual([1, 2, 3, 4])
      expect(
        await ids((q) => q.where((group) => group.where('e.at', '>', hour(4)).orWhere({ at: hour(3) }))),
      ).toEqual([3, 5, 6])
      expect(await ids((q) => q.whereBetween('at', [hour(2), hour(4).toISOString()]))).toEqual([2, 3, 4])
      expect(await ids((q) => q.whereNotIn('at', [hour(1), hour(6)]).where('at', '<', db.fn.now()))).toEqual([
        2, 3, 4, 5,
      ])
      expect(await ids((q) => q.join({ o: 'events' }, 'o.id', 2).whereColumn('e.at', '<', 'o.at'))).toEqual([
        1,
      ])
      expect(await db('events').where('at', '>=', hour(6)).delete()).toBe(1)
    },
  )

  test("are written in the form that the table has, and Atomic's own use their index", async () => {
    const { db } = await boot(await fresh())
    await db.raw('create table posts (ms DATETIME, iso DATETIME)')
    await db.raw(`insert into posts values (0, '2024-01-02T01:00:00.000Z')`)
    await db('posts').update({ ms: hour(1) })
    await db('posts').insert({ ms: hour(2), iso: hour(2) })
    expect(await db.raw('select +ms as ms, +iso as iso from posts')).toEqual(
      [1, 2].map((n) => ({ ms: +hour(n), iso: hour(n).toISOString() })),
    )
    await db.schema.createTable('own', (t) => (t.datetime('old').index('own_at_index'), t.string('note')))
    await db.schema.alterTable('own', (t) => t.renameColumn('old', 'at'))
    await db('own').insert([{ at: hour(1) }, { at: hour(2).toISOString() }])
    await db.schema.alterTable('own', (t) => t.text('note').alter())
    const plan = await db.raw(
      `explain query plan ${db('own').where('at', '>', hour(1)).orderBy('at').toQuery()}`,
    )
    expect(plan.map(({ detail }) => detail)).toEqual(['SEARCH own USING INDEX own_at_index (at>?)'])
  })
})

describeOn('postgres', 'types that read as objects', ({ fresh }) => {
  class Odd extends Model {
    static table = 'odd'
    static timestamps = false
    static casts = { since: 'datetime' } as const
  }

  test('are saved as they were read', async () => {
    const app: any = await boot(await fresh())
    await app.db.raw(`create table odd as select 1 as id, interval '-1 year 2 days -03:04:05.000006' as span,
      array[interval '0'] as spans, point(1, 2.5) as spot, circle '<(1,2),3>' as ring, 'infinity'::timestamptz as until,
      '-infinity'::timestamptz as since, array['{"a":"b"}', '[1]', '"x"', null]::jsonb[] as notes, '{a}'::text[] as tags`)
    const odd = app.model(Odd)
    const row = await app.db('odd').first()
    await odd.create({}, row)
    await app.db('odd').update({ span: row.span })
    expect(await app.db('odd').where('tags', ['a'])).toEqual([row, row])
    for (const wrong of [{ span: { weeks: 'x' } }, { spot: { x: 1 } }, { id: Infinity }])
      expect(Object.keys((await failure(odd.create({}, wrong))).fields)).toEqual(Object.keys(wrong))
  })
})

describeOn('postgres', 'arrays', ({ fresh }) => {
  class List extends Model {
    static table = 'lists'
    static timestamps = false
    static fillable = ['words', 'grid', 'days', 'times', 'sums', 'files', 'name']
  }

  test('are read, edited, saved and searched as lists', async () => {
    const app: any = await boot(await fresh())
    await app.db
      .raw(`create table lists (id serial, words text[], grid int[][], days date[], times timestamp[],
      sums numeric[], files bytea[], name text)`)
    const values = {
      words: ['a,b', '"quoted"', 'back\\slash', '{}', 'NULL', null, ''],
      grid: [
        [1, 2],
        [3, 4],
      ],
      days: ['2026-03-29'],
      times: [new Date('2026-03-29T01:30:00.123Z')],
      sums: [1.5, '0.12345678901234567890123'],
      files: [Buffer.from([0, 92, 255])],
    }
    const lists = app.model(List)
    const list = await lists.create(values)
    expect(list).toMatchObject(values)
    list.words.push('more')
    await list.save()
    expect((await lists.where({ grid: values.grid }).first()).words).toEqual([...values.words, 'more'])
    await lists.updateAll({ words: [] })
    expect((await list.refresh()).words).toEqual([])
    for (const wrong of [{ grid: ['x'] }, { grid: [[1], [2, 3]] }, { words: [{}] }, { name: ['a'] }])
      expect(Object.keys((await failure(lists.create(wrong))).fields)).toEqual(Object.keys(wrong))
  })
})
