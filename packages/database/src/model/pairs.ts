import { ValidationError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { driverOf } from '../sql/client.ts'
import { comparable } from '../sql/comparable.ts'
import { recoverable, unlessRefused } from '../sql/look-up.ts'
import { chunksOf, keyText, readByKeys } from './key-matcher.ts'
import type { Pivot } from './relations.ts'
import type { ResolvedRelation } from './table.ts'
import type { Row } from './row.ts'

// Keeps a statement well under the number of values that it may have.
const ROWS_PER_INSERT = 400
const MAX_OTHERS = 10_000

/** One record's rows in the table of a many-to-many relation. */
export class Pairs {
  readonly #link: ResolvedRelation
  readonly #pivot: Pivot
  readonly #owner: unknown
  readonly #db: Knex

  constructor(link: ResolvedRelation, pivot: Pivot, ownerKey: unknown) {
    this.#link = link
    this.#pivot = pivot
    this.#owner = ownerKey
    this.#db = link.target.registry.db
  }

  async attach(others: readonly unknown[], extra: Row): Promise<void> {
    const keys = await this.#existing(others)
    await this.#exclusively(() => this.#add(keys, extra))
  }

  async detach(others: readonly unknown[]): Promise<void> {
    const keys = this.#spellingsOf(others).flat()
    await this.#exclusively(() => this.#query().whereIn(this.#pivot.to, this.#operands(keys)).delete())
  }

  async sync(others: readonly unknown[]): Promise<void> {
    const keys = await this.#existing(others)
    await this.#exclusively(async () => {
      await this.#query().whereNotIn(this.#pivot.to, this.#operands(keys)).delete()
      await this.#add(keys, {})
    })
  }

  /** Locks the owner's row, so that changes to its pairs take turns, and each sees what the last one left. */
  async #exclusively(change: () => PromiseLike<unknown>): Promise<void> {
    const { source, ours } = this.#link
    const postgres = driverOf(this.#db) === 'postgres'
    const work = async (): Promise<void> => {
      const owner = source
        .query()
        .select(ours)
        .whereIn(ours, this.#operands([this.#owner]))
      await (postgres ? owner.forNoKeyUpdate() : owner.forUpdate())
      await change()
    }
    await this.#db.transaction(work, { retries: 5, isolationLevel: postgres ? 'read committed' : undefined })
  }

  async #add(keys: unknown[], extra: Row): Promise<void> {
    const { through, from, to } = this.#pivot
    // A locking read sees the latest pairs even from a transaction with an older snapshot, or fails.
    const paired = await readByKeys({ db: this.#db, table: through, column: to }, keys, to, () =>
      this.#query().select(to).forUpdate(),
    )
    const rows = keys
      .filter((key) => paired.positionsOf(key).length === 0)
      .map((key) => ({ ...extra, [from]: this.#owner, [to]: key }))
    for (const chunk of chunksOf(rows, ROWS_PER_INSERT)) {
      const insert = this.#db(through).insert(chunk).onConflict()
      // On MySQL a merge that changes nothing, because its "ignore" would swallow other errors too.
      await (driverOf(this.#db) === 'mysql' ? insert.merge([from]) : insert.ignore())
    }
  }

  #query(): Knex.QueryBuilder {
    return this.#db(this.#pivot.through).whereIn(this.#pivot.from, this.#operands([this.#owner]))
  }

  #operands(keys: unknown[]): Knex.Value[] {
    return keys.map((key) => comparable(this.#db, key))
  }

  /** The keys as their own table holds them. They often come from a form, so a wrong one is that field's error. */
  async #existing(others: readonly unknown[]): Promise<unknown[]> {
    const { target, theirs } = this.#link
    const wanted = this.#spellingsOf(others)
    const place = { db: this.#db, table: target.model.table, column: theirs }
    const search = readByKeys(place, wanted.flat(), theirs, () => recoverable(target.query().select(theirs)))
    const { rows, positionsOf } = (await unlessRefused(search)) ?? this.#refuse()
    const stored = wanted.map(
      (spellings) => rows[spellings.flatMap(positionsOf)[0] ?? this.#refuse()]?.[theirs],
    )
    return [...new Map(stored.map((key) => [keyText(key), key])).values()]
  }

  #spellingsOf(others: readonly unknown[]): unknown[][] {
    const { target, theirs } = this.#link
    if (!Array.isArray(others) || others.length > MAX_OTHERS) this.#refuse()
    return others.map((other) => {
      const keys = target.keysFor(other instanceof target.model ? (other as unknown as Row)[theirs] : other)
      return keys.length > 0 ? keys : this.#refuse()
    })
  }

  #refuse(): never {
    throw new ValidationError({ [this.#link.name]: 'Choose one that exists.' })
  }
}
