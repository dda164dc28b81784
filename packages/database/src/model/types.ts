import type { Rules } from '../validation/types.ts'
import type { Cast, CastName } from './casts.ts'
import type { Model } from './model.ts'
import type { Relation } from './relations.ts'

/** A class that extends `Model`. */
export interface ModelClass<M extends Model = Model> {
  new (state: never): M
  readonly name: string
  readonly table: string
  readonly primaryKey: string
  readonly keyType: string
  readonly timestamps: boolean
  readonly fillable: readonly string[]
  readonly hidden: readonly string[]
  readonly casts: Readonly<Record<string, CastName | Cast<never> | string>>
  readonly rules: Rules
  readonly relations: Readonly<Record<string, Relation>>
}

type Own<M> = Exclude<keyof M, keyof Model> & string
type IsRelation<V> = 0 extends 1 & V
  ? false
  : [NonNullable<V>] extends [Pick<Model, 'save'> | readonly Pick<Model, 'save'>[]]
    ? true
    : false

export type RelationName<M> = { [K in Own<M>]-?: IsRelation<M[K]> extends true ? K : never }[Own<M>]

export type Column<M> = {
  [K in Own<M>]-?: IsRelation<M[K]> extends true
    ? never
    : 0 extends 1 & M[K]
      ? K
      : M[K] extends (...args: never[]) => unknown
        ? never
        : K
}[Own<M>]

/** A model's columns and their types. */
export type Attributes<M> = { [K in Column<M>]: M[K & keyof M] }

export type RelatedTo<M, K> =
  NonNullable<M[K & keyof M]> extends readonly (infer R)[] ? R : NonNullable<M[K & keyof M]>

/** A relation's name, or a path through up to three, such as `comments.author`. */
export type RelationPath<M, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? never
  : { [K in RelationName<M>]: K | `${K}.${RelationPath<RelatedTo<M, K>, [...Depth, 0]>}` }[RelationName<M>]

/** A model whose relations along a path are known to be there. */
export type Loaded<M, Path> = (Path extends `${infer Head}.${infer Rest}`
  ? { [K in Head]: Deeper<Exclude<M[K & keyof M], undefined>, Rest> }
  : { [K in Path & string]: Exclude<M[K & keyof M], undefined> }) &
  M

type Deeper<V, Path> = V extends readonly unknown[]
  ? Loaded<V[number], Path>[]
  : V extends null
    ? null
    : Loaded<V, Path>
