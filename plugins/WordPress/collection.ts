import { AtomicError } from '@atomicjs/errors'
import { collect, eachEntry, isId, readPage, type PagedList } from '../wordpress-rest.ts'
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
  list(query: Query = {}): Promise<Page<T>> {
    const get: PagedList['get'] = async (asked) => {
      const response = await this.api.call('GET', this.name, { query: asked })
      return { body: response.json(), headers: response.headers }
    }
    return readPage({ name: `WordPress's ${this.name}`, get }, query)
  }

  /** Every entry of every page, each once, even if new ones shift the pages meanwhile. */
  each(query: Query = {}): AsyncGenerator<T> {
    return eachEntry((asked) => this.list(asked), query)
  }

  all(query?: Query): Promise<T[]> {
    return collect(this.each(query))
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
