import { isTree, mergeTrees, readPath, withPath, type Tree } from './tree.ts'

/** A store of nested values addressed by dotted keys, such as `CONFIG.billing.mode`. */
export class Hive {
  #values: Tree
  readonly #parent: Hive | undefined
  /** This hive's copy of each of its parent's objects and arrays that it has handed out. */
  #copies: Map<object, object> | undefined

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
    return mergeTrees(this.#copyOf(this.#parent?.all()), { ...this.#values }) as Tree
  }

  /** A hive that reads through to this one and keeps its own writes, even to objects and arrays that it returns. */
  child(): Hive {
    return new Hive({}, this)
  }

  #read(path: readonly string[]): unknown {
    const own = readPath(this.#values, path)
    if (!this.#parent || (own !== undefined && !isTree(own))) return own
    // Copies are made from the top, so that a change made to the copy of `a` also shows in `a.b`.
    const top = this.#parent.#read(path.slice(0, 1))
    const inherited = readPath(top, path.slice(1))
    if (!isContainer(inherited) && !this.#copies?.has(top as object)) return mergeTrees(inherited, own)
    const copy = this.#copyOf(top)
    return mergeTrees(readPath(copy, path.slice(1)), own)
  }

  /** Instances of classes are services, which are meant to be shared, so they are not copied. */
  #copyOf(value: unknown): unknown {
    if (!isContainer(value)) return value
    const copies = (this.#copies ??= new Map<object, object>())
    const known = copies.get(value)
    if (known) return known
    const copy = (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Tree
    copies.set(value, copy)
    for (const key of Object.keys(copy)) copy[key] = this.#copyOf(copy[key])
    return copy
  }
}

function isContainer(value: unknown): value is object {
  return Array.isArray(value) || isTree(value)
}
