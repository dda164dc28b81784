import type { App, Route } from '@atomicjs/core'
import { manifestOf } from '../project/manifest.ts'
import { describeOperation, type Operation } from './operation.ts'
import { Schemas, type JsonSchema } from './schemas.ts'

export interface ApiDocument {
  openapi: string
  info: { title: string; version: string }
  servers: { url: string }[]
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, JsonSchema>; securitySchemes: Record<string, object> }
}

/** The methods that OpenAPI can describe. Others, such as PROPFIND, are left out. */
const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const PARAMETER = /::|:(\w+)(?:\((?:\\.|[^()]|\([^()]*\))*\))?|\*/g

/** Describes the routes under `/api` and those that declare a body, query or responses, or else all of them. */
export function buildDocument(app: App, { all = false } = {}): ApiDocument {
  const schemas = new Schemas()
  const paths: ApiDocument['paths'] = {}
  const templates = new Map<string, Template>()
  const ids = new Set<string>()

  for (const route of app.router.all().filter((each) => all || isApi(each))) {
    for (const own of templatesOf(route.path)) {
      // To OpenAPI, /posts/{id} and /posts/{slug} are one path, so the first spelling stands.
      const shape = own.path.replace(/\{.*?\}/g, '{}')
      const { path, names } = templates.get(shape) ?? own
      templates.set(shape, { path, names })
      const parameters = own.declared.map((declared, index) => ({ declared, name: names[index] ?? declared }))

      for (const method of route.methods
        .map((each) => each.toLowerCase())
        .filter((each) => METHODS.includes(each))) {
        const id = unique(route.options.name ?? (method + path).replace(/\W+/g, '_').replace(/_$/, ''), ids)
        ;(paths[path] ??= {})[method] = describeOperation({ app, route, id, method, parameters, schemas })
      }
    }
  }

  return {
    openapi: '3.1.0',
    info: {
      title: app.config.get('APP_NAME', 'Atomic'),
      version: manifestOf(app.paths.root).version ?? '0.0.0',
    },
    servers: [{ url: app.url }],
    paths,
    components: { schemas: schemas.components, securitySchemes: securitySchemes(app) },
  }
}

function isApi({ path, options: { body, query, responses } }: Route): boolean {
  return /^\/api(\/|$)/.test(path) || Boolean(body ?? query ?? responses)
}

interface Template {
  path: string
  names: string[]
}

/** OpenAPI has no optional path parameters, so a route whose last one is optional becomes two paths. */
function templatesOf(path: string): (Template & { declared: string[] })[] {
  const spellings = path.endsWith('?') ? [path.replace(/\/[^/]*$/, '') || '/', path.slice(0, -1)] : [path]
  return spellings.map((spelling) => {
    const declared: string[] = []
    const nameOf = (parameter: string): string => (parameter === '*' ? 'wildcard' : parameter)
    const template = spelling.replace(PARAMETER, (found, name: string | undefined) => {
      if (found === '::') return ':'
      declared.push(name ?? '*')
      return `{${nameOf(name ?? '*')}}`
    })
    return { path: template, names: declared.map(nameOf), declared }
  })
}

function unique(wanted: string, taken: Set<string>): string {
  let id = wanted
  for (let number = 2; taken.has(id); number++) id = `${wanted}_${number}`
  taken.add(id)
  return id
}

function securitySchemes(app: App): Record<string, object> {
  return {
    token: { type: 'http', scheme: 'bearer' },
    session: {
      type: 'apiKey',
      in: 'cookie',
      name: app.config.get('SESSION_CONFIG.cookie.name', 'session'),
      description: 'A write also needs the X-CSRF-Token header, with the token from GET /api/csrf.',
    },
  }
}
