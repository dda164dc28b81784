import { AtomicError } from '@atomicjs/errors'
import createTree, { type HTTPMethod } from 'find-my-way'
import type { Handler } from './middleware.ts'
import type { Route } from './route.ts'

/** A route with its middleware resolved. */
export interface Endpoint {
  route: Route
  /** The route's middleware, its validation and last its action. */
  handlers: readonly Handler[]
}

export interface Match {
  store: Endpoint
  params: Record<string, string | undefined>
}

/**
 * Stands in for `İ`, the one letter that grows longer in lower case, which makes find-my-way lose its place in
 * `/cities/İzmir/hotels`. Unicode reserves this code point for such use, so it is in nobody's text.
 */
const DOTTED_I = '\ufdd0'

/** Finds routes in time that does not grow with their number. As in Express, case and a last slash are ignored. */
export class RouteTable {
  readonly #methods = new Set<string>()
  readonly #tree = createTree({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    // The whole URL has a limit already.
    maxParamLength: Number.MAX_SAFE_INTEGER,
    querystringParser: () => undefined,
  })

  add(endpoint: Endpoint): void {
    const { route } = endpoint
    try {
      this.#tree.on(
        route.methods as HTTPMethod[],
        route.path.replaceAll('İ', DOTTED_I),
        () => undefined,
        endpoint,
      )
    } catch (cause) {
      const { message } = cause as Error
      const reason = message.includes('already declared')
        ? 'is declared twice; remove one'
        : `is not valid: ${message}`
      throw new AtomicError(`The route ${route.toString()} ${reason}.`, { cause })
    }
    for (const method of route.methods) this.#methods.add(method)
  }

  find(method: string, path: string): Match | undefined {
    const match = /İ|%c4%b0|%ef%b7%90|\ufdd0/i.test(path)
      ? this.#findWithDottedI(method, path)
      : this.#find(method, path)
    // Express does not let /posts/ reach /posts/:id either.
    if (match && !hasEmptyParameter(match)) return match
    return method === 'HEAD' ? this.find('GET', path) : undefined
  }

  /** The methods that a path answers, for the `Allow` header. */
  methodsFor(path: string): string[] {
    return [...new Set([...this.#methods, 'HEAD'])].filter((method) => this.find(method, path)).sort()
  }

  #find(method: string, path: string): Match | null {
    return this.#tree.find(method as HTTPMethod, path) as Match | null
  }

  #findWithDottedI(method: string, path: string): Match | null {
    if (/%ef%b7%90|\ufdd0/i.test(path)) return null
    const match = this.#find(method, path.replace(/İ|%c4%b0/gi, DOTTED_I))
    if (match)
      for (const name in match.params) match.params[name] = match.params[name]?.replaceAll(DOTTED_I, 'İ')
    return match
  }
}

function hasEmptyParameter({ params }: Match): boolean {
  for (const name in params) {
    if (params[name] === '' && name !== '*') return true
  }
  return false
}
