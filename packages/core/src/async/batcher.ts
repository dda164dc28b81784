import { setImmediate } from 'node:timers/promises'

export interface BatcherOptions<Item, Result> {
  /** The most items in a batch. A larger group given to `addAll` is not split, and has a batch to itself. */
  maxSize: number
  /**
   * When a batch is sent. `immediate`, the default, collects from all the requests that the event loop
   * has ready. `microtask` collects only from the code that is running now.
   */
  sendOn?: 'immediate' | 'microtask'
  /** Makes the one round trip. Resolves to a result for each item, in their order. */
  send(items: Item[]): Promise<Result[]>
}

interface Batch<Item, Result> {
  items: Item[]
  results: Promise<Result[]>
}

/**
 * Lets calls that are made together share one round trip to a server. No item joins a batch that has
 * been sent, so no answer is older than its question. If the trip fails, all its calls reject.
 */
export class Batcher<Item, Result> {
  readonly #options: BatcherOptions<Item, Result>
  #open: Batch<Item, Result> | undefined

  constructor(options: BatcherOptions<Item, Result>) {
    this.#options = options
  }

  /** The items of the batch that can still be joined. */
  get waiting(): readonly Item[] {
    return this.#open?.items ?? []
  }

  add(item: Item): Promise<Result> {
    const { items, results } = this.#batchWithRoomFor(1)
    const index = items.push(item) - 1
    return results.then((all) => all[index] as Result)
  }

  /** Adds items that must be sent in the same batch. */
  addAll(group: readonly Item[]): Promise<Result[]> {
    const { items, results } = this.#batchWithRoomFor(group.length)
    const start = items.length
    for (const item of group) items.push(item)
    return results.then((all) => all.slice(start, start + group.length))
  }

  #batchWithRoomFor(count: number): Batch<Item, Result> {
    if (!this.#open || this.#open.items.length + count > this.#options.maxSize) {
      const items: Item[] = []
      this.#open = { items, results: this.#sendSoon(items) }
    }
    return this.#open
  }

  async #sendSoon(items: Item[]): Promise<Result[]> {
    await (this.#options.sendOn === 'microtask' ? Promise.resolve() : setImmediate())
    if (this.#open?.items === items) this.#open = undefined
    return this.#options.send(items)
  }
}
