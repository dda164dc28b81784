import { AtomicError } from '@atomicjs/errors'
import type { Rules } from '../validation/types.ts'
import { eagerLoad } from './eager-load.ts'
import { fillableOf } from './fillable.ts'
import { RecordNotFoundError } from './not-found-error.ts'
import { deleteRecord, saveRecord } from './persist.ts'
import { Related } from './related.ts'
import type { RecordState } from './table.ts'
import type { Key, Row } from './row.ts'
import type {
  Attributes,
  Column,
  Loaded,
  ModelClass,
  RelatedTo,
  RelationName,
  RelationPath,
} from './types.ts'
import { validateRecord } from './validate-record.ts'

/** A row of a table, with its columns as properties. `app.model(Class)` finds and makes them. */
export abstract class Model {
  static readonly table: string
  static readonly primaryKey: string = 'id'
  /** `integer`, `uuid` (made on create) or `string`. */
  static readonly keyType: string = 'integer'
  /** Whether to keep `created_at` and `updated_at`. */
  static readonly timestamps: boolean = true
  /** The fields that `create`, `fill` and `update` take from their first argument. */
  static readonly fillable: readonly string[] = []
  /** The fields that JSON leaves out. */
  static readonly hidden: readonly string[] = []
  static readonly casts: ModelClass['casts'] = {}
  static readonly rules: Rules = {}
  static readonly relations: ModelClass['relations'] = {}

  readonly #state: RecordState

  constructor(state: never) {
    if (!state)
      throw new AtomicError(
        `A record belongs to an application. Make it with app.model(${new.target.name}).make().`,
      )
    this.#state = state
  }

  /** Assigns the fillable fields of `input`, which may come from a visitor, and all of `trusted`. */
  fill<M extends Model>(this: M, input: Partial<Attributes<M>>, trusted?: Partial<Attributes<M>>): M {
    return Object.assign(this, fillableOf(this.#state.table, input), trusted)
  }

  /** {@link fill}, then {@link save}. */
  async update<M extends Model>(
    this: M,
    input: Partial<Attributes<M>>,
    trusted?: Partial<Attributes<M>>,
  ): Promise<M> {
    return this.fill(input, trusted).save()
  }

  /** Validates, then inserts the record or writes its changed columns. */
  async save(): Promise<this> {
    await saveRecord(this, this.#state)
    return this
  }

  /** Throws the `ValidationError` that saving would. */
  validate(): Promise<void> {
    return validateRecord(this, this.#state)
  }

  delete(): Promise<void> {
    return deleteRecord(this, this.#state)
  }

  /** Reads the row again, dropping unsaved changes. */
  async refresh(): Promise<this> {
    const { table } = this.#state
    const row = await table.findRow(Object.values(table.identity(this.#state))[0] as Key)
    if (!row) throw new RecordNotFoundError(table.model.name)
    await table.assignRow(this, this.#state, row)
    return this
  }

  /** Whether the record has no row yet. */
  isNew(): boolean {
    return !this.#state.stored
  }

  /** Whether this column, or any, has changed since the record was read or saved. */
  isDirty<M extends Model>(this: M, column?: Column<M> | (string & {})): boolean {
    const changed = Object.keys(this.#state.table.changes(this, this.#state))
    return column === undefined ? changed.length > 0 : changed.includes(column)
  }

  /** Reads a relation, or a path of them, into the record. */
  async load<M extends Model, P extends RelationPath<M>>(this: M, path: P): Promise<Loaded<M, P>> {
    await eagerLoad(this.#state.table, [this], [{ path }])
    return this as Loaded<M, P>
  }

  /** The records at the other end of a relation, to query or add to. */
  related<M extends Model, K extends RelationName<M>>(this: M, name: K): Related<RelatedTo<M, K>> {
    return new Related(this.#state.table.link(name), this as unknown as Row)
  }

  toJSON(): Row {
    const { hidden } = this.#state.table.model
    const json: Row = {}
    for (const [name, value] of Object.entries(this)) {
      if (!hidden.includes(name)) json[name] = typeof value === 'bigint' ? String(value) : value
    }
    return json
  }

  // Hooks, in the order they run. Each may be async, and one that throws before the write stops it.
  beforeValidate?(): unknown
  beforeSave?(): unknown
  beforeCreate?(): unknown
  beforeUpdate?(): unknown
  afterCreate?(): unknown
  afterUpdate?(): unknown
  afterSave?(): unknown
  beforeDelete?(): unknown
  afterDelete?(): unknown
}
