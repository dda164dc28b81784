import { isTree, mergeTrees, readPath, withPath, type Tree } from './tree.ts'

/** A store of nested values addressed by dotted keys, such as `CONFIG.billing.mode`. */
export class Hive {
  #values: Tree
  readonly #parent: Hive | undefined

  constructor(values: Tree = {}, parent?: Hive) {
    this.#values = values
    this.#parent = parent
  }

  get<T = unknown>(key: string): T | undefined
  get<T>(key: string, fallback: T): T
  get(key: string, fallback?: unknown): unknown {
    const value = this.#read(key.split('.'))
    return value === undefined ? fallback : value
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  set(key: string, value: unknown): this {
    this.#values = withPath(this.#values, key.split('.'), value) as Tree
    return this
  }

  /** Removes this hive's own value. A parent's value under the same key shows again. */
  delete(key: string): this {
    return readPath(this.#values, key.split('.')) === undefined ? this : this.set(key, undefined)
  }

  all(): Tree {
    return mergeTrees(this.#parent?.all(), { ...this.#values }) as Tree
  }

  /** A hive that reads through to this one and keeps its own writes. */
  child(): Hive {
    return new Hive({}, this)
  }

  #read(path: readonly string[]): unknown {
    const own = readPath(this.#values, path)
    if (!this.#parent || (own !== undefined && !isTree(own))) return own
    return mergeTrees(this.#parent.#read(path), own)
  }
}
