import { z, type App } from '@atomicjs/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import { bootApp } from '../../../tests/support/app.ts'
import { buildDocument } from '../src/openapi/document.ts'
import { fetchText, TestProject } from './project.ts'

const handler = () => {}

async function documentOf(declare: (router: App['router']) => void, options?: { all: boolean }) {
  const app = await bootApp()
  app.router.alias('auth', handler).alias('admin', handler)
  declare(app.router)
  const text = JSON.stringify(buildDocument(app, options))
  const validator = new Validator()
  expect(await validator.validate(JSON.parse(text))).toEqual({ valid: true })
  expect(() => validator.resolveRefs()).not.toThrow()
  return JSON.parse(text)
}

test('describes parameters, bodies, responses and guards', async () => {
  const { paths } = await documentOf((router) => {
    router.forRoute('/api/posts/*', ['admin']).route('PUT /api/posts/@id', handler, {
      name: 'posts.update',
      params: z.object({ id: z.coerce.number().int().min(1) }),
      query: z.object({ notify: z.enum(['yes', 'no']).default('no') }),
      body: z.object({
        title: z
          .string()
          .max(9)
          .transform((title) => title.length),
      }),
      responses: { 200: z.object({ at: z.date() }), 404: null },
    })
  })
  const json = (schema: object) => ({ content: { 'application/json': { schema } } })
  const error = json({ $ref: '#/components/schemas/Error' })
  expect(paths['/api/posts/{id}'].put).toMatchObject({
    operationId: 'posts.update',
    tags: ['posts'],
    parameters: [
      { name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } },
      { name: 'notify', in: 'query', required: false, schema: { enum: ['yes', 'no'] } },
    ],
    requestBody: json({ properties: { title: { type: 'string', maxLength: 9 } } }),
    responses: {
      200: json({ properties: { at: { format: 'date-time' } } }),
      401: error,
      403: error,
      404: error,
      422: error,
    },
    security: [{ token: [] }, { session: [] }],
  })
})

test('turns every kind of pattern into a path that OpenAPI allows', async () => {
  const declare = (router: App['router']) => {
    router.route('GET|POST|PROPFIND /api/a/:id?', handler, { name: 'a' })
    router.route('DELETE /api/a/@slug', handler)
    router.route('GET /api/b/:year(^\\d{4}$)/*', handler)
    router.route('GET /page', handler)
  }
  const { paths } = await documentOf(declare)
  expect(Object.keys(paths)).toEqual(['/api/a', '/api/a/{id}', '/api/b/{year}/{wildcard}'])
  expect(paths['/api/a/{id}'].delete.parameters[0].name).toBe('id')
  const ids = Object.values<object>(paths).flatMap((item) =>
    Object.values(item).map((each) => each.operationId),
  )
  expect(new Set(ids).size).toBe(6)
  expect((await documentOf(declare, { all: true })).paths).toHaveProperty(['/page'])
})

test('named and recursive schemas become components that do not collide', async () => {
  const tree = (label: z.ZodType) => {
    const node: z.ZodType = z.object({
      label,
      get children() {
        return z.array(node)
      },
    })
    return node
  }
  const tag = z.object({ name: z.string() }).meta({ id: 'Tag' })
  const { components, paths } = await documentOf((router) => {
    router.route('POST /api/a', handler, { body: tree(z.string()) })
    router.route('POST /api/b', handler, { body: z.object({ root: tree(z.number()), tag }) })
    router.route('POST /api/c', handler, { body: z.array(tag), query: tag })
  })
  expect(Object.keys(components.schemas).sort()).toEqual(['Error', 'Recursive', 'Recursive2', 'Tag'])
  expect(components.schemas.Recursive2.properties).toMatchObject({
    label: { type: 'number' },
    children: { items: { $ref: '#/components/schemas/Recursive2' } },
  })
  expect(paths['/api/c'].post.parameters).toMatchObject([{ name: 'name', required: true }])
})

describe('through the binary', () => {
  const project = new TestProject({
    '.env': `APP_KEY=${'k'.repeat(32)}\nAPP_ENCRYPTION_KEY=${'A'.repeat(43)}=`,
    'routes/api.js':
      "export default (router) => router.route('GET /api/ping', () => {}, { summary: '<script>' })",
  })

  test('prints or writes the document', async () => {
    const { stdout } = await project.run('openapi')
    expect(Object.keys(JSON.parse(stdout).paths)).toEqual(['/api/ping'])
    await project.run('openapi --out api.json')
    expect(project.read('api.json')).toBe(stdout)
  })

  test('serves a page in debug mode, with its text escaped', async () => {
    const url = await project.start('serve', { env: { DEBUG_MODE: 'true' } }).address()
    expect(await fetchText(`${url}/api/docs`)).toMatch(/\/api\/ping.*&lt;script&gt;/)
    expect(await fetchText(`${url}/api/docs/page.css`)).toContain('.operation')
    expect(await fetchText(`${url}/api/docs/openapi.json`)).toContain('"openapi":"3.1.0"')
  })

  test.each([{}, { DEBUG_MODE: 'true', APP_ENV: 'production' }])('serves none with %j', async (env) => {
    expect((await fetch(`${await project.start('serve', { env }).address()}/api/docs`)).status).toBe(404)
  })
})
