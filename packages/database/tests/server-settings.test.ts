import { describeOn, startPgBouncer, startServer } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

const ROW = {
  id: 1,
  at: new Date('2026-03-04T01:30:00.123Z'),
  local: new Date('2026-03-04T01:30:00.123Z'),
  day: '2026-03-04',
  ratio: 0.1 + 0.2,
  bytes: Buffer.from([0, 92, 255, 39]),
  name: "Zoë's \\n 🦊 ",
}

async function expectSameValues(db) {
  await db.schema.createTable('things', (table) => {
    table.integer('id').primary()
    table.datetime('at')
    table.datetime('local', { useTz: false })
    table.datetime('made', { useTz: false }).defaultTo(db.fn.now())
    table.date('day')
    table.double('ratio')
    table.binary('bytes')
    table.string('name')
  })
  await db('things').insert([ROW, { ...ROW, id: 2 }])
  const read = () => db('things').where({ name: ROW.name, at: ROW.at }).orderBy('id')
  const results = await Promise.all([
    read(),
    read(),
    read(),
    db.transaction(read),
    db.transaction(() => db.transaction(read)),
  ])
  for (const rows of results) {
    expect(rows).toMatchObject([ROW, { ...ROW, id: 2 }])
    expect(Math.abs(rows[0].made - Date.now())).toBeLessThan(600_000)
  }
}

describeOn('postgres', 'settings of the role', ({ fresh }) => {
  const SETTINGS = {
    DateStyle: 'SQL, DMY',
    IntervalStyle: 'sql_standard',
    TimeZone: 'Asia/Kathmandu',
    bytea_output: 'escape',
    extra_float_digits: '-3',
    client_encoding: 'LATIN1',
    standard_conforming_strings: 'off',
  }

  test.each(['directly', 'through PgBouncer'])('change nothing that is read %s', async (way) => {
    const env = await fresh()
    const admin = (await boot(env)).db
    for (const [name, value] of Object.entries(SETTINGS))
      await admin.raw(`alter role current_user set ${name} = '${value}'`)
    // So that no connection keeps, by chance, what a client has set on it.
    const pooler = { server_reset_query: 'discard all', server_reset_query_always: 1 }
    const { db } = await boot(way === 'directly' ? env : (await startPgBouncer(env, pooler)).env)

    await expectSameValues(db)
    const { rows } = await db.raw(
      `select interval '1 day 2 hours' as span, 'a\\n' as text, array[?::timestamptz] as list`,
      [ROW.at],
    )
    expect(rows).toMatchObject([{ span: { days: 1, hours: 2 }, text: 'a\\n', list: [ROW.at] }])
    expect((await failure(db('things').insert(ROW))).kind).toBe('unique')
    await failure(
      db.transaction(async () => (await db('things').delete(), Promise.reject(new Error('undo')))),
    )
    await db.raw('create index concurrently on things (name)')
    expect(await db('things').orderBy('id').pluck('ratio')).toEqual([ROW.ratio, ROW.ratio])
  })

  test('a style set on the connection itself makes a read fail, not give null', async () => {
    const { db } = await boot(await fresh())
    const read = async () => (await db.raw(`set local datestyle = 'German'`), db.raw('select now()'))
    await expect(db.transaction(read)).rejects.toThrow('Do not change DateStyle')
  })
})

describeOn('mysql', 'global settings', () => {
  test('change nothing that is read', async () => {
    const { env } = await startServer('mysql')
    const admin = (await boot(env)).db
    await admin.raw('create database shop character set latin1')
    await admin.raw(`create user shop@'%' identified by 'secret'`)
    await admin.raw(`grant all on shop.* to shop@'%'`)
    await admin.raw(`set global sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,EMPTY_STRING_IS_NULL,PAD_CHAR_TO_FULL_LENGTH',
      global time_zone = '+05:45', global init_connect = 'set names latin1', global autocommit = 0,
      global sql_select_limit = 1, global sql_safe_updates = 1, global completion_type = 'CHAIN',
      global div_precision_increment = 0, global lc_messages = 'de_DE', global foreign_key_checks = 0`)
    const { db } = await boot({ ...env, DB_DATABASE: 'shop', DB_USERNAME: 'shop', DB_PASSWORD: 'secret' })

    await expectSameValues(db)
    expect(await admin('shop.things').pluck('name')).toEqual([ROW.name, ROW.name])
    expect(await db.first(db.raw(`1 / 4 as part, '' as blank`))).toEqual({ part: 0.25, blank: '' })
    expect((await failure(db('things').insert(ROW))).constraint).toBe('PRIMARY')
    expect(await db('things').delete()).toBe(2)
    expect(await admin('shop.things')).toEqual([])
  })
})
