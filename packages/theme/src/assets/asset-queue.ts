import { AtomicError } from '@atomicjs/errors'

export interface Entry<Options> {
  handle: string
  /** Absent for a handle that only groups others or carries inline code. */
  src: string | undefined
  options: Options
  before: string[]
  after: string[]
}

/** The styles, or the scripts, of one page: which are known, which are wanted, and in what order. */
export class AssetQueue<Options extends { deps?: readonly string[] }> {
  readonly #kind: 'style' | 'script'
  readonly #entries = new Map<string, Entry<Options>>()
  readonly #wanted = new Set<string>()

  constructor(kind: 'style' | 'script') {
    this.#kind = kind
  }

  /** Registering a handle again replaces its file and options, and keeps its place and inline code. */
  register(handle: string, src: string | undefined, options: Options): void {
    const { before = [], after = [] } = this.#entries.get(handle) ?? {}
    this.#entries.set(handle, { handle, src, options, before, after })
  }

  enqueue(handle: string, src: string | undefined, options: Options | undefined): void {
    if (src !== undefined || options !== undefined) {
      const known = src === undefined ? this.#entries.get(handle) : undefined
      this.register(handle, src ?? known?.src, { ...known?.options, ...options } as Options)
    }
    this.#wanted.add(handle)
  }

  dequeue(handle: string): void {
    this.#wanted.delete(handle)
  }

  get(handle: string, neededBy?: string): Entry<Options> {
    const entry = this.#entries.get(handle)
    if (entry) return entry
    const subject = neededBy ? `"${neededBy}" depends on "${handle}", which` : `"${handle}"`
    const method = this.#kind === 'style' ? 'registerStyle' : 'registerScript'
    throw new AtomicError(`The ${this.#kind} ${subject} is not registered. Call ${method}('${handle}', src).`)
  }

  /** The wanted entries that `pick` accepts, each after all that it depends on. */
  ordered(pick: (entry: Entry<Options>) => boolean = () => true): Entry<Options>[] {
    const done = new Set<Entry<Options>>()
    const visit = (handle: string, path: readonly string[]): void => {
      const entry = this.get(handle, path.at(-1))
      if (done.has(entry)) return
      if (path.includes(handle)) {
        const cycle = [...path.slice(path.indexOf(handle)), handle].join(' -> ')
        throw new AtomicError(`These ${this.#kind}s depend on each other: ${cycle}. Remove one dependency.`)
      }
      for (const dependency of entry.options.deps ?? []) visit(dependency, [...path, handle])
      done.add(entry)
    }
    for (const handle of this.#wanted) if (pick(this.get(handle))) visit(handle, [])
    return [...done]
  }
}
