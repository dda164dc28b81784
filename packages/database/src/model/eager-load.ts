import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { applySteps, type Step } from './clauses.ts'
import type { Link, Table } from './table.ts'
import type { Key, Row } from './types.ts'

/** A path of relations to load. `narrow` applies to the last of them. */
export interface Wanted {
  path: string
  narrow?: Step
}

// Well under the number of values that one statement may have on any of the databases.
const KEYS_PER_QUERY = 10_000

/** Loads relations into records, with a number of queries that does not grow with theirs. */
export async function eagerLoad(table: Table, records: object[], wanted: readonly Wanted[]): Promise<void> {
  for (const name of new Set(wanted.map(({ path }) => path.split('.')[0] as string))) {
    const link = table.link(name)
    const steps = wanted.flatMap(({ path, narrow }) => (path === name && narrow ? [narrow] : []))
    const others = await loadRelation(link, name, records as Row[], steps)
    const deeper = wanted.filter(({ path }) => path.startsWith(`${name}.`))
    await eagerLoad(
      link.target,
      others,
      deeper.map((each) => ({ ...each, path: each.path.slice(name.length + 1) })),
    )
  }
}

async function loadRelation(
  link: Link,
  name: string,
  records: Row[],
  steps: readonly Step[],
): Promise<Row[]> {
  const { target, pivot, ours, theirs } = link
  const { table, primaryKey } = target.model
  const keys = records.map((record) => needed(record, ours, name))
  const pairs =
    pivot &&
    (await whereIn(keys, pivot.from, () =>
      target.registry.db(pivot.through).distinct({ ours: pivot.from, theirs: pivot.to }),
    ))

  const rows = await whereIn(pairs?.map((pair) => pair.theirs) ?? keys, `${table}.${theirs}`, () =>
    applySteps(target.query().select(`${table}.*`), steps).orderBy(`${table}.${primaryKey}`),
  )
  const others = rows.map((row) => target.hydrate(row) as unknown as Row)

  const owners = new Map<string, unknown[]>()
  for (const pair of pairs ?? []) append(owners, pair.theirs, pair.ours)
  const found = new Map<string, Row[]>()
  for (const other of others) {
    const key = needed(other, theirs, name)
    for (const owner of pairs ? (owners.get(String(key)) ?? []) : [key]) append(found, owner, other)
  }
  for (const [index, record] of records.entries()) {
    const own = keys[index] === null ? [] : (found.get(String(keys[index])) ?? [])
    record[name] = link.many ? [...own] : (own[0] ?? null)
  }
  return others
}

async function whereIn(keys: unknown[], column: string, start: () => Knex.QueryBuilder): Promise<Row[]> {
  const distinct = [...new Set(keys)].filter((key) => key !== null) as string[]
  const chunks: Row[][] = []
  for (let at = 0; at < distinct.length; at += KEYS_PER_QUERY) {
    chunks.push(await start().whereIn(column, distinct.slice(at, at + KEYS_PER_QUERY)))
  }
  return chunks.flat()
}

function needed(record: Row, column: string, relation: string): Key | null {
  if (record[column] !== undefined) return record[column] as Key | null
  throw new AtomicError(
    `The relation "${relation}" needs the column ${column}. Select it, or save the record first.`,
  )
}

function append<T>(groups: Map<string, T[]>, key: unknown, item: T): void {
  const group = groups.get(String(key))
  if (group) group.push(item)
  else groups.set(String(key), [item])
}
