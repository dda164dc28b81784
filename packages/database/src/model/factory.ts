import { randomBytes } from 'node:crypto'
import type { Knex } from 'knex'
import type { Model } from './model.ts'
import type { Attributes, ModelClass } from './types.ts'

export interface FactoryContext {
  /** Counts from 1, for each factory in each application. */
  sequence: number
  /** Twelve random hex digits, for values that must not clash with an earlier run's. */
  unique: string
  /** Another factory, for a record that this one refers to. */
  factory: <M extends Model>(definition: FactoryDefinition<M>) => Factory<M>
}

/** A function in place of a value is only called if nothing overrides it, and may be async. */
type Values<M> = {
  [K in keyof Attributes<M>]?: Attributes<M>[K] | (() => Attributes<M>[K] | Promise<Attributes<M>[K]>)
}
type Recipe<M> = (context: FactoryContext) => Values<M>

/** How to make sample records of a model. */
export interface FactoryDefinition<M extends Model> {
  model: ModelClass<M>
  recipe: Recipe<M>
}

/** Describes sample records, for `app.factory(definition)` to make in tests and seeds. */
export function defineFactory<M extends Model>(
  model: ModelClass<M>,
  recipe: Recipe<NoInfer<M>>,
): FactoryDefinition<M> {
  return { model, recipe }
}

/** What a factory needs of the application's models. */
interface FactorySource {
  db: Knex
  of<M extends Model>(model: ModelClass<M>): { make(): M }
  factory: FactoryContext['factory']
}

/** Makes sample records. Every field may be set, and rules and hooks run as usual. */
export class Factory<M extends Model> {
  readonly #models: FactorySource
  readonly #definition: FactoryDefinition<M>
  #sequence = 0

  /** @internal */
  constructor(models: FactorySource, definition: FactoryDefinition<M>) {
    this.#models = models
    this.#definition = definition
  }

  /** An unsaved record. */
  async make(overrides: Values<M> | Recipe<M> = {}): Promise<M> {
    const context: FactoryContext = {
      sequence: ++this.#sequence,
      unique: randomBytes(6).toString('hex'),
      factory: (definition) => this.#models.factory(definition),
    }
    const values: Record<string, unknown> = {
      ...this.#definition.recipe(context),
      ...(typeof overrides === 'function' ? overrides(context) : overrides),
    }
    for (const [name, value] of Object.entries(values))
      if (typeof value === 'function') values[name] = await value()
    return Object.assign(this.#models.of(this.#definition.model).make(), values)
  }

  async create(overrides?: Values<M> | Recipe<M>): Promise<M> {
    return (await this.make(overrides)).save()
  }

  /** All or nothing. */
  createMany(count: number, overrides?: Values<M> | Recipe<M>): Promise<M[]> {
    return this.#models.db.transaction(async () => {
      const records: M[] = []
      while (records.length < count) records.push(await this.create(overrides))
      return records
    })
  }
}
