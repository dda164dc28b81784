import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { TestClient } from '@atomicjs/testing'
import { makeFolder } from '../support/folder.ts'
import { pack, REPOSITORY, sh, whileServing } from './npm.ts'

const MINUTES = 60_000
const ATOMIC = 'node_modules/.bin/atomic'

async function expectRegistration(url: string, email: string) {
  const client = new TestClient(url)
  const page = await client.follow(
    await client.submit('/register', { name: 'Ada', email, password: 'a long password' }),
  )
  expect(page.text).toContain('Welcome, Ada')
}

describe('an application made from the tarball', () => {
  const parent = makeFolder()
  const app = join(parent, 'My Site')
  beforeAll(async () => {
    const tarball = (await pack('--filter create-atomic-app')).get('create-atomic-app')
    await sh(parent, `npx --yes --package "${tarball}" create-atomic-app "My Site"`)
  }, 5 * MINUTES)

  test("holds the skeleton's files and not the framework's sources", () => {
    const read = (root: string) => readFileSync(join(root, 'routes/web.ts'), 'utf8')
    expect(read(app)).toBe(read(REPOSITORY))
    expect(['packages', '.gitignore'].map((name) => existsSync(join(app, name)))).toEqual([false, true])
  })

  test('has the manual that its READMEs link to', () => {
    const links = ['.', 'plugins/Telegram'].flatMap((folder) =>
      [...readFileSync(join(app, folder, 'README.md'), 'utf8').matchAll(/\]\(([./\w-]+\.md)/g)].map(
        ([, path]) => join(folder, path!),
      ),
    )
    expect(links).toEqual(expect.arrayContaining(['docs/tutorial.md', 'docs/bundled-plugins.md']))
    expect(links.filter((path) => !existsSync(join(app, path)))).toEqual([])
  })

  test('has the drivers for moving to other servers by settings alone', () => {
    expect(
      ['ioredis', 'mysql2', 'pg'].filter((name) => !existsSync(join(app, 'node_modules', name))),
    ).toEqual([])
  })

  test("publishes the packages' migrations, and the copies run", async () => {
    const atomic = `STORAGE_PATH=storage/published ${ATOMIC}`
    const created = (await sh(app, `${atomic} migrations/publish`)).match(/database\/migrations\/\S+/g) ?? []
    try {
      expect(created).toContainEqual(expect.stringContaining('create_queue_tables'))
      expect(await sh(app, `${atomic} migrations/migrate`)).toContain('create_queue_tables')
    } finally {
      for (const file of created) rmSync(join(app, file))
    }
  })

  test('serves with npm start', () =>
    whileServing(app, {}, (url) => expectRegistration(url, 'a@example.com')))

  test(
    'passes its tests and linter with the output of every generator',
    async () => {
      const generators = [
        'plugin/make Newsletter',
        'make/theme dark',
        'make/theme plain --standalone',
        'make/controller Report',
        'make/model Tag label:string',
        'make/middleware RequireTeam',
        'make/job SendDigest',
        'make/command reports/send',
        'make/seed tags',
        'make/resource Post title:string body:text published:boolean',
        'make/resource StockCategory count:integer price:number due:date:optional opens:datetime note:text:optional',
      ]
      for (const line of generators) await sh(app, `${ATOMIC} ${line}`)
      await sh(app, 'npm ci --dry-run && npm run lint && npm run typecheck')
      expect(await sh(app, 'npm test')).toContain('PASS apps/skeleton/tests/posts.test.ts')
    },
    3 * MINUTES,
  )

  test(
    'runs its build in production without the development dependencies',
    async () => {
      await sh(app, 'npm run build && npm prune --omit=dev')
      expect(['tsx', 'typescript'].filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([])
      await whileServing(app, { APP_ENV: 'production' }, (url) => expectRegistration(url, 'b@example.com'))
    },
    2 * MINUTES,
  )

  // Much of the framework loads on first use, and finds its files from a bundle under node_modules.
  test('shows an administrator every page of that build', async () => {
    const admin = { email: 'admin@example.com', password: 'a long password' }
    await sh(app, `${ATOMIC} user/create ${admin.email} --role admin --password "${admin.password}"`)
    const paths = [...(await sh(app, `${ATOMIC} routes`)).matchAll(/^GET +(\/[\w./-]*) /gm)]
      .map(([, path]) => path!)
      .filter((path) => !/^\/(error|auth|ws)\b/.test(path))
    expect(paths).toEqual(expect.arrayContaining(['/telemetry', '/admin/users.pdf', '/posts']))

    await whileServing(app, { APP_ENV: 'production' }, async (url) => {
      const client = new TestClient(url)
      await client.submit('/login', admin)
      const refused = []
      for (const path of [...paths, '/uk/dashboard']) {
        const { status } = await client.follow(await client.get(path))
        if (status !== 200) refused.push(`${path} ${status}`)
      }
      expect(refused).toEqual([])
    })
  })

  test.each([
    ['doctor', 'database: It answers'],
    ['openapi', '"/api/posts"'],
    ['mail/test ada@example.com', 'ada@example.com'],
    ['schedule/list', 'next'],
    ['queue/monitor', 'default'],
    ['file/csv2pdf storage/prices.csv storage/csv.pdf', 'csv.pdf'],
    ['file/xls2pdf storage/prices.xls storage/xls.pdf', 'xls.pdf'],
  ])('runs %s from that build', async (line, output) => {
    writeFileSync(join(app, 'storage/prices.csv'), 'name,price\ntea,2\n')
    writeFileSync(join(app, 'storage/prices.xls'), '<table><tr><td>tea</td><td>2</td></tr></table>')
    expect(await sh(app, `${ATOMIC} ${line}`)).toContain(output)
  })
})

// From the last commit, as npm clones the repository.
test(
  'an application made from a git URL serves and passes its tests',
  async () => {
    const parent = makeFolder()
    await sh(parent, `npx --yes "git+file://${REPOSITORY}" site`)
    await whileServing(join(parent, 'site'), {}, (url) => expectRegistration(url, 'a@example.com'))
    expect(await sh(join(parent, 'site'), 'npm test')).toContain('PASS apps/skeleton/tests/accounts.test.ts')
  },
  8 * MINUTES,
)
