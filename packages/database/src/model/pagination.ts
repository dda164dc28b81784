import { ValidationError } from '@atomicjs/errors'
import { parseInteger } from '../validation/parse.ts'

/** One page of records. */
export interface Page<M> {
  data: M[]
  total: number
  page: number
  perPage: number
  /** At least 1, even with no records. */
  lastPage: number
}

export interface PageOptions {
  /** From 1. May be taken straight from `req.query`, as may `perPage`. */
  page?: unknown
  /** 20 by default. */
  perPage?: unknown
  /** The most that `perPage` may be. 100 by default. */
  maxPerPage?: number
}

const MAX_PAGE = 1_000_000

export function readPageOptions({ page, perPage, maxPerPage = 100 }: PageOptions): {
  page: number
  perPage: number
} {
  return {
    page: counted('page', page, 1, MAX_PAGE),
    perPage: counted('perPage', perPage, Math.min(20, maxPerPage), maxPerPage),
  }
}

function counted(field: string, given: unknown, fallback: number, max: number): number {
  const number = given == null || given === '' ? fallback : parseInteger(given)
  if (number !== undefined && number >= 1 && number <= max) return number
  throw new ValidationError([{ field, message: 'Enter a whole number from 1 to {max}.', params: { max } }])
}
