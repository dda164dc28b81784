import { METHODS } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import type { z } from '@atomicjs/config'
import type { ControllerClass } from './controller.ts'
import type { Handler, MiddlewareRef } from './middleware.ts'

/** What a route may declare. Plugins add options with `declare module '@atomicjs/core'` and `router.defineOptions`. */
export interface RouteOptions {
  /** For `router.url(name)`. */
  name?: string
  middleware?: readonly MiddlewareRef[]
  /** Checked after the middleware. The handler gets the parsed value, and a failure is a 422. */
  body?: z.ZodType
  query?: z.ZodType
  params?: z.ZodType
  /** `raw` makes `req.body` a Buffer, whatever its type. False leaves the stream unread. */
  parseBody?: boolean | 'raw'
  /** In bytes, in place of `BODY_LIMIT`. */
  bodyLimit?: number
  /** One line for route listings and API documents. */
  summary?: string
  /** For API documents: each status with its body's schema, or null for no body. Not enforced. */
  responses?: Readonly<Record<number, z.ZodType | null>>
}

export type Action = Handler | readonly [ControllerClass, string]

const PARAMETER = /:(\w+)(\?)?|\*/g

export function withColons(path: string): string {
  return path.replace(/(?<=[/.-])@(?=\w)/g, ':')
}

/** One declared route. */
export class Route {
  readonly methods: readonly string[]
  /** With parameters written `:name`, however they were declared. */
  readonly path: string

  constructor(
    definition: string,
    readonly action: Action,
    readonly options: Readonly<RouteOptions>,
    prefix = '',
  ) {
    const [, methods = '', path = ''] = /^\s*([A-Za-z|]+)\s+(\/\S*)\s*$/.exec(definition) ?? []
    this.methods = methods.toUpperCase().split('|')
    if (!this.methods.every((method) => METHODS.includes(method))) {
      throw new AtomicError(
        `"${definition}" is not a route; write methods and a path, as in "GET|POST /posts/@id".`,
      )
    }
    if (/\{[/.:]/.test(path)) {
      throw new AtomicError(`"${definition}" has braces; write an optional parameter as in /posts/@id?.`)
    }
    this.path = withColons(prefix && path === '/' ? prefix : prefix + path)
    // Every request that matches the route is given it as `req.matchedRoute`.
    for (const shared of [this, this.methods, options, options.middleware]) Object.freeze(shared)
  }

  /** @internal For `req.route`, which middleware may write on. */
  copy(): Route {
    const copy = Object.create(Route.prototype) as { -readonly [K in keyof Route]: Route[K] }
    copy.methods = this.methods
    copy.path = this.path
    copy.action = this.action
    copy.options = this.options
    return copy
  }

  /** Such as `DashboardController.index`. */
  get actionName(): string {
    return typeof this.action === 'function'
      ? this.action.name || 'closure'
      : `${this.action[0].name}.${this.action[1]}`
  }

  /** The path with its parameters filled in. Values that are left over become the query string. */
  url(values: Readonly<Record<string, string | number | boolean | undefined>> = {}): string {
    const rest = new Map(Object.entries(values).filter(([, value]) => value !== undefined))
    const path = this.path.replace(PARAMETER, (_, name: string | undefined, optional: string | undefined) => {
      const value = rest.get(name ?? '*')
      rest.delete(name ?? '*')
      if (!name)
        return String(value ?? '')
          .split('/')
          .filter(Boolean)
          .map(encodeURIComponent)
          .join('/')
      // An empty first segment would leave `//`, which names another host.
      const text = encodeURIComponent(value ?? '')
      if (text || optional) return text
      throw new AtomicError(`The URL of ${this.toString()} needs a value for "${name}".`)
    })
    const query = new URLSearchParams(
      [...rest].map(([key, value]): [string, string] => [key, String(value)]),
    ).toString()
    return (path.replace(/\/+$/, '') || '/') + (query && `?${query}`)
  }

  toString(): string {
    return `${this.methods.join('|')} ${this.path}`
  }
}
