import { randomUUID } from 'node:crypto'
import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { driverOf } from '../sql/client.ts'
import { columnTypes, type ColumnTypes } from '../sql/columns.ts'
import { comparable } from '../sql/comparable.ts'
import { toJson } from '../sql/values.ts'
import { parseBigInt } from '../validation/parse.ts'
import { JSON_CAST, resolveCast, type ResolvedCast } from './casts.ts'
import { decodeJsonText, encodeFor, needsColumnType } from './column-values.ts'
import type { Model } from './model.ts'
import type { Relation } from './relations.ts'
import { RowFinder } from './row-finder.ts'
import type { Key, Row } from './row.ts'
import type { ModelClass } from './types.ts'

/** What the models of one application share. */
export interface Registry {
  db: Knex
  emit: (name: string, record: Model) => unknown
  /** Called with the fields of an input that were left out because they are not fillable. */
  ignored?: (model: string, fields: string[]) => void
  tableOf(model: ModelClass): Table
}

/** What a record knows besides its attributes. */
export interface RecordState {
  table: Table
  /** Its columns as last read or written. Absent until it is saved. */
  stored?: Row
  /** Its primary key as the database holds it, before any cast. */
  key?: unknown
}

/** A relation with its defaults filled in. */
export type ResolvedRelation = Relation & {
  name: string
  ours: string
  theirs: string
  source: Table
  target: Table
}

const UUID = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})$/i

/** One model class in one application: turns its rows into records and back. */
export class Table {
  readonly registry: Registry
  readonly model: ModelClass
  readonly casts: ReadonlyMap<string, ResolvedCast>
  readonly #jsonFields: string[]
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
    this.#jsonFields = [...this.casts.keys()].filter((name) => this.casts.get(name) === JSON_CAST)
  }

  query(): Knex.QueryBuilder {
    return this.registry.db(this.model.table)
  }

  /** The forms in which a row may hold this key: none for what no row can have, such as `1abc` from a URL. */
  keysFor(given: unknown): Key[] {
    const { keyType } = this.model
    if (keyType === 'integer') {
      const unsigned =
        driverOf(this.registry.db) === 'mysql' && typeof given === 'string' && /^\d{19,20}$/.test(given)
      const key = unsigned ? BigInt(given) : parseBigInt(given)
      return key === undefined ? [] : [key]
    }
    if (keyType === 'string' && Buffer.isBuffer(given)) return [given as unknown as Key]
    if (typeof given !== 'string' || given.includes('\0')) return []
    if (keyType === 'string') return [given]
    // UUIDs are made in lower case here, and by some other tools in upper case or without dashes.
    const lower = given.toLowerCase()
    return UUID.test(given) ? [...new Set([lower, given, lower.replaceAll('-', '')])] : []
  }

  /** On PostgreSQL an integer key is cast to bigint, so that one too large for the column finds nothing instead of failing. */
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

  /** Makes records of rows. The row objects are changed, and kept to detect later edits. */
  async hydrate(rows: Row[]): Promise<Model[]> {
    if (this.#hasJsonText(rows)) decodeJsonText(rows, this.#jsonFields, await this.columnTypes())
    return rows.map((row) => {
      const state: RecordState = { table: this }
      const record = new this.model(state as never)
      // A class field is a default for new records. For a column that was not read, saving it would overwrite the stored value.
      for (const name in record) if (!(name in row)) delete (record as unknown as Row)[name]
      this.#assign(record, state, row)
      return record
    })
  }

  /** Gives a record the values of its row, and keeps the row to compare later changes with. */
  async assignRow(record: Model, state: RecordState, row: Row): Promise<void> {
    if (this.#hasJsonText([row])) decodeJsonText([row], this.#jsonFields, await this.columnTypes())
    this.#assign(record, state, row)
  }

  #hasJsonText(rows: Row[]): boolean {
    return this.#jsonFields.some((name) => rows.some((row) => typeof row[name] === 'string'))
  }

  #assign(record: Model, state: RecordState, row: Row): void {
    state.key = row[this.model.primaryKey]
    for (const [name, cast] of this.casts) if (row[name] != null) row[name] = cast.read(row[name])
    Object.assign(record, row)
    for (const name in row) if (typeof row[name] === 'object') row[name] = this.snapshot(name, row[name])
    state.stored = row
  }

  columnTypes(): Promise<ColumnTypes> {
    return columnTypes(this.registry.db, this.model.table)
  }

  /** A new row's UUID. Django, among others, keeps them without dashes. */
  async uuidFor(given: unknown): Promise<unknown> {
    const key = given ?? randomUUID()
    const packed = (await this.columnTypes()).get(this.model.primaryKey)?.char32
    return packed && typeof key === 'string' && UUID.test(key) ? key.replaceAll('-', '') : key
  }

  /** A value that can be compared with `===`, and that later edits inside an object leave alone. */
  snapshot(name: string, value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    const written = this.write(name, value)
    if (types.isDate(written)) return `\0date ${written.getTime()}`
    return `\0${Buffer.isBuffer(written) ? written.toString('latin1') : toJson(written)}`
  }

  write(name: string, value: unknown): unknown {
    const cast = this.casts.get(name)
    return cast && value != null ? cast.write(value) : value
  }

  /** Attributes as their columns take them. */
  async toRow(values: Row): Promise<Row> {
    const types = needsColumnType(this.registry.db, Object.values(values))
      ? await this.columnTypes()
      : undefined
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, this.encode(name, value, types)]),
    )
  }

  encode(name: string, value: unknown, types: ColumnTypes | undefined): unknown {
    const type = types?.get(name)
    // An array column takes a list as it is, even with the json cast.
    const plain = type?.kind === 'array' && this.casts.get(name) === JSON_CAST
    return encodeFor(type, plain ? value : this.write(name, value))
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
  identity({ stored, key }: RecordState): Row {
    const { name, primaryKey } = this.model
    if (stored && key != null) return { [primaryKey]: comparable(this.registry.db, key) }
    throw new AtomicError(
      stored
        ? `This ${name} was read without its ${primaryKey}. Select that column too.`
        : `This ${name} is not in the database. Save it first.`,
    )
  }

  link(name: string): ResolvedRelation {
    const { relations, primaryKey } = this.model
    const relation = Object.hasOwn(relations, name) ? relations[name] : undefined
    if (!relation)
      throw new AtomicError(`${this.model.name} has no relation "${name}". Add it to its "static relations".`)
    const target = this.registry.tableOf(relation.model() as ModelClass)
    return {
      ...relation,
      name,
      source: this,
      target,
      ours: relation.ours ?? primaryKey,
      theirs: relation.theirs ?? target.model.primaryKey,
    }
  }
}
