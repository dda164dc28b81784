import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import { Ambient } from './ambient.ts'
import type { App } from './app.ts'

/** Action names and their arguments. Add yours with `declare module '@atomicjs/core'`. */
export interface ActionMap {
  config_loaded: [app: App]
  core_ready: [app: App]
  plugins_loaded: [app: App]
  routes_registered: [app: App]
  app_bootstrapped: [app: App]
  before_server_start: [app: App]
  shutdown: [app: App]
}

// oxlint-disable-next-line typescript/no-explicit-any -- undeclared hooks take whatever their callers pass
type Callback = (...args: any[]) => unknown
type ActionName = keyof ActionMap | (string & {})
type Action<N> = N extends keyof ActionMap ? (...args: ActionMap[N]) => unknown : Callback
type FirstOnly<N> = N extends keyof ActionMap ? (first: ActionMap[N][0]) => unknown : Callback
type ActionArguments<N> = N extends keyof ActionMap ? ActionMap[N] : unknown[]

/** Maps each callback to how many arguments it accepts. A callback that is added again keeps its position. */
type Level = Map<Callback, number>

/** Actions and filters that behave as WordPress's do, with async forms that await each callback. */
export class Hooks {
  readonly #hooks = new Map<string, Map<number, Level>>()
  readonly #fired = new Map<string, number>()
  readonly #syncStack: string[] = []
  // Async hooks can run at the same time, so each async call tree keeps its own list of running hooks.
  readonly #asyncStack = new Ambient<readonly string[]>()

  addFilter(name: string, callback: Callback, priority = 10, acceptedArgs = 1): void {
    const levels = this.#hooks.get(name) ?? new Map<number, Level>()
    levels.set(priority, (levels.get(priority) ?? new Map()).set(callback, acceptedArgs))
    this.#hooks.set(name, levels)
  }

  /** As in WordPress, the callback gets only the first argument unless `acceptedArgs` asks for more. */
  addAction<N extends ActionName>(name: N, callback: FirstOnly<N>, priority?: number): void
  addAction<N extends ActionName>(name: N, callback: Action<N>, priority: number, acceptedArgs: number): void
  addAction(name: string, callback: Callback, priority = 10, acceptedArgs = 1): void {
    this.addFilter(name, callback, priority, acceptedArgs)
  }

  removeFilter(name: string, callback: Callback, priority = 10): boolean {
    return this.#hooks.get(name)?.get(priority)?.delete(callback) ?? false
  }

  removeAction(name: ActionName, callback: Callback, priority = 10): boolean {
    return this.removeFilter(name, callback, priority)
  }

  removeAllFilters(name: string, priority?: number): void {
    if (priority === undefined) this.#hooks.delete(name)
    else this.#hooks.get(name)?.delete(priority)
  }

  removeAllActions(name: ActionName, priority?: number): void {
    this.removeAllFilters(name, priority)
  }

  /** Given only a callback, returns its lowest priority, which may be 0, or false. */
  hasFilter(name: string, callback?: Callback, priority?: number): boolean | number {
    const levels = [...(this.#hooks.get(name) ?? [])]
    if (!callback) return levels.some(([, level]) => level.size > 0)
    const priorities = levels.filter(([, level]) => level.has(callback)).map(([at]) => at)
    if (priority !== undefined) return priorities.includes(priority)
    return priorities.length > 0 && Math.min(...priorities)
  }

  hasAction(name: ActionName, callback?: Callback, priority?: number): boolean | number {
    return this.hasFilter(name, callback, priority)
  }

  applyFilters<T>(name: string, value: T, ...args: unknown[]): T {
    this.#runSync(name, (call) => {
      const result = call([value, ...args])
      if (types.isPromise(result) && !types.isPromise(value)) {
        throw new AtomicError(`A filter on "${name}" is async. Apply it with applyFiltersAsync.`)
      }
      value = result as T
    })
    return value
  }

  async applyFiltersAsync<T>(name: string, value: T, ...args: unknown[]): Promise<T> {
    await this.#runAsync(name, async (call) => (value = (await call([value, ...args])) as T))
    return value
  }

  doAction<N extends ActionName>(name: N, ...args: ActionArguments<N>): void {
    const passed = this.#fire(name, args)
    this.#runSync(name, (call) => call(passed))
  }

  async doActionAsync<N extends ActionName>(name: N, ...args: ActionArguments<N>): Promise<void> {
    const passed = this.#fire(name, args)
    await this.#runAsync(name, (call) => call(passed))
  }

  /** How many times the action has fired in this application. */
  didAction(name: ActionName): number {
    return this.#fired.get(name) ?? 0
  }

  doingFilter(name?: string): boolean {
    return name === undefined ? this.#stack().length > 0 : this.#stack().includes(name)
  }

  doingAction(name?: ActionName): boolean {
    return this.doingFilter(name)
  }

  currentFilter(): string | false {
    return this.#stack().at(-1) ?? false
  }

  currentAction(): string | false {
    return this.currentFilter()
  }

  #fire(name: string, args: unknown[]): unknown[] {
    this.#fired.set(name, this.didAction(name) + 1)
    return args.length > 0 ? args : ['']
  }

  #stack(): string[] {
    return [...(this.#asyncStack.current ?? []), ...this.#syncStack]
  }

  #runSync(name: string, step: (call: Call) => unknown): void {
    if (!this.#hooks.has(name)) return
    this.#syncStack.push(name)
    try {
      for (const call of this.#calls(name)) step(call)
    } finally {
      this.#syncStack.pop()
    }
  }

  async #runAsync(name: string, step: (call: Call) => unknown): Promise<void> {
    if (!this.#hooks.has(name)) return
    await this.#asyncStack.run([...this.#stack(), name], async () => {
      // Lets an enclosing sync hook finish first, or it would show as the innermost one.
      if (this.#syncStack.length > 0) await Promise.resolve()
      for (const call of this.#calls(name)) await step(call)
    })
  }

  /** As in WordPress, a callback added or removed during a run affects later priorities, but not the running one. */
  *#calls(name: string): Generator<Call> {
    for (let done: number | undefined; ;) {
      const levels = this.#hooks.get(name)
      const later = [...(levels?.keys() ?? [])].filter((priority) => done === undefined || priority > done)
      if (later.length === 0) return
      done = Math.min(...later)
      for (const [callback, accepted] of new Map(levels?.get(done))) {
        yield (args) => callback(...args.slice(0, accepted))
      }
    }
  }
}

type Call = (args: unknown[]) => unknown
