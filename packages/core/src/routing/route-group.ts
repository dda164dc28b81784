import { AtomicError } from '@atomicjs/errors'
import type { Request } from 'express'
import { pathOf } from '../http/request-path.ts'
import type { MiddlewareRef } from './middleware.ts'
import { refuseMistypedOptions } from './option-names.ts'
import { PathPattern, spellingsOf } from './path-pattern.ts'
import type { Route } from './route.ts'

export interface GroupOptions {
  prefix?: string
  middleware?: readonly MiddlewareRef[]
}

/** Refuses whatever would leave a group's routes without the guard that its author meant them to have. */
export function checkGroupOptions(options: GroupOptions, routeOptions: readonly string[]): void {
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new AtomicError(
      "router.group takes options first, as in { prefix: '/admin', middleware: ['auth'] }.",
    )
  }
  const where = `The group at ${options.prefix ?? '/'}`
  refuseMistypedOptions(options, ['prefix', 'middleware'], where)
  const misplaced = Object.keys(options).find((name) => name !== 'middleware' && routeOptions.includes(name))
  if (misplaced) throw new AtomicError(`${where} has the route option "${misplaced}"; give it to each route.`)
}

/** One call of `router.group`, or with no `outer` the router's top level. */
export class RouteGroup {
  readonly prefix: string
  readonly middleware: readonly MiddlewareRef[]
  readonly #outer: RouteGroup | undefined
  readonly #routes = new Set<Route>()
  readonly #mountPaths: PathPattern[] = []
  readonly #prefixes: PathPattern[] = []

  constructor({ prefix = '', middleware = [] }: GroupOptions = {}, outer?: RouteGroup) {
    const parts = prefix.split('/').filter(Boolean)
    this.prefix = (outer?.prefix ?? '') + parts.map((part) => `/${part}`).join('')
    this.middleware = [...(outer?.middleware ?? []), ...[middleware].flat()]
    this.#outer = outer
    if (parts.length > 0) this.#prefixes.push(new PathPattern(`${this.prefix}/*`))
  }

  get isTopLevel(): boolean {
    return this.#outer === undefined
  }

  addRoute(route: Route): void {
    this.#routes.add(route)
    this.#outer?.addRoute(route)
  }

  addMount(path: string): void {
    if (!this.#outer) return
    // What follows a brace is optional in Express's paths, and its wildcards have names.
    this.#mountPaths.push(new PathPattern(`${path.replace(/[{*].*/, '*').replace(/\/$/, '')}/*`))
    this.#outer.addMount(path)
  }

  /** Whether a request is for one of the group's routes or mounts, or has no route and is under its prefix. */
  covers({ matchedRoute, url }: Request): boolean {
    if (matchedRoute && this.#routes.has(matchedRoute)) return true
    const patterns = matchedRoute ? this.#mountPaths : [...this.#mountPaths, ...this.#prefixes]
    return patterns.some((pattern) => pattern.matches(spellingsOf(pathOf(url))))
  }
}
