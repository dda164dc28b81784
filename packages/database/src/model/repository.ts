import type { Model } from './model.ts'
import { Query } from './query.ts'
import type { Table } from './table.ts'
import type { Attributes } from './types.ts'

/** With `static fillable = […] as const`, naming any other field here is a type error instead of being ignored. */
type Input<M, Fillable> = Partial<Pick<Attributes<M>, Fillable & keyof Attributes<M>>>

/** All the records of a model, in one application. It is what `app.model(Class)` returns. */
export class Repository<M extends Model, Fillable = string> extends Query<M> {
  readonly #table: Table

  /** @internal */
  constructor(table: Table) {
    super(table)
    this.#table = table
  }

  /** An unsaved record with the fillable fields of `input`, which may come from a visitor, and all of `trusted`. */
  make(input: Input<M, Fillable> = {}, trusted?: Partial<Attributes<M>>): M {
    return (this.#table.blank() as M).fill(input as Partial<Attributes<M>>, trusted)
  }

  /** {@link make}, then `save()`. */
  async create(input: Input<M, Fillable>, trusted?: Partial<Attributes<M>>): Promise<M> {
    return this.make(input, trusted).save()
  }
}
