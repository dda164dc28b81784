import { AtomicError, HttpError } from '@atomicjs/errors'
import type { NextFunction, Request, Response } from 'express'

/** Express middleware, sync or async. */
export type Handler = (req: Request, res: Response, next: NextFunction) => unknown

/** Middleware as a class. Its constructor gets the alias's parameters, and each request gets an instance. */
export interface Middleware {
  /** True continues. False stops, with a 403 unless a response was sent. */
  handle(req: Request, res: Response): boolean | Promise<boolean>
}

type MiddlewareClass = new (...params: string[]) => Middleware

interface MiddlewareFactory {
  create(...params: string[]): Handler
}

export type MiddlewareDefinition = Handler | MiddlewareClass | MiddlewareFactory

/** An alias such as `auth` or `role:admin,editor`, or the middleware itself. */
export type MiddlewareRef = string | MiddlewareDefinition

/** What `config/middleware.ts` exports: alias to middleware. */
export type MiddlewareConfig = Readonly<Record<string, MiddlewareDefinition>>

/** Express middleware that takes an alias's parameters. `create` runs at boot, so it can refuse bad ones. */
export function defineMiddleware(create: (...params: string[]) => Handler): MiddlewareFactory {
  return { create }
}

/** `where` names the route or pattern, for messages. */
export function resolveMiddleware(
  ref: MiddlewareRef,
  aliases: ReadonlyMap<string, MiddlewareDefinition>,
  where: string,
): Handler {
  if (typeof ref !== 'string') return build(ref, [], `Middleware on ${where}`)
  const [name = '', ...rest] = ref.split(':')
  const definition = aliases.get(name)
  if (!definition) {
    const known = aliases.size > 0 ? ` or use one of ${[...aliases.keys()].sort().join(', ')}` : ''
    throw new AtomicError(
      `${where} uses the unknown middleware "${name}"; add it to config/middleware.ts${known}.`,
    )
  }
  const params = rest.length > 0 ? rest.join(':').split(',') : []
  return build(
    definition,
    params.map((param) => param.trim()),
    `The middleware "${name}" on ${where}`,
  )
}

export function nameOfMiddleware(ref: MiddlewareRef): string {
  return typeof ref === 'string' ? ref : (typeof ref === 'function' && ref.name) || 'anonymous'
}

function build(definition: MiddlewareDefinition, params: string[], subject: string): Handler {
  if (typeof definition !== 'function') {
    if (typeof definition?.create === 'function') return definition.create(...params)
    throw new AtomicError(`${subject} is not middleware; give a function, or a class with a handle method.`)
  }
  if (isClass(definition)) return fromClass(definition, params)
  if (params.length === 0) return definition
  throw new AtomicError(`${subject} takes no parameters; wrap it in defineMiddleware to accept them.`)
}

function isClass(definition: Handler | MiddlewareClass): definition is MiddlewareClass {
  const prototype = definition.prototype as Partial<Middleware> | undefined
  return (
    typeof prototype?.handle === 'function' || /^class\b/.test(Function.prototype.toString.call(definition))
  )
}

function fromClass(Class: MiddlewareClass, params: string[]): Handler {
  return async (req, res, next) => {
    // Only `true` continues, so a guard that forgets to return refuses the request.
    const verdict: unknown = await new Class(...params).handle(req, res)
    if (verdict === true) next()
    else if (!res.headersSent && !res.writableEnded) next(new HttpError(403))
  }
}
