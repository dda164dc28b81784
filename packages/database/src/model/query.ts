import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { countRows } from '../sql/catalog.ts'
import { comparable } from '../sql/comparable.ts'
import { applySteps, hasClause, isDistinct, type Step } from './clauses.ts'
import { eagerLoad, type Wanted } from './eager-load.ts'
import { RecordNotFoundError } from './not-found-error.ts'
import { readPageOptions, type Page, type PageOptions } from './pagination.ts'
import type { Table } from './table.ts'
import type { Attributes, Column, Loaded, RelationPath, Row } from './types.ts'

type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'like' | 'ilike'
type Value<M, K> = M[K & keyof M]

interface Plan {
  /** What adds to the query, in order: everything but the conditions of `where()` and its kin. */
  steps: readonly Step[]
  conditions: readonly Step[]
  wanted: readonly Wanted[]
  columns?: readonly string[]
}

/** A search for a model's records. Each method returns a new query, so one can be kept and built on. */
export class Query<M> {
  readonly #table: Table
  readonly #plan: Plan

  /** @internal */
  constructor(table: Table, plan: Plan = { steps: [], conditions: [], wanted: [] }) {
    this.#table = table
    this.#plan = plan
  }

  /** `null` matches a missing value. */
  where(values: Partial<Attributes<M>>): Query<M>
  where<K extends Column<M>>(column: K, value: Value<M, K>): Query<M>
  where<K extends Column<M>>(column: K, operator: Operator, value: Value<M, K>): Query<M>
  where(first: object | string, ...rest: unknown[]): Query<M> {
    return this.#filter((query) => {
      if (typeof first !== 'string')
        for (const [column, value] of Object.entries(first)) this.#compare(query, column, '=', value)
      else this.#compare(query, first, rest.length > 1 ? (rest[0] as Operator) : '=', rest.at(-1))
    })
  }

  whereIn<K extends Column<M>>(column: K, values: readonly Value<M, K>[]): Query<M> {
    return this.#filter((query) =>
      query.whereIn(
        this.#qualified(column),
        values.map((value) => this.#operand(query, column, value)),
      ),
    )
  }

  orderBy(column: Column<M>, direction: 'asc' | 'desc' = 'asc'): Query<M> {
    return this.modify((query) => query.orderBy(this.#qualified(column), direction))
  }

  limit(count: number, offset = 0): Query<M> {
    // Knex would only warn, and return every row.
    if ([count, offset].every((number) => Number.isSafeInteger(number) && number >= 0)) {
      return this.modify((query) => query.limit(count).offset(offset))
    }
    throw new AtomicError(`limit(${count}, ${offset}) needs whole numbers of 0 or more.`)
  }

  /** Reads only these columns and the key. */
  select(...columns: Column<M>[]): Query<M> {
    return new Query(this.#table, {
      ...this.#plan,
      columns: [...new Set([this.#table.model.primaryKey, ...columns])],
    })
  }

  /** Anything else that knex can do: joins, `orWhere`, `forUpdate()`. Its conditions count as one. */
  modify(step: Step): Query<M> {
    return new Query(this.#table, { ...this.#plan, steps: [...this.#plan.steps, step] })
  }

  /** Loads a relation, or a path of them, for all the records at once. `narrow` filters or orders the last one. */
  with<P extends RelationPath<M>>(path: P, narrow?: Step): Query<Loaded<M, P>> {
    return new Query(this.#table, { ...this.#plan, wanted: [...this.#plan.wanted, { path, narrow }] })
  }

  all(): Promise<M[]> {
    return this.#read(() => {})
  }

  async first(): Promise<M | undefined> {
    return (await this.#read((query) => query.limit(1)))[0]
  }

  async firstOrFail(): Promise<M> {
    return (await this.first()) ?? this.#notFound()
  }

  /** By primary key, which may be taken straight from a URL. */
  async find(key: unknown): Promise<M | undefined> {
    const valid = this.#table.key(key)
    if (valid === undefined) return undefined
    const { steps, conditions, wanted, columns } = this.#plan
    if (steps.length + conditions.length + wanted.length > 0 || columns)
      return this.#filter((query) => this.#table.whereKey(query, valid)).first()
    const row = await this.#table.findRow(valid)
    return row && (this.#table.hydrate(row) as M)
  }

  async findOrFail(key: unknown): Promise<M> {
    return (await this.find(key)) ?? this.#notFound()
  }

  async count(): Promise<number> {
    const query = this.#build()
    return countRows(this.#keysOf(query, isDistinct(query)))
  }

  async exists(): Promise<boolean> {
    return (await this.#build().first(this.#qualified(this.#table.model.primaryKey))) !== undefined
  }

  /** Ties are ordered by key, so that no record appears on two pages. */
  async paginate(options: PageOptions = {}): Promise<Page<M>> {
    const { page, perPage } = readPageOptions(options)
    const total = await this.count()
    const data = await this.limit(perPage, (page - 1) * perPage).#read((query) =>
      query.orderBy(this.#qualified(this.#table.model.primaryKey)),
    )
    return { data, total, page, perPage, lastPage: Math.max(1, Math.ceil(total / perPage)) }
  }

  /** Every record in key order, read a batch at a time. They may be changed or deleted on the way. */
  async *each(batchSize = 500): AsyncGenerator<M> {
    this.#unlimited('each()')
    const { primaryKey } = this.#table.model
    const ordered = this.modify((query) => query.clearOrder().orderBy(this.#qualified(primaryKey))).limit(
      batchSize,
    )
    for (let batch = await ordered.all(); batch.length > 0;) {
      const last = (batch.at(-1) as Row)[primaryKey]
      yield* batch
      batch = await ordered.#read((query) => this.#compare(query, primaryKey, '>', last))
    }
  }

  /** Changes every match in one statement, with no rules, hooks or events. Resolves to their number. */
  async updateAll(values: Partial<Attributes<M>>): Promise<number> {
    const stamp = this.#table.model.timestamps ? { updated_at: new Date() } : {}
    return this.#writable('updateAll()').update(this.#table.toRow({ ...stamp, ...values }))
  }

  /** Deletes every match in one statement, with no hooks or events. Resolves to their number. */
  async deleteAll(): Promise<number> {
    return this.#writable('deleteAll()').delete()
  }

  async #read(finish: Step): Promise<M[]> {
    const query = this.#build().select((this.#plan.columns ?? ['*']).map((column) => this.#qualified(column)))
    finish(query)
    const records = ((await query) as Row[]).map((row) => this.#table.hydrate(row))
    await eagerLoad(this.#table, records, this.#plan.wanted)
    return records as M[]
  }

  #filter(condition: Step): Query<M> {
    return new Query(this.#table, { ...this.#plan, conditions: [...this.#plan.conditions, condition] })
  }

  #build(): Knex.QueryBuilder {
    const query = applySteps(this.#table.query(), this.#plan.steps)
    for (const condition of this.#plan.conditions) condition(query)
    return query
  }

  /** Some databases ignore a limit on an update or a delete. */
  #unlimited(method: string): Knex.QueryBuilder {
    const query = this.#build()
    if (!hasClause(query, 'limit')) return query
    throw new AtomicError(`${method} cannot follow limit(). Read the keys first, and use whereIn().`)
  }

  /** Some ignore a join there too, and would change every row. */
  #writable(method: string): Knex.QueryBuilder {
    const query = this.#unlimited(method)
    if (!hasClause(query, 'join')) return query
    return this.#table.query().whereIn(this.#table.model.primaryKey, this.#keysOf(query, true))
  }

  #keysOf(query: Knex.QueryBuilder, distinct: boolean): Knex.QueryBuilder {
    const key = this.#qualified(this.#table.model.primaryKey)
    const keys = query.clearSelect().clearOrder()[distinct ? 'distinct' : 'select'](key)
    return this.#table.registry.db.from(keys.as('matching'))
  }

  #compare(query: Knex.QueryBuilder, column: string, operator: Operator, value: unknown): void {
    const name = this.#qualified(column)
    if (value === null && operator === '!=') query.whereNotNull(name)
    else if (value === null && operator === '=') query.whereNull(name)
    else if (operator === 'ilike') query.whereILike(name, this.#operand(query, column, value))
    else query.where(name, operator, this.#operand(query, column, value))
  }

  #operand(query: Knex.QueryBuilder, column: string, value: unknown): Knex.Value {
    if (value === undefined)
      throw new AtomicError(
        `${this.#table.model.name}.${column} is compared with undefined. Use null for no value.`,
      )
    return comparable(
      query,
      this.#table.write(column, this.#table.casts.get(column)?.accept?.(value) ?? value),
    )
  }

  #qualified(column: string): string {
    return `${this.#table.model.table}.${column}`
  }

  #notFound(): never {
    throw new RecordNotFoundError(this.#table.model.name)
  }
}
