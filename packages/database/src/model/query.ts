import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { countRows } from '../sql/catalog.ts'
import type { ColumnTypes } from '../sql/columns.ts'
import { comparable } from '../sql/comparable.ts'
import { recoverable, unlessRefused } from '../sql/look-up.ts'
import { inTransaction } from '../sql/transactions.ts'
import { badValue } from '../sql/values.ts'
import { applySteps, hasClause, isDistinct, type Step } from './clauses.ts'
import { needsColumnType } from './column-values.ts'
import { eagerLoad, type EagerLoad } from './eager-load.ts'
import { RecordNotFoundError } from './not-found-error.ts'
import { readPageOptions, type Page, type PageOptions } from './pagination.ts'
import type { Table } from './table.ts'
import type { Row } from './row.ts'
import type { Attributes, Column, Loaded, RelationPath } from './types.ts'

type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'like' | 'ilike'
type Value<M, K> = M[K & keyof M]

/** Adds a `where` to a query. It is given the columns' types if the plan has `needsTypes`. */
type Condition = (query: Knex.QueryBuilder, types?: ColumnTypes) => unknown

interface Plan {
  /** What adds to the query, in order: everything but the conditions of `where()` and `whereIn()`. */
  steps: readonly Step[]
  conditions: readonly Condition[]
  needsTypes?: boolean
  /** As given to `limit()`. */
  window?: { count: number; offset: number }
  eagerLoads: readonly EagerLoad[]
  columns?: readonly string[]
}

/** A search for a model's records. Each method returns a new query, so one can be kept and built on. */
export class Query<M> {
  readonly #table: Table
  readonly #plan: Plan

  /** @internal */
  constructor(table: Table, plan: Plan = { steps: [], conditions: [], eagerLoads: [] }) {
    this.#table = table
    this.#plan = plan
  }

  /** `null` matches a missing value. */
  where(values: Partial<Attributes<M>>): Query<M>
  where<K extends Column<M>>(column: K, value: Value<M, K>): Query<M>
  where<K extends Column<M>>(column: K, operator: Operator, value: Value<M, K>): Query<M>
  where(first: object | string, ...rest: unknown[]): Query<M> {
    const pairs = typeof first === 'string' ? [[first, rest.at(-1)] as const] : Object.entries(first)
    const operator = typeof first === 'string' && rest.length > 1 ? (rest[0] as Operator) : '='
    return this.#filter(pairs, (query, types) => {
      for (const [column, value] of pairs) this.#compare(query, column, operator, value, types)
    })
  }

  whereIn<K extends Column<M>>(column: K, values: readonly Value<M, K>[]): Query<M> {
    return this.#filter(
      values.map((value) => [column, value]),
      (query, types) =>
        query.whereIn(
          this.#qualified(column),
          values.map((value) => this.#operand(column, value, types)),
        ),
    )
  }

  orderBy(column: Column<M>, direction: 'asc' | 'desc' = 'asc'): Query<M> {
    return this.modify((query) => query.orderBy(this.#qualified(column), direction))
  }

  limit(count: number, offset = 0): Query<M> {
    // Knex would only warn, and return every row.
    if ([count, offset].every((number) => Number.isSafeInteger(number) && number >= 0)) {
      const steps = [...this.#plan.steps, (query: Knex.QueryBuilder) => query.limit(count).offset(offset)]
      return new Query(this.#table, { ...this.#plan, steps, window: { count, offset } })
    }
    throw badValue(`limit(${count}, ${offset}) needs whole numbers of 0 or more.`)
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
    return new Query(this.#table, { ...this.#plan, eagerLoads: [...this.#plan.eagerLoads, { path, narrow }] })
  }

  all(): Promise<M[]> {
    return this.#read(() => {})
  }

  async first(): Promise<M | undefined> {
    return (await this.#read((query) => query.limit(Math.min(1, this.#plan.window?.count ?? 1))))[0]
  }

  async firstOrFail(): Promise<M> {
    return (await this.first()) ?? this.#notFound()
  }

  /** By primary key, which may be taken straight from a URL. */
  async find(key: unknown): Promise<M | undefined> {
    const table = this.#table
    const { steps, conditions, eagerLoads, columns } = this.#plan
    // Any text may be given as a string key, but the column may be a uuid, or in a smaller character set.
    const refusable = table.model.keyType === 'string'
    const plain =
      steps.length + conditions.length + eagerLoads.length === 0 &&
      !columns &&
      !(refusable && inTransaction(table.registry.db))
    for (const candidate of table.keysFor(key)) {
      const search = plain
        ? table.findRow(candidate)
        : this.#rows((query) =>
            table.whereKey(refusable ? recoverable(query) : query, candidate).limit(1),
          ).then(([row]) => row)
      const row = await (refusable ? unlessRefused(search) : search)
      if (row) return (await this.#records([row]))[0]
    }
    return undefined
  }

  async findOrFail(key: unknown): Promise<M> {
    return (await this.find(key)) ?? this.#notFound()
  }

  async count(): Promise<number> {
    const query = this.#build(await this.#types())
    return countRows(this.#keysOf(query, isDistinct(query)))
  }

  async exists(): Promise<boolean> {
    if (this.#plan.window?.count === 0) return false
    const query = this.#build(await this.#types())
    return (await query.first(this.#qualified(this.#table.model.primaryKey))) !== undefined
  }

  /** Ties are ordered by key, so that no record appears on two pages. After `limit()`, the pages divide its records. */
  async paginate(options: PageOptions = {}): Promise<Page<M>> {
    const { page, perPage } = readPageOptions(options)
    const query = this.#build(await this.#types())
    const offset = this.#plan.window?.offset ?? 0
    if (offset === 0 && hasClause(query, 'offset'))
      throw new AtomicError('paginate() cannot follow an offset in modify(). Use limit(count, offset).')
    const limited = hasClause(query, 'limit')
    const total = await countRows(this.#keysOf(query, isDistinct(query)))
    const skipped = (page - 1) * perPage
    const size = limited ? Math.max(0, Math.min(perPage, total - skipped)) : perPage
    const data = await this.limit(size, offset + skipped).#read((each) =>
      each.orderBy(this.#qualified(this.#table.model.primaryKey)),
    )
    return { data, total, page, perPage, lastPage: Math.max(1, Math.ceil(total / perPage)) }
  }

  /** Every record in key order, read a batch at a time. They may be changed or deleted on the way. */
  async *each(batchSize = 500): AsyncGenerator<M> {
    this.#unlimited('each()', await this.#types())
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
    const row = await this.#table.toRow({ ...stamp, ...values })
    return this.#writable('updateAll()', await this.#types()).update(row)
  }

  /** Deletes every match in one statement, with no hooks or events. Resolves to their number. */
  async deleteAll(): Promise<number> {
    return this.#writable('deleteAll()', await this.#types()).delete()
  }

  async #read(finish: Step): Promise<M[]> {
    return this.#records(await this.#rows(finish))
  }

  async #rows(finish: Step): Promise<Row[]> {
    const columns = (this.#plan.columns ?? ['*']).map((column) => this.#qualified(column))
    const query = this.#build(await this.#types()).select(columns)
    finish(query)
    return (await query) as Row[]
  }

  async #records(rows: Row[]): Promise<M[]> {
    const records = await this.#table.hydrate(rows)
    if (this.#plan.eagerLoads.length > 0) await eagerLoad(this.#table, records, this.#plan.eagerLoads)
    return records as M[]
  }

  /** `compared` lists the columns and values that the condition compares. */
  #filter(compared: readonly (readonly [string, unknown])[], condition: Condition): Query<M> {
    const values = compared.map(([column, value]) => this.#accepted(column, value))
    const needsTypes = this.#plan.needsTypes || needsColumnType(this.#table.registry.db, values)
    return new Query(this.#table, {
      ...this.#plan,
      needsTypes,
      conditions: [...this.#plan.conditions, condition],
    })
  }

  async #types(): Promise<ColumnTypes | undefined> {
    return this.#plan.needsTypes ? this.#table.columnTypes() : undefined
  }

  #build(types: ColumnTypes | undefined): Knex.QueryBuilder {
    const query = applySteps(this.#table.query(), this.#plan.steps)
    for (const condition of this.#plan.conditions) condition(query, types)
    return query
  }

  /** Refuses a limit, which some databases ignore on an update or a delete. */
  #unlimited(method: string, types: ColumnTypes | undefined): Knex.QueryBuilder {
    const query = this.#build(types)
    if (!hasClause(query, 'limit') && !hasClause(query, 'offset')) return query
    throw new AtomicError(`${method} cannot follow limit(). Read the keys first, and use whereIn().`)
  }

  /** Some databases ignore a join in an update or a delete, so the matching keys are selected in a subquery. */
  #writable(method: string, types: ColumnTypes | undefined): Knex.QueryBuilder {
    const query = this.#unlimited(method, types)
    if (!hasClause(query, 'join')) return query
    return this.#table.query().whereIn(this.#table.model.primaryKey, this.#keysOf(query, true))
  }

  #keysOf(query: Knex.QueryBuilder, distinct: boolean): Knex.QueryBuilder {
    const key = this.#qualified(this.#table.model.primaryKey)
    const keys = query.clearSelect().clearOrder()[distinct ? 'distinct' : 'select'](key)
    return this.#table.registry.db.from(keys.as('matching'))
  }

  #compare(
    query: Knex.QueryBuilder,
    column: string,
    operator: Operator,
    value: unknown,
    types?: ColumnTypes,
  ): void {
    const name = this.#qualified(column)
    if (value === null && operator === '!=') query.whereNotNull(name)
    else if (value === null && operator === '=') query.whereNull(name)
    else if (operator === 'ilike') query.whereILike(name, this.#operand(column, value, types))
    else query.where(name, operator, this.#operand(column, value, types))
  }

  #operand(column: string, value: unknown, types?: ColumnTypes): Knex.Value {
    if (value === undefined)
      throw new AtomicError(
        `${this.#table.model.name}.${column} is compared with undefined. Use null for no value.`,
      )
    return comparable(
      this.#table.registry.db,
      this.#table.encode(column, this.#accepted(column, value), types),
    )
  }

  #accepted(column: string, value: unknown): unknown {
    return this.#table.casts.get(column)?.accept?.(value) ?? value
  }

  #qualified(column: string): string {
    return `${this.#table.model.table}.${column}`
  }

  #notFound(): never {
    throw new RecordNotFoundError(this.#table.model.name)
  }
}
