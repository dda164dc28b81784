import type { Knex } from 'knex'
import { Factory, type FactoryDefinition } from './factory.ts'
import type { Model } from './model.ts'
import { Repository } from './repository.ts'
import { Table, type Registry } from './table.ts'
import type { ModelClass } from './types.ts'

interface ModelsOptions {
  emit?: (name: string, record: Model) => unknown
  /** Called with the fields of an input that were left out because they are not fillable. */
  ignored?: (model: string, fields: string[]) => void
}

/** Binds model classes to one database. The classes hold no state, so several applications can share them. */
export class Models {
  readonly db: Knex
  readonly #registry: Registry
  readonly #tables = new WeakMap<ModelClass, Table>()
  readonly #made = new WeakMap<object, unknown>()

  /** `db` is `app.db`, or the `sql` of a `Connections`. `emit` receives events such as `model.posts.created`. */
  constructor(db: Knex, { emit = () => {}, ignored }: ModelsOptions = {}) {
    this.db = db
    this.#registry = { db, emit, ignored, tableOf: (model) => this.#tableOf(model) }
  }

  of<M extends Model, Fillable extends string = string>(
    model: ModelClass<M> & { fillable: readonly Fillable[] },
  ): Repository<M, Fillable> {
    return this.#once(model, () => new Repository(this.#tableOf(model)))
  }

  factory<M extends Model>(definition: FactoryDefinition<M>): Factory<M> {
    return this.#once(definition, () => new Factory(this, definition))
  }

  #tableOf(model: ModelClass): Table {
    const table = this.#tables.get(model) ?? new Table(this.#registry, model)
    this.#tables.set(model, table)
    return table
  }

  #once<T>(key: object, make: () => T): T {
    if (!this.#made.has(key)) this.#made.set(key, make())
    return this.#made.get(key) as T
  }
}
