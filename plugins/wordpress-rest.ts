// What the WordPress and WooCommerce plugins share, since a shop's API is built on WordPress's.
import { AtomicError } from '@atomicjs/errors'

/** The service's own query parameters. A list is sent comma-separated, and a Date in ISO 8601. */
export type Query = Readonly<
  Record<string, string | number | boolean | Date | undefined | readonly (string | number)[]>
>

export interface Page<T> {
  items: T[]
  page: number
  /** NaN if a proxy has removed the header, like `totalPages`. */
  total: number
  totalPages: number
}

/** One list of entries, such as the posts or the products. */
export interface PagedList {
  /** As an error names it, such as `WordPress's posts`. */
  name: string
  /** Rejects with an error that has the service's `code`. */
  get(query: Query): Promise<{ body: unknown; headers: Headers }>
}

/** One page. Past the last, it has no items. */
export async function readPage<T>(list: PagedList, query: Query): Promise<Page<T>> {
  const page = Number(query.page ?? 1)
  try {
    const { body, headers } = await list.get(query)
    if (!Array.isArray(body)) throw new AtomicError(`${list.name} is not a list of entries.`)
    const count = (header: string): number => Number(headers.get(header) ?? Number.NaN)
    return { items: body as T[], page, total: count('x-wp-total'), totalPages: count('x-wp-totalpages') }
  } catch (error) {
    const pastTheEnd = String((error as { code?: unknown }).code).endsWith('_invalid_page_number')
    if (!pastTheEnd || page === 1) throw error
    // The refusal has no totals, so they come from the first page.
    return { ...(await readPage<T>(list, { ...query, page: 1 })), items: [], page }
  }
}

/** Every entry of every page, each once, even if new ones shift the pages meanwhile. */
export async function* eachEntry<T extends { id: number }>(
  pageOf: (query: Query) => Promise<Page<T>>,
  query: Query,
): AsyncGenerator<T> {
  const seen = new Set<number>()
  const fields = query._fields ? `id,${String(query._fields)}` : undefined
  for (let page = Number(query.page ?? 1); ; page++) {
    const { items, totalPages } = await pageOf({ per_page: 100, ...query, _fields: fields, page })
    const unseen = items.filter(({ id }) => !seen.has(id))
    for (const { id } of unseen) seen.add(id)
    yield* unseen
    // Some proxies strip the totals. The end is then the first page with nothing new.
    if (Number.isNaN(totalPages) ? unseen.length === 0 : page >= totalPages) return
  }
}

export async function collect<T>(entries: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = []
  for await (const item of entries) items.push(item)
  return items
}

export function toParams(query: Query): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(query).map(([name, value]) => [
      name,
      value instanceof Date ? value.toISOString() : value?.toString(),
    ]),
  )
}

export function isId(id: number | string): boolean {
  return /^[1-9]\d{0,15}$/.test(String(id))
}
