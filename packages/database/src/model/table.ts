import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { driverOf } from '../sql/client.ts'
import { parseBigInt } from '../validation/parse.ts'
import { resolveCast, type ResolvedCast } from './casts.ts'
import type { Model } from './model.ts'
import type { Relation } from './relations.ts'
import { RowFinder } from './row-finder.ts'
import type { Key, ModelClass, Row } from './types.ts'

/** What the models of one application share. */
export interface Registry {
  db: Knex
  emit: (name: string, record: Model) => unknown
  /** Hears of input that mass assignment left out. */
  ignored?: (model: string, fields: string[]) => void
  tableOf(model: ModelClass): Table
}

/** What a record knows besides its attributes. */
export interface RecordState {
  table: Table
  /** Its columns as last read or written. Absent until it is saved. */
  stored?: Row
}

/** A relation with its defaults filled in. */
export type Link = Relation & { name: string; ours: string; theirs: string; target: Table }

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** One model class in one application: turns its rows into records and back. */
export class Table {
  readonly registry: Registry
  readonly model: ModelClass
  readonly casts: ReadonlyMap<string, ResolvedCast>
  #finder: RowFinder | undefined

  constructor(registry: Registry, model: ModelClass) {
    if (!model?.table) {
      throw new AtomicError(
        `${model?.name} is not a model with a table. Extend Model, and add "static table = 'posts'".`,
      )
    }
    if (!['integer', 'uuid', 'string'].includes(model.keyType)) {
      throw new AtomicError(
        `The keyType of ${model.name} is "${model.keyType}". Use integer, uuid or string.`,
      )
    }
    this.registry = registry
    this.model = model
    this.casts = new Map(
      Object.entries(model.casts).map(([name, cast]) => [name, resolveCast(cast, `${model.name}.${name}`)]),
    )
  }

  query(): Knex.QueryBuilder {
    return this.registry.db(this.model.table)
  }

  /** The key as the column would hold it, or undefined for what no row can have, such as `1abc` from a URL. */
  key(given: unknown): Key | undefined {
    if (this.model.keyType === 'integer') return parseBigInt(given)
    if (typeof given !== 'string' || given.includes('\0')) return undefined
    return this.model.keyType === 'string' ? given : UUID.test(given) ? given.toLowerCase() : undefined
  }

  /** PostgreSQL would take the key for the column's type, and fail on one too large for it. */
  whereKey(query: Knex.QueryBuilder, ...keys: Key[]): Knex.QueryBuilder {
    const { table, primaryKey, keyType } = this.model
    const slot = keyType === 'integer' && driverOf(query) === 'postgres' ? 'cast(? as bigint)' : '?'
    return query.whereRaw(`?? in (${keys.map(() => slot).join(', ')})`, [
      `${table}.${primaryKey}`,
      ...(keys as string[]),
    ])
  }

  findRow(key: Key): Promise<Row | undefined> {
    return (this.#finder ??= new RowFinder(this)).find(key)
  }

  blank(): Model {
    return new this.model({ table: this } as never)
  }

  hydrate(row: Row): Model {
    const state: RecordState = { table: this }
    const record = new this.model(state as never)
    // A class field is a default for new records. Left on a column that was not read, it would overwrite it.
    for (const name in record) if (!(name in row)) delete (record as unknown as Row)[name]
    this.absorb(record, state, row)
    return record
  }

  /** Gives a record the values of its row, and takes the row over as the measure of later changes. */
  absorb(record: Model, state: RecordState, row: Row): void {
    for (const [name, cast] of this.casts) if (row[name] != null) row[name] = cast.read(row[name])
    Object.assign(record, row)
    for (const name in row) if (typeof row[name] === 'object') row[name] = this.snapshot(name, row[name])
    state.stored = row
  }

  /** A value that can be compared with `===`, and that later edits inside an object leave alone. */
  snapshot(name: string, value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    const written = this.write(name, value)
    if (types.isDate(written)) return `\0date ${written.getTime()}`
    return `\0${Buffer.isBuffer(written) ? written.toString('latin1') : JSON.stringify(written)}`
  }

  write(name: string, value: unknown): unknown {
    const cast = this.casts.get(name)
    return cast && value != null ? cast.write(value) : value
  }

  toRow(values: Row): Row {
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, this.write(name, value)]))
  }

  /** The attributes that differ from the stored ones: for a new record, all that are set. */
  changes(record: Model, { stored }: RecordState): Row {
    const changed = Object.entries(record).filter(
      ([name, value]) =>
        value !== undefined &&
        !Object.hasOwn(this.model.relations, name) &&
        (!stored || this.snapshot(name, value) !== stored[name]),
    )
    return Object.fromEntries(changed)
  }

  /** The condition that picks out a saved record's row. */
  identity({ stored }: RecordState): Row {
    const { name, primaryKey } = this.model
    if (stored?.[primaryKey] != null) return { [primaryKey]: stored[primaryKey] }
    throw new AtomicError(
      stored
        ? `This ${name} was read without its ${primaryKey}. Select that column too.`
        : `This ${name} is not in the database. Save it first.`,
    )
  }

  link(name: string): Link {
    const { relations, primaryKey } = this.model
    const relation = Object.hasOwn(relations, name) ? relations[name] : undefined
    if (!relation)
      throw new AtomicError(`${this.model.name} has no relation "${name}". Add it to its "static relations".`)
    const target = this.registry.tableOf(relation.model() as ModelClass)
    return {
      ...relation,
      name,
      target,
      ours: relation.ours ?? primaryKey,
      theirs: relation.theirs ?? target.model.primaryKey,
    }
  }
}
