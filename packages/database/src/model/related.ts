import { AtomicError, ValidationError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { countRows } from '../sql/catalog.ts'
import { driverOf } from '../sql/client.ts'
import { QueryError } from '../sql/query-error.ts'
import { Query } from './query.ts'
import type { Pivot } from './relations.ts'
import type { Link } from './table.ts'
import type { Attributes, Key, Row } from './types.ts'

type Others<M> = readonly (M | Key)[]

// Keeps a statement well under the number of values that it may have.
const ROWS_PER_INSERT = 400
const MAX_OTHERS = 10_000

/** The records at the other end of one record's relation. */
export class Related<M> extends Query<M> {
  readonly #link: Link
  readonly #key: string

  /** @internal */
  constructor(link: Link, owner: Row) {
    const { target, pivot, ours, theirs } = link
    const key = owner[ours] as string | undefined
    if (key === undefined)
      throw new AtomicError(`The relation needs the column ${ours}. Select it, or save the record first.`)
    const keys = (): Knex.QueryBuilder | string[] =>
      pivot ? target.registry.db(pivot.through).where(pivot.from, key).select(pivot.to) : [key]
    super(target, {
      steps: [],
      conditions: [(query) => query.whereIn(`${target.model.table}.${theirs}`, keys() as string[])],
      wanted: [],
    })
    this.#link = link
    this.#key = key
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
    const { through, from, to } = this.#pivot()
    const { db } = this.#link.target.registry
    const keys = await this.#existing(others)
    await db.transaction(async () => {
      const paired = new Set(((await this.#pairs().pluck(to)) as unknown[]).map(String))
      const rows = keys
        .filter((key) => !paired.has(key))
        .map((key) => ({ ...extra, [from]: this.#key, [to]: key }))
      for (let at = 0; at < rows.length; at += ROWS_PER_INSERT) {
        // A merge that changes nothing. MySQL's "ignore" would swallow other errors too.
        const insert = db(through)
          .insert(rows.slice(at, at + ROWS_PER_INSERT))
          .onConflict()
        await (driverOf(db) === 'mysql' ? insert.merge([from]) : insert.ignore())
      }
    })
  }

  /** Unpairs the owner from these records or keys. */
  async detach(others: Others<M>): Promise<void> {
    await this.#pairs().whereIn(this.#pivot().to, this.#keysOf(others)).delete()
  }

  /** Makes these the owner's only pairs, all or nothing. */
  async sync(others: Others<M>): Promise<void> {
    await this.#link.target.registry.db.transaction(async () => {
      await this.attach(others)
      await this.#pairs().whereNotIn(this.#pivot().to, this.#keysOf(others)).delete()
    })
  }

  #pivot(): Pivot {
    if (this.#link.pivot) return this.#link.pivot
    throw new AtomicError(
      'attach(), detach() and sync() are for belongsToMany relations. Set the foreign key instead.',
    )
  }

  #pairs(): Knex.QueryBuilder {
    const { through, from } = this.#pivot()
    return this.#link.target.registry.db(through).where(from, this.#key)
  }

  /** The keys often come from a form, so a wrong one is that field's error. */
  async #existing(others: Others<M>): Promise<string[]> {
    const { target, theirs } = this.#link
    const keys = this.#keysOf(others)
    const found = await countRows(target.query().whereIn(theirs, keys)).catch((error: unknown) => {
      if (error instanceof QueryError && error.code === '22003') return -1
      throw error
    })
    return found === keys.length ? keys : this.#refuse()
  }

  #keysOf(others: Others<M>): string[] {
    const { target, theirs } = this.#link
    if (!Array.isArray(others) || others.length > MAX_OTHERS) this.#refuse()
    const keys = others.map(
      (other) =>
        target.key(other instanceof target.model ? (other as unknown as Row)[theirs] : other) ??
        this.#refuse(),
    )
    return [...new Set(keys.map(String))]
  }

  #refuse(): never {
    throw new ValidationError({ [this.#link.name]: 'Choose one that exists.' })
  }
}
