import type { NextFunction, Request, Response } from 'express'
import type { z } from '@atomicjs/config'
import type { RouteOptions } from './route.ts'

type Before<S extends string, Stop extends string> = S extends `${infer Head}${Stop}${string}` ? Head : S
type NameAtStart<S extends string> = Before<Before<Before<S, '/'>, '.'>, '-'>
type NamesAfter<S extends string, Mark extends string> = S extends `${string}${Mark}${infer Rest}`
  ? NameAtStart<Rest> | NamesAfter<Rest, Mark>
  : never
type Names<S extends string> =
  | NamesAfter<S, '@'>
  | NamesAfter<S, ':'>
  | (S extends `${string}*` ? '*' : never)

/** The parameters that a definition such as `GET /posts/@id` declares. */
export type PathParams<S extends string> = string extends S
  ? Record<string, string>
  : { [N in Names<S> as N extends `${string}?` ? never : N]: string } & {
      [N in Names<S> as N extends `${infer Name}?` ? Name : never]?: string
    }

export type Schema = z.ZodType | undefined
type Parsed<S, Otherwise> = S extends z.ZodType ? z.output<S> : Otherwise

export type TypedOptions<B, Q, P> = Omit<RouteOptions, 'body' | 'query' | 'params'> & {
  body?: B
  query?: Q
  params?: P
}

export type TypedHandler<S extends string, B, Q, P> = (
  req: Request<Parsed<P, PathParams<S>>, unknown, Parsed<B, Request['body']>, Parsed<Q, Request['query']>>,
  res: Response,
  next: NextFunction,
) => unknown

export type MethodOf<C> = {
  [K in keyof C]: C[K] extends (...args: never[]) => unknown ? K : never
}[keyof C] &
  string
