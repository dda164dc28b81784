// Reads what the callback of a schema builder declares, and has knex write the SQL for each part.
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import type { Client, SchemaStep, Internal } from '../client.ts'
import { asAddition, columnStateOf, tableStateOf } from '../knex-internals.ts'
import { parseColumn, tokenize } from './definitions.ts'
import type { KeyKind, NewColumn, NewKey, Target } from './editor.ts'
import { derivedName, usableName } from './key-names.ts'

export type TableCallback = (table: Knex.TableBuilder) => unknown

/** The SQL of one step for the table, given its callback. */
export type Compile = (callback: TableCallback) => string[]

export interface Declared {
  columns: { column: NewColumn; alter?: { alterNullable: boolean; alterType: boolean } }[]
  commands: SchemaStep[]
  comment?: string
}

interface KeyOptions {
  indexName?: string
  constraintName?: string
  indexType?: string
  predicate?: Knex.QueryBuilder
}

const ADDITION = /^alter table .+? add (column )?/s

export function readDeclared(target: Target, compile: Compile, callback: TableCallback): Declared {
  let all: Internal[] = []
  let commands: SchemaStep[] = []
  const [comment] = compile((table) => {
    callback.call(table, table)
    commands = tableStateOf(table).commands
    all = tableStateOf(table).declarations.splice(0)
  })
  // Knex writes a counter differently when the key is declared apart from it.
  const primary = commands.filter(({ method }) => method === 'primary')
  const columns = all
    .filter(({ builder }) => builder)
    .map((declaration) => {
      const { alter, ...state } = columnStateOf(declaration)
      const statements = compile((table) =>
        tableStateOf(table).declarations.push(asAddition(declaration), ...primary),
      )
      const definition = statements.find((sql) => ADDITION.test(sql))?.replace(ADDITION, '') ?? ''
      const column = {
        ...parseColumn(tokenize(definition, target.driver), target.driver),
        ...state,
        before: statements.filter((sql) => sql.startsWith('create type')),
        after: statements.filter((sql) => sql.startsWith('comment on')),
      }
      return { column, alter }
    })
  return { columns, commands, comment }
}

export function listOf(columns: unknown): string[] {
  return [columns ?? []].flat().map(String)
}

/**
 * Gives an `index`, `unique` or `foreign` command a name that the database can take, and puts the values of its
 * condition into the SQL, since an index takes no bindings. Returns the name. Other commands are left alone.
 */
export function prepareKey(
  client: Client,
  target: Target,
  { method, args }: SchemaStep,
  taken: (string | undefined)[],
): string | undefined {
  const nameOf = (given: unknown, columns: unknown): string =>
    usableName(
      listOf(given)[0] || derivedName(target.stem, listOf(columns), method as KeyKind),
      target.driver,
      taken,
    )
  if (method === 'foreign') {
    const key = args[0] as { keyName?: string; column: unknown }
    // SQLite needs no name, and keeps none unless it is given one.
    return target.driver === 'sqlite' ? key.keyName : (key.keyName = nameOf(key.keyName, key.column))
  }
  if (method !== 'index' && method !== 'unique') return undefined

  const at = method === 'index' ? 2 : 1
  const options = typeof args[at] === 'object' && args[at] ? { ...(args[at] as KeyOptions) } : undefined
  const name = nameOf(method === 'unique' && options ? options.indexName : args[1], args[0])
  args[1] = name
  if (!options) return name
  args[at] = Object.assign(options, { indexName: name })
  const condition = options.predicate?.toQuery().replace(/^.*?\bwhere /s, '')
  if (condition === undefined) return name
  // Nulls never clash in a unique index, so leaving them out changes nothing.
  const harmless = listOf(args[0]).some((column) => condition === `${target.quote(column)} is not null`)
  if (target.driver === 'mysql' && method === 'unique' && !harmless) {
    throw new AtomicError(
      `MySQL has no unique index with a condition, and ${name} would apply to every row. Index a generated column that is null for the other rows.`,
    )
  }
  options.predicate = client
    .queryBuilder()
    .whereRaw(condition.replaceAll('?', target.driver === 'postgres' ? '\\?' : '?'))
  return name
}

/** The key that a command adds, or undefined for a command of another kind. */
export function readKey(
  client: Client,
  target: Target,
  compile: Compile,
  command: SchemaStep,
  taken: (string | undefined)[],
): NewKey | undefined {
  const { method, args } = command
  if (method === 'check') {
    const [condition, bindings, name] = args as [string, unknown[] | undefined, string | undefined]
    const sql = `${name ? `constraint ${name} ` : ''}check (${client.raw(condition, bindings).toQuery()})`
    return { kind: 'check', name, columns: [], sql }
  }
  if (!['primary', 'index', 'unique', 'foreign'].includes(method)) return undefined

  const name = prepareKey(client, target, command, taken)
  const foreign = args[0] as Record<string, string | undefined>
  const columns = listOf(method === 'foreign' ? foreign.column : args[0])
  const list = (names: string[]): string => `(${names.map(target.quote).join(', ')})`
  let sql: string | undefined
  // Only PostgreSQL keeps the name of a primary key.
  if (target.driver !== 'postgres' && method === 'primary') sql = `primary key ${list(columns)}`
  else if (target.driver === 'sqlite' && method === 'foreign') {
    const { inTable, references, onDelete, onUpdate, deferrable } = foreign
    if (inTable && references) {
      sql = [
        name && `constraint ${target.quote(name)}`,
        `foreign key ${list(columns)} references ${target.quote(client.tablePrefix + inTable)} ${list(listOf(references))}`,
        onDelete && `on delete ${onDelete}`,
        onUpdate && `on update ${onUpdate}`,
        /^(deferred|immediate)$/i.test(deferrable ?? '') && `deferrable initially ${deferrable}`,
      ]
        .filter(Boolean)
        .join(' ')
    }
  } else sql = compile((table) => tableStateOf(table).declarations.push(command))[0]?.replace(ADDITION, '')
  if (sql) return { kind: method as KeyKind, name, columns, sql }
  throw new AtomicError(
    `The foreign key on ${columns.join(', ')} names no table. Write references('table.column').`,
  )
}
