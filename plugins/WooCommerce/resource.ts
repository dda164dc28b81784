import { AtomicError } from '@atomicjs/errors'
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
  async list(query: Query = {}): Promise<Page<T>> {
    const page = Number(query.page ?? 1)
    try {
      const { body: items, headers } = await this.#api.call<T[]>('GET', this.#path, { query })
      if (!Array.isArray(items))
        throw new AtomicError(`WooCommerce's ${this.#path} is not a list of entries.`)
      const count = (header: string): number => Number(headers.get(header) ?? Number.NaN)
      return { items, page, total: count('x-wp-total'), totalPages: count('x-wp-totalpages') }
    } catch (error) {
      const pastTheEnd = error instanceof WooCommerceError && error.code?.endsWith('_invalid_page_number')
      if (!pastTheEnd || page === 1) throw error
      return { ...(await this.list({ ...query, page: 1 })), items: [], page }
    }
  }

  /** Every entry of every page, each once, even if new ones shift the pages meanwhile. */
  async *each(query: Query = {}): AsyncGenerator<T> {
    const seen = new Set<number>()
    const fields = query._fields ? `id,${String(query._fields)}` : undefined
    for (let page = Number(query.page ?? 1); ; page++) {
      const { items, totalPages } = await this.list({ per_page: 100, ...query, _fields: fields, page })
      const unseen = items.filter(({ id }) => !seen.has(id))
      for (const { id } of unseen) seen.add(id)
      yield* unseen
      // Some proxies strip the totals. The end is then the first page with nothing new.
      if (Number.isNaN(totalPages) ? unseen.length === 0 : page >= totalPages) return
    }
  }

  async all(query?: Query): Promise<T[]> {
    const items: T[] = []
    for await (const item of this.each(query)) items.push(item)
    return items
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

function isId(id: number | string): boolean {
  return /^[1-9]\d{0,15}$/.test(String(id))
}
