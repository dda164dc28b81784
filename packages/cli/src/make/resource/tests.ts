import type { Field } from '../fields.ts'
import type { Resource } from './resource.ts'

export function testFile({ name, fields, Class, one, slug, appFolder }: Resource): Record<string, string> {
  const object = (value: (field: Field) => string): string =>
    `{ ${fields.map((field) => `${field.name}: ${value(field)}`).join(', ')} }`
  const asText = (code: string): string => (code.startsWith("'") ? code : `'${code}'`)
  const [{ name: first, type }] = fields as [Field]
  const wrong = type === 'string' || type === 'text' ? "'x'.repeat(20_001)" : "'nonsense'"

  return {
    [`${appFolder}/tests/${slug}.test.ts`]: `import { TestApp, type TestClient } from '@atomicjs/testing'
import createApp from '../bootstrap.ts'
import { ${Class} } from '../models/${name.kebab}.ts'

const fields = ${object(({ samples }) => samples[0])}
const changes = ${object(({ samples }) => samples[1])}
const form = ${object(({ samples }) => asText(samples[0]))}

let site: TestApp
let visitor: TestClient
beforeEach(async () => {
  site = await TestApp.start(createApp)
  visitor = await site.actingAs(await site.createUser())
})
afterEach(() => site.stop())

test('a guest must sign in', async () => {
  expect((await site.visitor().get('/${slug}')).headers.location).toBe('/login')
  expect((await site.visitor().get('/api/${slug}')).status).toBe(401)
})

test('the pages create, list, edit and delete', async () => {
  const { path, text } = await visitor.follow(await visitor.submit('/${slug}/new', form, '/${slug}'))
  expect(text).toContain('The ${name.words} was created.')
  expect((await visitor.get('/${slug}')).text).toContain(\`href="\${path}"\`)

  const saved = await visitor.follow(await visitor.submit(\`\${path}/edit\`, form, path))
  expect(saved.text).toContain('The ${name.words} was saved.')
  expect((await visitor.get(\`/api\${path}\`)).json).toMatchObject(fields)

  await visitor.submit(path, {}, \`\${path}/delete\`)
  expect(await site.app.model(${Class}).count()).toBe(0)
})

test('the API creates, lists, changes and deletes', async () => {
  const { status, json: ${one} } = await visitor.post('/api/${slug}', { json: fields })
  const path = \`/api/${slug}/\${${one}.id}\`
  expect(status).toBe(201)
  expect((await visitor.get('/api/${slug}')).json).toMatchObject({ total: 1, data: [fields] })
  expect((await visitor.patch(path, { json: changes })).json).toMatchObject(changes)
  expect((await visitor.delete(path)).status).toBe(204)
  expect((await visitor.get(path)).status).toBe(404)
})

test('wrong input is refused', async () => {
  const wrong = { ${first}: ${wrong} }

  const api = await visitor.post('/api/${slug}', { json: { ...fields, ...wrong } })
  const page = await visitor.submit('/${slug}/new', { ...form, ...wrong }, '/${slug}')

  expect(Object.keys(api.json.error.fields)).toEqual(['${first}'])
  expect(page.headers.location).toBe('/${slug}/new')
  expect(await site.app.model(${Class}).count()).toBe(0)
})

test('another user can neither see nor change it', async () => {
  const { json: ${one} } = await visitor.post('/api/${slug}', { json: fields })
  const other = await site.actingAs(await site.createUser())

  expect((await other.get('/api/${slug}')).json.total).toBe(0)
  expect((await other.get(\`/${slug}/\${${one}.id}\`)).status).toBe(404)
  expect((await other.post(\`/${slug}/\${${one}.id}/delete\`)).status).toBe(404)
  expect((await other.patch(\`/api/${slug}/\${${one}.id}\`, { json: changes })).status).toBe(404)
})
`,
  }
}
