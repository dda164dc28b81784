import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { comparable } from '../sql/comparable.ts'
import { Pairs } from './pairs.ts'
import { Query } from './query.ts'
import type { ResolvedRelation } from './table.ts'
import type { Key, Row } from './row.ts'
import type { Attributes } from './types.ts'

type Others<M> = readonly (M | Key)[]

/** The records at the other end of one record's relation. */
export class Related<M> extends Query<M> {
  readonly #link: ResolvedRelation
  readonly #key: unknown

  /** @internal */
  constructor(link: ResolvedRelation, owner: Row) {
    const { source, target, pivot, ours, theirs } = link
    const { db } = target.registry
    if (owner[ours] === undefined)
      throw new AtomicError(`The relation needs the column ${ours}. Select it, or save the record first.`)
    const key = source.write(ours, owner[ours])
    const own = [comparable(db, key)]
    const keys = (): Knex.QueryBuilder | Knex.Value[] =>
      pivot ? db(pivot.through).whereIn(pivot.from, own).select(pivot.to) : own
    super(target, {
      steps: [],
      conditions: [(query) => query.whereIn(`${target.model.table}.${theirs}`, keys() as Knex.Value[])],
      eagerLoads: [],
    })
    this.#link = link
    this.#key = owner[ours]
  }

  /** Creates a record that belongs to the owner, or for many to many, is attached to it. */
  async create(input: Partial<Attributes<M>>, trusted?: Partial<Attributes<M>>): Promise<M> {
    const { target, pivot, theirs, owned } = this.#link
    if (!pivot && !owned)
      throw new AtomicError(`Create the ${target.model.name} first, then set the column that refers to it.`)
    const record = target.blank().fill(input, { ...trusted, ...(pivot ? {} : { [theirs]: this.#key }) })
    if (!pivot) return (await record.save()) as M
    await target.registry.db.transaction(async () => this.attach([(await record.save()) as M]))
    return record as M
  }

  /** Pairs the owner with these records or keys, skipping pairs that exist. `extra` fills the pair's other columns. */
  async attach(others: Others<M>, extra: Row = {}): Promise<void> {
    await this.#pairs().attach(others, extra)
  }

  /** Unpairs the owner from these records or keys. */
  async detach(others: Others<M>): Promise<void> {
    await this.#pairs().detach(others)
  }

  /** Makes these the owner's only pairs, all or nothing. */
  async sync(others: Others<M>): Promise<void> {
    await this.#pairs().sync(others)
  }

  #pairs(): Pairs {
    const { source, pivot, ours } = this.#link
    if (pivot) return new Pairs(this.#link, pivot, source.write(ours, this.#key))
    throw new AtomicError(
      'attach(), detach() and sync() are for belongsToMany relations. Set the foreign key instead.',
    )
  }
}
