import { AtomicError } from '@atomicjs/errors'
import { applySteps, type Step } from './clauses.ts'
import { readByKeys } from './key-matcher.ts'
import type { ResolvedRelation, Table } from './table.ts'
import type { Row } from './row.ts'

/** A path of relations to load. `narrow` applies to the last of them. */
export interface EagerLoad {
  path: string
  narrow?: Step
}

/** Loads relations into records, with a number of queries that does not grow with theirs. */
export async function eagerLoad(
  table: Table,
  records: object[],
  eagerLoads: readonly EagerLoad[],
): Promise<void> {
  for (const name of new Set(eagerLoads.map(({ path }) => path.split('.')[0] as string))) {
    const link = table.link(name)
    const steps = eagerLoads.flatMap(({ path, narrow }) => (path === name && narrow ? [narrow] : []))
    const others = await loadRelation(link, name, records as Row[], steps)
    const deeper = eagerLoads.filter(({ path }) => path.startsWith(`${name}.`))
    await eagerLoad(
      link.target,
      others,
      deeper.map((each) => ({ ...each, path: each.path.slice(name.length + 1) })),
    )
  }
}

async function loadRelation(
  link: ResolvedRelation,
  name: string,
  records: Row[],
  steps: readonly Step[],
): Promise<Row[]> {
  const { source, target, pivot, ours, theirs } = link
  const { db } = target.registry
  const { table, primaryKey } = target.model
  const keys = records.map((record) => source.write(ours, needed(record, ours, name)))
  const pairs =
    pivot &&
    (await readByKeys({ db, table: pivot.through, column: pivot.from }, keys, 'ours', () =>
      db(pivot.through).distinct({ ours: pivot.from, theirs: pivot.to }),
    ))
  const { rows, positionsOf } = await readByKeys(
    { db, table, column: theirs },
    pairs?.rows.map((pair) => pair.theirs) ?? keys,
    theirs,
    () => applySteps(target.query().select(`${table}.*`), steps).orderBy(`${table}.${primaryKey}`),
  )
  if (rows[0]) needed(rows[0], theirs, name)
  const others = (await target.hydrate(rows)) as unknown as Row[]

  const throughPivot = (key: unknown): number[] => {
    const all = pairs?.positionsOf(key).flatMap((at) => positionsOf(pairs.rows[at]?.theirs))
    return [...new Set(all)].sort((a, b) => a - b)
  }
  for (const [index, record] of records.entries()) {
    const own = (pairs ? throughPivot : positionsOf)(keys[index]).map((at) => others[at])
    record[name] = link.many ? own : (own[0] ?? null)
  }
  return others
}

function needed(record: Row, column: string, relation: string): unknown {
  if (record[column] !== undefined) return record[column]
  throw new AtomicError(
    `The relation "${relation}" needs the column ${column}. Select it, or save the record first.`,
  )
}
