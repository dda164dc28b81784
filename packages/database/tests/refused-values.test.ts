import { Model } from '@atomicjs/database'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'

const COMMON = [
  'smallint',
  'int',
  'bigint',
  'decimal(4,2)',
  'real',
  'boolean',
  'varchar(3)',
  'char(2)',
  'date',
  'time',
  'json',
]
const TYPES = {
  sqlite: [...COMMON, 'datetime', 'blob', 'integer unique'],
  mysql: [
    ...COMMON,
    ...`datetime timestamp year tinytext bit(1) bit(4) binary(2) enum('a') set('a') point uuid inet6`.split(
      ' ',
    ),
    'int unsigned',
    'varchar(9) character set latin1',
    'varchar(9) character set utf8mb3',
  ],
  postgres: [
    ...COMMON,
    ...'timestamptz interval uuid jsonb bytea inet macaddr money bit(1) bit(4) int[] point int4range tsvector xml mood'.split(
      ' ',
    ),
    'text unique',
  ],
}
const incompressible = Array.from({ length: 3000 }, (_, n) => ((n * 2654435761) % 1679616).toString(36)).join(
  '',
)
const VALUES = [
  '',
  'abcd',
  '🦊',
  '\ud800',
  '\\x',
  "'",
  incompressible,
  '2026-02-30',
  '25:61',
  '"\\u0000"',
  '1e999',
  -1,
  1.5,
  99999,
  1e300,
  true,
]

describeEachDatabase('a value that its column cannot hold', ({ driver, fresh }) => {
  const names = TYPES[driver].map((_, index) => `c${index}`)
  class Sample extends Model {
    static table = 'samples'
    static timestamps = false
    static fillable = [...names, 'meta', 'note']
    static casts = { meta: 'json' }
  }
  let app, env
  beforeEach(async () => {
    const first = !env
    app = await boot((env ??= await fresh()))
    if (!first) return
    if (driver === 'postgres') await app.db.raw(`create type mood as enum ('a')`)
    const columns = TYPES[driver].map((type, index) => `c${index} ${type}`)
    await app.db.raw(`create table samples (id int primary key, note text, meta json, ${columns.join(', ')})`)
    await app.db('samples').insert({ id: 1 })
  })

  test('is the error of its field in every kind of column, and a 400 in a search', async () => {
    const wrong: string[] = []
    let refusals = 0
    for (const [index, name] of names.entries()) {
      for (const value of VALUES) {
        const note = (what) => (error) =>
          wrong.push(`${what} ${TYPES[driver][index]} ${String(value).slice(0, 12)}: ${error.message}`)
        const sample = await app.model(Sample).findOrFail(1)
        await sample.update({ note: `long enough ${refusals}`, [name]: value }).catch((error) => {
          refusals++
          // The servers do not say which value was too large for an index, or was no geometry.
          if (
            String(Object.keys(error.fields ?? {})) !== name &&
            !(/index row|geometry object/.test(error.message) && error.status === 400)
          )
            note('save')(error)
        })
        if (!/json|point|xml/.test(TYPES[driver][index]))
          await app
            .model(Sample)
            .where(name, value)
            .count()
            .catch((error) => error.status === 400 || note('search')(error))
      }
    }
    expect(wrong).toEqual([])
    expect(refusals > 100).toBe(driver !== 'sqlite')
  })

  test('is found among the other values of an insert', async () => {
    const nested = JSON.parse(`${'['.repeat(20_000)}${']'.repeat(20_000)}`)
    const always = [{ c1: JSON.parse('1e999') }, { c8: new Date('soon') }, { meta: nested }]
    for (const values of driver === 'sqlite'
      ? always
      : [...always, { c10: '{' }, { c2: 'x' }, { c3: 99.999 }]) {
      const error = await failure(
        app.model(Sample).create({ note: 'a', c0: 1, c6: 'a', ...values }, { id: 2 }),
      )
      expect(Object.keys(error.fields ?? error)).toEqual(Object.keys(values))
    }
  })

  test('is a 400 without a model, and a mistake in the SQL is not', async () => {
    for (const id of ['abc', Infinity, new Date('soon')])
      expect(
        (await failure(app.db('samples').insert({ id: driver === 'sqlite' && id === 'abc' ? NaN : id })))
          .status,
      ).toBe(400)
    expect((await failure(app.db('samples').insert({ id: 3, nothing: 1 }))).status).toBeUndefined()
  })
})
