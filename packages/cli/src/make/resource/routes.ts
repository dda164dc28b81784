import type { Field } from '../fields.ts'
import type { Scaffold } from '../scaffold.ts'
import { addStatement } from '../wiring.ts'
import type { Resource } from './resource.ts'

export function routeFiles(resource: Resource): Scaffold {
  const { name, slug } = resource
  const web = { file: 'routes/web.ts', from: `routes/web/${slug}.ts`, name: `${name.camel}Routes` }
  const api = { file: 'routes/api.ts', from: `routes/api/${slug}.ts`, name: `${name.camel}ApiRoutes` }
  return {
    files: { [web.from]: webRoutes(resource), [api.from]: apiRoutes(resource) },
    wiring: [web, api].map((use) => addStatement(use, (router) => `${use.name}(${router})`, 'router')),
  }
}

function webRoutes({ name, Class, slug }: Resource): string {
  const routes = [
    ['GET /', 'index'],
    ['GET /new', 'new'],
    ['POST /', 'create'],
    ['GET /@id', 'show'],
    ['GET /@id/edit', 'edit'],
    ['POST /@id', 'update'],
    ['POST /@id/delete', 'delete'],
  ].map(
    ([route, action]) =>
      `    router.route('${route}', [${Class}Controller, '${action}'], { name: '${slug}.${action}' })`,
  )

  return `import type { Router } from '@atomicjs/core'
import { ${Class}Controller } from '../../apps/skeleton/controllers/${name.kebab}-controller.ts'

export function ${name.camel}Routes(router: Router): void {
  router.group({ prefix: '/${slug}', middleware: ['auth'] }, () => {
${routes.join('\n')}
  })
}
`
}

function apiRoutes({ name, fields, Class, slug }: Resource): string {
  const typeOf = ({ zod, type, optional }: Field): string =>
    zod + (optional ? '.nullish()' : type === 'boolean' ? '.optional()' : '')
  const route = (definition: string, action: string, summary: string, ...options: string[]): string =>
    `    router.route('${definition}', [${Class}ApiController, '${action}'], {
${[`name: 'api.${slug}.${action}'`, `summary: '${summary}'`, ...options].map((line) => `      ${line},`).join('\n')}
    })`
  const routes = [
    route(
      'GET /',
      'index',
      `Lists your ${name.plural.words}, newest first.`,
      'query: paging',
      'responses: { 200: page }',
    ),
    route('POST /', 'create', `Creates one ${name.words}.`, 'body: input', 'responses: { 201: output }'),
    route('GET /@id', 'show', `Gives one ${name.words}.`, 'responses: { 200: output, 404: null }'),
    route(
      'PATCH|PUT /@id',
      'update',
      'Changes the fields that are sent.',
      'body: input.partial()',
      'responses: { 200: output, 404: null }',
    ),
    route('DELETE /@id', 'delete', `Deletes one ${name.words}.`, 'responses: { 204: null, 404: null }'),
  ]

  return `import { z, type Router } from '@atomicjs/core'
import { ${Class}ApiController } from '../../apps/skeleton/controllers/${name.kebab}-api-controller.ts'

// The shapes that \`atomic openapi\` publishes. Limits are among the model's rules.
const input = z.object({
${fields.map((field) => `  ${field.name}: ${typeOf(field)},`).join('\n')}
})
const output = input
  .extend({ id: z.int(), user_id: z.int(), created_at: z.date(), updated_at: z.date() })
  .required()
  .meta({ id: '${Class}' })
const count = z.coerce.number().int().min(1)
const paging = z.object({ page: count.optional(), perPage: count.max(100).optional() })
const page = z.object({ data: z.array(output), total: z.int(), page: z.int(), perPage: z.int(), lastPage: z.int() })

export function ${name.camel}ApiRoutes(router: Router): void {
  router.group({ prefix: '/api/${slug}', middleware: ['auth'] }, () => {
${routes.join('\n')}
  })
}
`
}
