import { cpSync, existsSync, readdirSync } from 'node:fs'
import { TestClient } from '@atomicjs/testing'
import { parseFields } from '../src/make/fields.ts'
import { Name } from '../src/make/names.ts'
import { describeResource } from '../src/make/resource/resource.ts'
import { REPOSITORY, TestProject } from './project.ts'

// tests/installs also lints and type-checks what the generators write, and runs the generated tests.

/** A copy of the skeleton. */
function skeleton() {
  const project = new TestProject({}, { tsx: true })
  for (const folder of ['apps', 'config', 'database', 'plugins', 'routes', 'themes']) {
    const filter = (path: string) => !path.endsWith('node_modules')
    cpSync(REPOSITORY + folder, project.path(folder), { recursive: true, filter })
  }
  return project
}

test('what the generators write runs unedited', async () => {
  const project = skeleton()
  const succeed = async (line: string) => {
    const result = await project.run(line)
    expect(result).toMatchObject({ code: 0, stderr: '' })
    return result.stdout
  }
  for (const line of [
    'make/controller ReportController',
    'make/middleware require-team',
    'make/job SendDigest',
    'make/command reports:send',
    'make/seed tags',
    'make/model Tag label',
    'make/resource Person name:string born:date:optional active:boolean',
    'make/resource Asset title seen:datetime',
  ]) {
    await succeed(line)
  }
  project.write(
    'routes/web.error.ts',
    `import { ReportController } from '../apps/skeleton/controllers/report-controller.ts'
    import { Tag } from '../apps/skeleton/models/tag.ts'
    export default (router, app) => {
      router.route('GET /report', [ReportController, 'index'], ['requireTeam'])
      router.route('GET /try', async (req, res) => {
        await app.queue.runNow('send-digest', { id: 1 })
        res.json(await app.model(Tag).create({ label: 'new' }))
      })
    }`,
  )
  await succeed('migrations/migrate')
  expect(await succeed('seed/run tags')).toContain('Added 0 rows')
  expect(JSON.parse(await succeed('reports/send today --dry-run'))).toMatchObject({
    subject: 'today',
    dryRun: true,
  })

  const client = new TestClient(await project.start('serve', { env: { BCRYPT_ROUNDS: '4' } }).address())
  expect((await client.get('/try')).json).toMatchObject({ id: 1, label: 'new' })
  expect((await client.get('/report')).status).toBe(403)
  await client.submit('/register', { name: 'Ada', email: 'ada@example.com', password: 'a long password' })
  expect((await client.get('/report')).json).toEqual({ path: '/report' })

  const page = await client.follow(
    await client.submit('/people/new', { name: '<b>', born: '', active: '1', user_id: '9' }, '/people'),
  )
  expect(page.text).toContain('<h1>&lt;b&gt;</h1>')
  expect((await client.get('/api/people/1')).json).toMatchObject({ born: null, active: true, user_id: 1 })
  await client.submit('/people/1/edit', { name: 'Bo', born: '2000-02-29' }, '/people/1')
  expect((await client.get('/api/people/1')).json).toMatchObject({ born: '2000-02-29', active: false })
  const blank = await client.submit('/people/new', { name: 'Cy', active: '' }, '/people')
  expect(blank.headers.location).toBe('/people/2')

  const seen = '2030-01-01T09:00:30.250Z'
  await client.submit('/assets/new', { title: 'Van', seen }, '/assets')
  const [, inForm] = /name="seen"[^>]*value="(.*?)"/.exec((await client.get('/assets/1/edit')).text)!
  await client.submit('/assets/1/edit', { title: 'Bus', seen: inForm }, '/assets/1')
  expect((await client.get('/api/assets/1')).json).toMatchObject({ title: 'Bus', seen })
  expect(readdirSync(project.path('themes/default/assets'))).not.toContain('form.atom.eta')
  expect((await project.run('make/model AuthToken')).stderr).toContain('a table named auth_tokens')
})

test('one file in the way stops them all, and --force rewrites without wiring twice', async () => {
  const project = skeleton()
  project.write('routes/api/posts.ts', 'mine')
  expect(await project.run('make/resource Post title')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('routes/api/posts.ts'),
  })
  expect(existsSync(project.path('apps/skeleton/models/post.ts'))).toBe(false)

  await project.run('make/resource Post title --force')
  await project.run('make/resource Post title body:text --force')
  expect(project.read('routes/web.ts').match(/postRoutes\(/g)).toHaveLength(1)
  expect(
    readdirSync(project.path('database/migrations')).filter((name) => name.includes('posts')),
  ).toHaveLength(1)
})

test('a resource is wired though the skeleton has a route function of its name', async () => {
  const project = skeleton()
  for (const flag of ['', ' --force'])
    expect(await project.run(`make/resource Tour title${flag}`)).toMatchObject({ code: 0, stderr: '' })
  const { stdout } = await project.run('routes tour')
  expect(stdout).toMatch(/ \/tour /)
  expect(stdout).toMatch(/ \/tours\/new /)
})

test.each([
  ['make/model Session', 'a table named sessions'],
  ['make/command greet', 'the command greet'],
  ['make/command serve', 'serve is built in'],
  ['make/resource TestApp title', 'would hide'],
  ['make/resource CustomerSubscriptionPaymentReminder title', 'too long for MySQL'],
  ['plugin/make URL', 'would hide'],
  ['plugin/make Settings', 'would clash'],
  ['plugin/make Define', 'would clash'],
  ['make/command define', 'would hide'],
  ['make/middleware Auth', 'already use middleware named auth'],
  ['make/model Request', 'would hide'],
])('"%s" is refused, as it would break the application', async (line, message) => {
  expect(await skeleton().run(line)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('a route file of an unknown shape is left alone, with the step to take', async () => {
  const project = new TestProject({ 'routes/cli.ts': 'export { default } from "./other.ts"' })
  expect((await project.run('make/command tidy')).stderr).toContain('call commands.add(tidyCommand)')
  expect(project.read('routes/cli.ts')).toBe('export { default } from "./other.ts"')
})

test.each([
  ['APIKey', 'ApiKey', 'api_keys'],
  ['stock-category', 'StockCategory', 'stock_categories'],
  ['news_item2', 'NewsItem2', 'news_item2s'],
])('%s names the class %s and the table %s', (typed, className, table) => {
  expect([new Name(typed).className, new Name(typed).plural.snake]).toEqual([className, table])
})

test.each(['I18n', 'Type', 'Hint', 'Undefined'])(
  'a record of %s does not hide what its templates read',
  (typed) => {
    expect(describeResource(new Name(typed), []).one).toBe('record')
  },
)

test.each([
  [['title:varchar'], 'Types: string, text'],
  [['title:string:unique'], 'is not a field'],
  [['id:integer'], 'A model has "id" already'],
  [['Then:string'], 'looks like a promise'],
  [['dueAt:date', 'due_at:date'], 'given twice'],
  [["it's:string"], 'cannot be used as a name'],
])('refuses the fields %j', (words, message) => {
  expect(() => parseFields(words)).toThrow(message)
})
