import { STATUS_CODES } from 'node:http'
import type { App, Route } from '@atomicjs/core'
import { resolve, type JsonSchema, type Schemas } from './schemas.ts'

export type Content = Record<string, { schema?: JsonSchema }>

interface Parameter {
  name: string
  in: 'path' | 'query'
  required: boolean
  description?: string
  schema: JsonSchema
}

export interface Operation {
  operationId: string
  summary?: string
  tags: string[]
  parameters: Parameter[]
  requestBody?: { required: boolean; content: Content }
  responses: Record<string, { description: string; content?: Content }>
  security: { token?: never[]; session?: never[] }[]
}

interface Subject {
  app: App
  route: Route
  id: string
  method: string
  /** The path's parameters, as the route and as the document name them. */
  parameters: { declared: string; name: string }[]
  schemas: Schemas
}

/** Middleware does not declare its responses, so they are inferred from the aliases that the framework and skeleton use. */
const FORBIDS = /^(role|admin|verified)(:|$)/
const SIGNS_IN = /^auth(:|$)/
const THROTTLES = /^rate_limit(:|$)/

export function describeOperation(subject: Subject): Operation {
  const { app, route, id, method, schemas } = subject
  const { summary, body, query, params, responses = { 200: null } } = route.options
  const uses = (pattern: RegExp): boolean => app.router.middlewareOf(route).some((name) => pattern.test(name))
  const guarded = uses(SIGNS_IN) || uses(FORBIDS)
  const failures = { 401: guarded, 403: uses(FORBIDS), 422: body ?? query ?? params, 429: uses(THROTTLES) }

  const answer = (status: string, schema: JsonSchema | null): [string, Operation['responses'][string]] => [
    status,
    {
      description: STATUS_CODES[status] ?? 'Response',
      ...(schema && { content: { 'application/json': { schema } } }),
    },
  ]
  const failed = (status: string): JsonSchema | null => (Number(status) >= 400 ? schemas.error : null)

  return {
    operationId: id,
    summary,
    tags: [/^(?:\/api)?(?:\/v\d+)?\/([\w-]+)/.exec(route.path)?.[1] ?? 'default'],
    parameters: parametersOf(subject),
    requestBody: method === 'get' || method === 'head' ? undefined : bodyOf(route, schemas),
    responses: Object.fromEntries([
      ...Object.entries(failures).flatMap(([status, applies]) =>
        applies ? [answer(status, schemas.error)] : [],
      ),
      ...Object.entries(responses).map(([status, schema]) =>
        answer(status, schema ? schemas.convert(schema, 'output') : failed(status)),
      ),
    ]),
    // Tokens are accepted under /api/ alone.
    security: guarded ? [...(route.path.startsWith('/api/') ? [{ token: [] }] : []), { session: [] }] : [],
  }
}

function parametersOf({ route: { options }, parameters, schemas }: Subject): Parameter[] {
  const [inPath, inQuery] = [options.params, options.query].map(
    (schema) => schema && resolve(schemas.convert(schema, 'input'), schemas.components),
  )
  const parameter = (name: string, place: Parameter['in'], required: boolean, given: unknown): Parameter => {
    const schema = (given ?? { type: 'string' }) as JsonSchema
    return { name, in: place, required, description: schema.description, schema }
  }
  return [
    ...parameters.map(({ declared, name }) => parameter(name, 'path', true, inPath?.properties?.[declared])),
    ...Object.entries(inQuery?.properties ?? {}).map(([name, schema]) =>
      parameter(name, 'query', inQuery?.required?.includes(name) ?? false, schema),
    ),
  ]
}

function bodyOf({ options: { body, parseBody } }: Route, schemas: Schemas): Operation['requestBody'] {
  if (parseBody === 'raw') return { required: true, content: { 'application/octet-stream': {} } }
  return (
    body && { required: true, content: { 'application/json': { schema: schemas.convert(body, 'input') } } }
  )
}
