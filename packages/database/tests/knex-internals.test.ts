// When one of these fails after an update of knex, adapt src/sql/knex-internals.ts before widening the version range.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import {
  asAddition,
  columnMethodOf,
  columnStateOf,
  compiledStatementsOf,
  loadDialect,
  stateOf,
  tableStateOf,
} from '../src/sql/knex-internals.ts'

const require = createRequire(import.meta.url)
const knex = require('knex')
const missing = (object, names) => names.split(/\s+/).filter((name) => object[name] === undefined)

describe.each([
  ['sqlite', 'better-sqlite3'],
  ['mysql', 'mysql2'],
  ['postgres', 'pg'],
])("the private parts of knex's %s dialect", (driver: any, client) => {
  const db = knex({ client, useNullAsDefault: true })

  test('its client has the methods that Atomic overrides or calls', () => {
    const names = `_query query stream runner transaction processResponse initializeDriver initializePool destroy
      acquireConnection releaseConnection acquireRawConnection destroyRawConnection cancelQuery parameterize
      queryBuilder schemaBuilder queryCompiler schemaCompiler tableCompiler columnCompiler`
    expect(missing(db.client, names)).toEqual([])
  })

  test('its query compiler has the methods that Atomic overrides or calls', () => {
    const names = `_columnClause _valueClause _not _groupOrder _basicGroupOrder _formatGroupsItemValue _prepInsert
      _merge insert with where whereBasic whereLike whereILike whereIn whereBetween whereRaw grouped single method tableName formatter bindingsHolder`
    const compiler = db.client.queryCompiler(db('notes'))
    expect(missing(compiler, driver === 'sqlite' ? `${names} _ignore _returning` : names)).toEqual([])
    expect(compiler._tableName).toBe(compiler.tableName)
  })

  test('its schema and column compilers have the parts that Atomic overrides or reads', () => {
    const table = db.client.tableCompiler(db.client.tableBuilder('create', 'notes', null, () => {}))
    const column = db.client.columnCompiler(table, db.client.columnBuilder(table.tableBuilder, 'text', ['a']))
    expect(missing(column, 'defaultTo datetime timestamp text binary checkLength')).toEqual([])
    expect(columnMethodOf(column)).toBe('text')
    expect(compiledStatementsOf(db.client.schemaCompiler(db.schema))).toEqual([])
  })

  test('its builders keep their state where Atomic reads it', () => {
    const connection = {}
    expect(stateOf(db('notes').delete().timeout(5).connection(connection))).toEqual({
      method: 'del',
      timeout: 5,
      connection,
    })
    expect(stateOf(db.schema.dropTable('notes')).steps).toEqual([{ method: 'dropTable', args: ['notes'] }])
    let state
    db.schema
      .createTable('notes', (table) => (table.string('name').index(), (state = tableStateOf(table))))
      .toSQL()
    expect(state).toMatchObject({
      creating: true,
      options: {},
      commands: [{ method: 'index', args: ['name'] }],
    })
  })

  test('an altered column can be read, and written as a new one', () => {
    const builder = db.schema.withSchema('shop').alterTable('notes', (table) => {
      table.string('name', 9).alter({ alterType: false })
      const [declaration] = tableStateOf(table).declarations
      expect(columnStateOf(declaration)).toEqual({
        method: 'varchar',
        args: ['name', 9],
        alter: { alterNullable: true, alterType: false },
      })
      asAddition(declaration)
    })
    expect(stateOf(builder).schema).toBe('shop')
    expect(builder.toSQL()[0].sql).toMatch(/^alter table \S+ add (column )?.name. varchar\(9\)$/)
  })

  test('statements reach execute(), and a query that times out marks its connection', async () => {
    const sent: string[] = []
    class Stalled extends loadDialect(driver) {
      execute(_connection, { sql }) {
        sent.push(sql)
        return new Promise<never>(() => {})
      }
    }
    const connection = {}
    const query = knex({ client: Stalled, useNullAsDefault: true }).raw('select 1').connection(connection)
    await expect(query.timeout(1)).rejects.toThrow('timeout')
    expect(sent).toEqual(['select 1'])
    expect(connection).toHaveProperty('__knex__disposed')
  })
})

test('the declared range of knex allows only patches of the version under test', () => {
  const [major, minor] = require('knex/package.json').version.split('.')
  expect(require('../package.json').dependencies.knex).toMatch(new RegExp(`^~${major}\\.${minor}\\.`))
})

test("no other file reads knex's private fields or imports its files", () => {
  const source = new URL('../src/', import.meta.url)
  const PRIVATE = /\._[a-z]|knex\/lib|(compiler|this)\.(single|formatter|bindingsHolder|sequence|grouped)\b/
  const users = (readdirSync(source, { recursive: true }) as string[]).filter(
    (file) => file.endsWith('.ts') && PRIVATE.test(readFileSync(new URL(file, source), 'utf8')),
  )
  expect(users).toEqual(['sql/knex-internals.ts'])
})
