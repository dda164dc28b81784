import { AtomicError } from '@atomicjs/errors'
import { collect, eachEntry, isId, readPage, type PagedList } from '../wordpress-rest.ts'
import { WooCommerceError, type Api } from './api.ts'
import { runBatch, type Batch, type BatchResult } from './batch.ts'
import type { Entry, Fields, Page, Query } from './types.ts'

/** Products, orders or any other list under `/wc/v3`. */
export class Resource<T extends Entry = Entry> {
  readonly #api: Api
  readonly #path: string

  constructor(api: Api, path: string) {
    if (!/^[\w-]+(\/[\w-]+)*$/.test(path))
      throw new AtomicError(
        `${JSON.stringify(path)} cannot name a resource. Use a path such as products/tags.`,
      )
    this.#api = api
    this.#path = path
  }

  /** One page. Past the last, it has no items. */
  list(query: Query = {}): Promise<Page<T>> {
    const get: PagedList['get'] = (asked) => this.#api.call('GET', this.#path, { query: asked })
    return readPage({ name: `WooCommerce's ${this.#path}`, get }, query)
  }

  /** Every entry of every page, each once, even if new ones shift the pages meanwhile. */
  each(query: Query = {}): AsyncGenerator<T> {
    return eachEntry((asked) => this.list(asked), query)
  }

  all(query?: Query): Promise<T[]> {
    return collect(this.each(query))
  }

  /** Undefined for a missing entry, and for anything that cannot be an id. */
  async find(id: number | string): Promise<T | undefined> {
    if (!isId(id)) return undefined
    try {
      return (await this.#api.call<T>('GET', this.#pathOf(id))).body
    } catch (error) {
      const missing = error instanceof WooCommerceError && /_invalid(_id)?$/.test(error.code ?? '')
      if (missing && error.responseStatus === 404) return undefined
      throw error
    }
  }

  async create(fields: Fields<T>): Promise<T> {
    return (await this.#api.call<T>('POST', this.#path, { json: fields })).body
  }

  async update(id: number | string, fields: Fields<T>): Promise<T> {
    return (await this.#api.call<T>('PUT', this.#pathOf(id), { json: fields })).body
  }

  /** Moves the entry to the trash, or with `force` deletes it for good. Categories and customers need `force`. */
  async delete(id: number | string, { force = false }: { force?: boolean } = {}): Promise<T> {
    return (await this.#api.call<T>('DELETE', this.#pathOf(id), { query: { force } })).body
  }

  /** Any number of changes, sent 100 at a time. Those that the shop refuses are in `failed`. */
  batch(batch: Batch<T>): Promise<BatchResult<T>> {
    return runBatch(this.#api, this.#path, batch)
  }

  #pathOf(id: number | string): string {
    if (isId(id)) return `${this.#path}/${id}`
    throw new AtomicError(`The id of an entry in ${this.#path} must be a whole number above 0.`)
  }
}
