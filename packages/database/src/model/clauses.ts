import type { Knex } from 'knex'
import { groupConditions } from '../sql/knex-internals.ts'

/** A function that adds to a knex query. */
export type Step = (query: Knex.QueryBuilder) => unknown

/** Each step's conditions go in parentheses, so that an `or` among them cannot undo an owner's or a key's. */
export function applySteps(query: Knex.QueryBuilder, steps: readonly Step[]): Knex.QueryBuilder {
  for (const step of steps) groupConditions(query, step)
  return query
}

export function hasClause(query: Knex.QueryBuilder, clause: 'limit' | 'offset' | 'join'): boolean {
  // SQLite's SQL has a limit whenever it has an offset.
  const base = clause === 'limit' ? query.clone().clear('offset') : query
  return base.clone().clear(clause).toSQL().sql !== base.toSQL().sql
}

export function isDistinct(query: Knex.QueryBuilder): boolean {
  const { sql } = query.clone().clear('with').clear('hintComments').toSQL()
  return /^(\/\*.*?\*\/ )*select distinct /s.test(sql)
}
