import type { Knex } from 'knex'
import { QueryError } from './query-error.ts'

/** Marks a query whose refusal must not spoil the transaction around it, as it would on PostgreSQL. */
export function recoverable(query: Knex.QueryBuilder): Knex.QueryBuilder {
  return query.options({ recoverable: true })
}

/** The result of a search for a visitor's value, or undefined if the column could not even hold that value. */
export async function unlessRefused<T>(search: PromiseLike<T>): Promise<T | undefined> {
  try {
    return await search
  } catch (error) {
    if (error instanceof QueryError && error.status === 400) return undefined
    throw error
  }
}
