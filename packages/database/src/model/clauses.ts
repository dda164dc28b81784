import type { Knex } from 'knex'

/** A function that adds to a knex query. It may be called several times for one query. */
export type Step = (query: Knex.QueryBuilder) => unknown

/**
 * Applies callers' steps to a query that has no conditions yet. Each step's conditions go in parentheses, so
 * that an `or` among them cannot undo an owner's or a key's. Knex keeps only the conditions of a function in
 * `where()`, so each step runs once for those and once for its joins, order and the rest.
 */
export function applySteps(query: Knex.QueryBuilder, steps: readonly Step[]): Knex.QueryBuilder {
  if (steps.length === 0) return query
  for (const step of steps) step(query)
  query.clearWhere()
  for (const step of steps) query.where((group) => void step(group))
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
