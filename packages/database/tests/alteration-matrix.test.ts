// Each case runs on SQLite and on a server, and what can be done with the table afterwards is compared.
// By default each alteration meets a sample of the keys and columns. FULL_MATRIX=1 runs every case, for some minutes.
import { describeOn } from '../../../tests/support/servers.ts'
import { boot } from './boot.ts'
import { ALTERATIONS, COLUMNS, KEYS } from './fixtures/alterations.ts'

const UNDO = new Error('undo')

/** The rows, and what each of several writes would do. */
async function observe(db, values) {
  const read = async () =>
    (await db('things'))
      .map((row) => JSON.stringify(Object.entries(row).sort(byName).map(asText)))
      .sort(compare)
  const columns = await db('things').columnInfo()
  const name = 'd' in columns ? 'd' : 'c'
  const insert = (value, other) => () =>
    db('things').insert(
      Object.fromEntries(
        [
          [name, value],
          ['other', other],
          ['kept', 9],
        ].filter(([key]) => key in columns),
      ),
    )
  const attempt = async (write) => {
    let rows
    const error = await db
      .transaction(async () => (await write(), (rows = await read()), Promise.reject(UNDO)))
      .catch((each) => each)
    return error === UNDO ? rows : error.status ? 'bad value' : error.kind
  }
  const writes = [
    insert(values[0], 1),
    insert(values[0], 5),
    insert(values[2], 5),
    insert(null, 5),
    insert(undefined, 5),
    () => db('parents').delete(),
  ]
  const seen = [await read()]
  for (const write of writes) seen.push(await attempt(write))
  return seen
}
// The values are given as text, which SQLite keeps as it is in a binary column.
const asText = ([name, value]) => [name, Buffer.isBuffer(value) ? String(value) : value]
const compare = (a, b) => (a < b ? -1 : 1)
const byName = ([a], [b]) => compare(a, b)

async function run(db, [column, key, alteration]) {
  const [kind, extra] = [COLUMNS[column], KEYS[key]]
  for (const table of ['children', 'things', 'parents']) await db.schema.dropTableIfExists(table)
  const [first, second] = kind.values
  try {
    await db.schema.createTable('parents', (t) =>
      key === 'foreign' ? kind.add(t, 'c').unique() : kind.add(t, 'c'),
    )
    await db.schema.createTable('things', (t) => {
      const added = kind.add(t, 'c')
      extra.column?.(added, kind.values)
      t.integer('other')
      t.integer('kept')
      if (alteration !== 'add the key late') extra.add?.(t)
    })
    if (extra.child) await db.schema.createTable('children', (t) => kind.add(t, 'c').references('things.c'))
  } catch {
    return 'no such table'
  }
  await db('parents').insert([{ c: first }, { c: second }])
  await db('things').insert([
    { c: first, other: 1, kept: 1 },
    { c: second, other: 2, kept: 2 },
  ])
  if (extra.child) await db('children').insert({ c: first })

  for (const change of ALTERATIONS[alteration](kind, extra)) {
    const before = await definitionOf(db)
    const error = await db.schema.alterTable('things', change).then(
      () => undefined,
      (each) => each,
    )
    if (!error) continue
    expect([column, key, alteration, await definitionOf(db)]).toEqual([column, key, alteration, before])
    return `refused: ${error.message}`
  }
  // The first two values as the column now takes them.
  const values =
    column === 'boolean' && alteration.startsWith('widen')
      ? [1, 0, 1]
      : column === 'datetime' && alteration.startsWith('widen')
        ? kind.values.map((each) => each.slice(0, 10))
        : kind.values
  return observe(db, values)
}

async function definitionOf(db) {
  const { dialect } = db.client
  if (dialect === 'sqlite3')
    return [await db.raw('select sql from sqlite_master order by name'), await db('things')]
  if (dialect === 'mysql') return [(await db.raw('show create table ??', ['things']))[0], await db('things')]
  const keys = `select pg_get_constraintdef(oid) from pg_constraint where conrelid = 'p_things'::regclass
    union all select pg_get_indexdef(indexrelid) from pg_index where indrelid = 'p_things'::regclass order by 1`
  return [(await db.raw(keys)).rows, await db('things').columnInfo(), await db('things')]
}

const isRefusal = (result) => typeof result === 'string'
const [columns, keys] = [Object.keys(COLUMNS), Object.keys(KEYS)]

/** What no database can do. */
function impossible([column, key, alteration]) {
  if (alteration === 'fail at the end' || (alteration === 'allow null' && key === 'primary')) return true
  if (key === 'referred' && /^drop (it$|the key)|^replace/.test(alteration)) return true
  // A date no longer matches the datetime at the other end.
  return column === 'datetime' && /foreign|referred/.test(key) && alteration.startsWith('widen')
}

/** What docs/migrations.md lists as refused by one server. */
function beyond(driver, [column, key, alteration]) {
  const linked = key === 'foreign' || key === 'referred'
  if (linked && alteration.startsWith('widen')) return true
  return driver === 'mysql' && /text|json/.test(column) && (linked || key === 'primary')
}

function casesOf(alteration) {
  const turn = Object.keys(ALTERATIONS).indexOf(alteration)
  const all = keys.flatMap((key, index) =>
    process.env.FULL_MATRIX
      ? columns.map((column) => [column, key, alteration])
      : (index + turn) % 3 === 0
        ? [[columns[(index * 5 + turn) % columns.length], key, alteration]]
        : [],
  )
  // A table cannot refer to a key that is yet to be added.
  return all.filter(([, key]) => key !== 'referred' || alteration !== 'add the key late')
}

const onSqlite = new Map()

for (const driver of ['mysql', 'postgres'] as const) {
  describeOn(driver, 'every alteration', ({ fresh }) => {
    let env
    test.each(Object.keys(ALTERATIONS))(
      '"%s" does what it does on SQLite, or nothing',
      async (alteration) => {
        const server = (await boot((env ??= { ...(await fresh()), DB_PREFIX: 'p_' }))).db
        const sqlite = (await boot({ DB_PREFIX: 'p_' })).db
        for (const each of casesOf(alteration) as any[]) {
          const title = each.join(', ')
          if (!onSqlite.has(title)) onSqlite.set(title, await run(sqlite, each))
          const [expected, actual] = [onSqlite.get(title), await run(server, each)]
          expect({ title, refused: isRefusal(expected) }).toEqual({ title, refused: impossible(each) })
          if (isRefusal(actual) && (impossible(each) || beyond(driver, each))) continue
          // The one listed difference: MySQL fills a required enum that an insert leaves out.
          if (driver === 'mysql' && each[0] === 'enum' && expected[5] === 'not_null') actual[5] = 'not_null'
          expect({ title, result: actual }).toEqual({ title, result: expected })
        }
      },
      600_000,
    )
  })
}
