import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder } from '../support/folder.ts'
import { ATOMIC, expectRegistration, testEveryPageAndCommand } from './exercise.ts'
import { pack, REPOSITORY, sh, whileServing, WITH_PNPM } from './npm.ts'

const MINUTES = 60_000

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

  testEveryPageAndCommand(app, { pages: ['/posts'], api: '/api/posts' })
})

// From the last commit, as npm clones the repository.
test(
  'an application made from a git URL with pnpm serves, adds a package and passes its tests',
  async () => {
    const parent = makeFolder()
    const app = join(parent, 'site')
    await sh(parent, `${WITH_PNPM} npx --yes "git+file://${REPOSITORY}" site --pnpm`)
    await whileServing(app, {}, (url) => expectRegistration(url, 'a@example.com'))

    await sh(app, `${WITH_PNPM} pnpm remove @atomicjs/realtime`)
    expect(await sh(app, `${WITH_PNPM} ${ATOMIC} add realtime`)).toContain('Added @atomicjs/realtime')
    expect(await sh(app, 'npm test')).toMatch(/PASS apps\/skeleton\/tests\/accounts\.test\.ts/)
  },
  8 * MINUTES,
)
