// What a knex builder has been told so far, which knex offers no public way to read.
import type { Knex } from 'knex'

export type Step = (query: Knex.QueryBuilder) => unknown

interface Clauses {
  _statements: { grouping: string; type?: string; bool?: string; distinct?: boolean }[]
  _single: { limit?: number }
}

export function clausesOf(query: Knex.QueryBuilder): Record<'limited' | 'joined' | 'distinct', boolean> {
  const { _statements: all, _single: single } = query as unknown as Clauses
  return {
    limited: single.limit !== undefined,
    joined: all.some(({ grouping }) => grouping === 'join'),
    distinct: all.some(({ distinct }) => distinct),
  }
}

/** Puts a step's conditions in parentheses, so that an `or` among them cannot undo an owner's or a key's. */
export function grouped(step: Step): Step {
  return (query) => {
    const clauses = query as unknown as Clauses
    const earlier = new Set(clauses._statements)
    step(query)
    const added = clauses._statements.filter((each) => each.grouping === 'where' && !earlier.has(each))
    if (!added.some(({ bool, type }) => bool === 'or' || type === 'whereRaw')) return
    clauses._statements = clauses._statements.filter((each) => !added.includes(each))
    void query.where((group) => void (group as unknown as Clauses)._statements.push(...added))
  }
}
