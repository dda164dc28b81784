import { inspect } from 'node:util'
import { driverOf, insertRow, QueryError } from '@atomicjs/database'
import fc from 'fast-check'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

describeEachDatabase('values', ({ driver, fresh }) => {
  let db
  beforeEach(async () => {
    db = (await boot(await fresh())).db
    await db.schema.createTable('things', (table) => {
      table.increments('id')
      table.string('name').unique()
      table.text('body')
      table.boolean('on').notNullable().defaultTo(false)
      table.json('data')
      table.bigInteger('big')
      table.decimal('price', 10, 2)
      table.binary('bytes')
      table.date('day')
      table.datetime('at')
      table.timestamp('made').defaultTo(db.fn.now())
      table.integer('parent_id').unsigned().references('things.id')
    })
  })

  test('every type reads back as it was written', async () => {
    const row = {
      name: "Zoë's 🦊 \\ ?",
      body: '🦊'.repeat(20_000),
      on: true,
      data: { list: [1, null, '🦊'], nested: { yes: true } },
      big: Number.MAX_SAFE_INTEGER,
      price: 19.9,
      bytes: Buffer.alloc(70_000, Buffer.from([0, 255, 39])),
      day: '2026-03-29',
      at: new Date('2100-03-29T01:30:00.123Z'),
    }
    const stored = await insertRow(db, 'things', row)
    expect(stored).toEqual({ ...row, id: 1, parent_id: null, made: expect.anything() })
    expect(await db('things').where({ at: row.at, on: true }).first()).toEqual(stored)
    expect(driverOf(db)).toBe(driver)
  })

  test("defaults apply, and the database's clock is read in UTC", async () => {
    const { on, made } = await insertRow<any>(db, 'things', { name: 'a', on: undefined })
    expect(on).toBe(false)
    expect(Math.abs(made.getTime() - Date.now())).toBeLessThan(10 * 60_000)
    expect(
      await db('things')
        .where('made', '>', new Date(Date.now() - 600_000))
        .pluck('id'),
    ).toEqual([1])
    expect(
      await db('things')
        .where('made', '>', new Date(Date.now() + 600_000))
        .pluck('id'),
    ).toEqual([])
  })

  test('integers past 2^53 keep every digit, and counts and sums are numbers', async () => {
    for (const big of [9223372036854775807n, '-9007199254740993', 7n]) await db('things').insert({ big })
    expect(await db('things').orderBy('id').pluck('big')).toEqual([
      '9223372036854775807',
      '-9007199254740993',
      7,
    ])
    expect(await db('things').where({ big: 9223372036854775806n })).toEqual([])
    expect(await db('things').where({ big: 7 }).count({ n: '*' }).sum({ sum: 'big' }).first()).toEqual({
      n: 1,
      sum: 7,
    })
  })

  test('any text, JSON and instant survives an update', async () => {
    await db('things').insert({ id: 1 })
    const row = fc.record({
      body: fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
      data: fc.array(
        fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.boolean(), fc.constant({ a: [] })),
      ),
      at: fc.date({ min: new Date('1800-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
      bytes: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    })
    const property = fc.asyncProperty(row, async (values) => {
      await db('things').update(values)
      expect(await db('things').first(Object.keys(values))).toEqual({ ...values })
    })
    await fc.assert(property, { seed: 3, numRuns: 60 })
  })

  test('text compares exactly, and whereILike ignores case', async () => {
    const names = ['ann', 'Ann', 'ánn', 'ann ', '🦊', '🐼', 5]
    for (const name of names) await db('things').insert({ name })
    for (const name of names.map(String))
      expect(await db('things').where({ name }).pluck('name')).toEqual([name])
    expect(await db('things').whereILike('name', 'AN_').orderBy('id').pluck('name')).toEqual(['ann', 'Ann'])
    expect(await db('things').whereLike('name', '🐼%').pluck('name')).toEqual(['🐼'])
  })

  test('an object in a condition is a value, not SQL', async () => {
    await db('things').insert({ name: 'ann' })
    expect(
      await db('things').first(db.raw(`case when name = ? then 'yes' else 'no' end as hit`, [{ name: 1 }])),
    ).toEqual({ hit: 'no' })
  })

  test('NUL, NaN and invalid dates are refused, and nothing is stored', async () => {
    expect(await failure(db('things').insert({ name: 'a\0b' }))).toMatchObject({
      status: 400,
      message: 'Text cannot contain a NUL character.',
    })
    await expect(db('things').insert({ big: NaN })).rejects.toThrow('given NaN')
    await expect(db('things').insert({ at: new Date('soon') })).rejects.toThrow('invalid Date')
    expect(await db('things')).toEqual([])
  })

  test('errors have the same kind everywhere, and never hold the values', async () => {
    const name = "s3c'r3t"
    await db('things').insert({ name })
    const errors = {
      unique: await failure(db('things').insert({ name })),
      foreign_key: await failure(db('things').insert({ body: name, parent_id: 99 })),
      not_null: await failure(db('things').insert({ body: name, on: null })),
      missing_table: await failure(db('nothing').where({ name })),
      other: await failure(
        driver === 'sqlite' ? db.raw('select ? frum x', [name]) : db('things').insert({ big: name }),
      ),
    }
    for (const [kind, error] of Object.entries(errors)) {
      expect(error).toBeInstanceOf(QueryError)
      expect(error.kind).toBe(kind)
      expect(inspect(error, { showHidden: true, depth: 9 })).not.toMatch(/s3c|r3t/)
    }
    expect(errors.missing_table.message).toContain('migrations/migrate')
  })

  test('a changed table is seen by a query that ran before', async () => {
    await db('things').insert({ name: 'a' })
    await db('things').first()
    await db.schema.alterTable('things', (table) => table.boolean('fresh').defaultTo(true))
    expect((await db('things').first()).fresh).toBe(true)
  })
})
