import { AtomicError } from '@atomicjs/errors'
import { WordPressError, type Api } from './api.ts'
import type { Entry, Page, Query } from './types.ts'

/** Posts, or any other collection under `/wp/v2`. */
export class Collection<T extends Entry = Entry, Input extends object = Record<string, unknown>> {
  constructor(
    protected readonly api: Api,
    readonly name: string,
  ) {
    if (!/^[\w-]{1,64}$/.test(name))
      throw new AtomicError(`${JSON.stringify(name)} cannot name a collection. Use a name such as posts.`)
  }

  /** One page. Past the last, it has no items. */
  async list(query: Query = {}): Promise<Page<T>> {
    const page = Number(query.page ?? 1)
    try {
      const response = await this.api.call('GET', this.name, { query })
      const items = response.json<T[]>()
      if (!Array.isArray(items)) throw new AtomicError(`WordPress's ${this.name} is not a list of entries.`)
      const count = (header: string): number => Number(response.headers.get(header) ?? Number.NaN)
      return { items, page, total: count('x-wp-total'), totalPages: count('x-wp-totalpages') }
    } catch (error) {
      const pastTheEnd = error instanceof WordPressError && error.code?.endsWith('_invalid_page_number')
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
  async find(id: number | string, query?: Query): Promise<T | undefined> {
    if (!isId(id)) return undefined
    try {
      return (await this.api.call('GET', `${this.name}/${id}`, { query })).json<T>()
    } catch (error) {
      const missing = error instanceof WordPressError && /_invalid(_id)?$/.test(error.code ?? '')
      if (missing && error.responseStatus === 404) return undefined
      throw error
    }
  }

  async findBySlug(slug: string, query?: Query): Promise<T | undefined> {
    // WordPress reads these as a list of slugs, and an empty one as no filter at all.
    if (!/^[^\s,]{1,200}$/.test(slug)) return undefined
    return (await this.list({ ...query, slug, per_page: 1 })).items[0]
  }

  async create(fields: Input): Promise<T> {
    return (await this.api.call('POST', this.name, { json: fields })).json<T>()
  }

  async update(id: number | string, fields: Input): Promise<T> {
    return (await this.api.call('POST', this.#pathOf(id), { json: fields })).json<T>()
  }

  /** Moves the entry to the trash, or with `force` deletes it for good. Terms and media need `force`. */
  async delete(id: number | string, { force = false }: { force?: boolean } = {}): Promise<void> {
    await this.api.call('DELETE', this.#pathOf(id), { query: { force } })
  }

  #pathOf(id: number | string): string {
    if (isId(id)) return `${this.name}/${id}`
    throw new AtomicError(`The id of an entry in ${this.name} must be a whole number above 0.`)
  }
}

function isId(id: number | string): boolean {
  return /^[1-9]\d{0,15}$/.test(String(id))
}
