import type { Request } from '@atomicjs/core'
import { AtomicError, escapeHtml, interpolate } from '@atomicjs/errors'
import type { Theme } from '../theme.ts'

/** What a global may know besides the request. */
export interface ViewContext {
  theme: Theme
  /** The language asked for in a render with no request. */
  lang?: string | undefined
  /** Makes a path fit to print: as it is in a page, and absolute in a render with no request. */
  link(path: string): string
}

/** Names that every template sees. Each is computed when a render first uses it. Mail has no `req`. */
export type ViewGlobals = Record<string, (req: Request | undefined, context: ViewContext) => unknown>

const HELPERS = [
  'asset',
  'getHead',
  'getCustomHead',
  'getHeader',
  'getFooter',
  'getSidebar',
  'getSection',
] as const

function builtIn(): ViewGlobals {
  const globals: ViewGlobals = {
    req: (req) => req,
    res: (req) => req?.res,
    nonce: (req) => req?.res?.cspNonce,
    theme: (_req, { theme }) => theme,
    hive: (_req, { theme }) => theme.hive,
    head: (_req, { theme }) => theme.head,
    assets: (_req, { theme }) => theme.assets,
    url: (_req, context) => (path: string) => context.link(path),
    // The i18n plugin replaces these, so a theme written for it also works without it.
    t: (req) => req?.t ?? interpolate,
    tn: () => (one: string, other: string, count: number, params?: object) =>
      interpolate(count === 1 ? one : other, { count, ...params }),
    tx: () => (message: string, _context: string, params?: Record<string, unknown>) =>
      interpolate(message, params),
    tHtml:
      () =>
      (message: string, params: object = {}) =>
        interpolate(
          message,
          Object.fromEntries(
            Object.entries(params).map(([name, value]) => [name, escapeHtml(String(value ?? ''))]),
          ),
        ),
    lang: () => 'en',
    dir: () => 'ltr',
    languages: () => [],
  }
  for (const name of HELPERS) globals[name] = (_req, { theme }) => theme[name].bind(theme)
  return globals
}

const STATE = Symbol('state')

interface Scope {
  [STATE]: { context: ViewContext; values: Map<string, unknown> }
}

/** The globals as getters on one prototype, so that a render pays only for those it names. */
export class Globals {
  readonly #prototype = Object.create(null) as object

  constructor(extend: (builtIn: ViewGlobals) => ViewGlobals = (globals) => globals) {
    for (const [name, compute] of Object.entries(extend(builtIn()))) {
      if (typeof compute !== 'function') {
        throw new AtomicError(`The view global "${name}" must be a function: write ${name}: (req) => value.`)
      }
      Object.defineProperty(this.#prototype, name, {
        get(this: Scope) {
          const { context, values } = this[STATE]
          if (!values.has(name)) values.set(name, compute(context.theme.req, context))
          return values.get(name)
        },
      })
    }
  }

  scopeFor(theme: Theme): object {
    const link = (path: string): string => (theme.req ? path : theme.absolute(path))
    const scope = Object.create(this.#prototype) as Scope
    scope[STATE] = { context: { theme, lang: theme.options.lang, link }, values: new Map() }
    return scope
  }
}
