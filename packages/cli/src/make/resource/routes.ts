import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Field } from '../fields.ts'
import type { Scaffold } from '../scaffold.ts'
import { addStatement, type Use } from '../wiring.ts'
import type { Resource } from './resource.ts'

export function routeFiles(root: string, resource: Resource): Scaffold {
  const [web, api] = [useOf(root, resource, 'web', 'Routes'), useOf(root, resource, 'api', 'ApiRoutes')]
  return {
    files: { [web.from]: webRoutes(resource, web.name), [api.from]: apiRoutes(resource, api.name) },
    wiring: [web, api].map((use) => addStatement(use, (router) => `${use.name}(${router})`, 'router')),
  }
}

/** The export gets a longer name if the route file imports one of the usual name already. */
function useOf(root: string, { name, slug }: Resource, type: string, suffix: string): Use {
  const file = `routes/${type}.ts`
  const text = existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : ''
  const others = text.replace(new RegExp(`^import .*/${type}/${slug}\\.ts.*`, 'm'), '')
  const taken = new RegExp(`^import .*\\b${name.camel}${suffix}\\b`, 'm').test(others)
  return { file, from: `routes/${type}/${slug}.ts`, name: name.camel + (taken ? 'Resource' : '') + suffix }
}

function webRoutes({ name, Class, slug, appFolder }: Resource, exported: string): string {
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
import { ${Class}Controller } from '../../${appFolder}/controllers/${name.kebab}-controller.ts'

export function ${exported}(router: Router): void {
  router.group({ prefix: '/${slug}', middleware: ['auth'] }, () => {
${routes.join('\n')}
  })
}
`
}

function apiRoutes({ name, fields, Class, slug, appFolder }: Resource, exported: string): string {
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
import { ${Class}ApiController } from '../../${appFolder}/controllers/${name.kebab}-api-controller.ts'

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

export function ${exported}(router: Router): void {
  router.group({ prefix: '/api/${slug}', middleware: ['auth'] }, () => {
${routes.join('\n')}
  })
}
`
}
