import { appendFileSync, cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TestClient } from '@atomicjs/testing'
import { makeFolder } from '../support/folder.ts'
import { ATOMIC, expectRegistration } from './exercise.ts'
import { REPOSITORY, sh, whileServing, WITH_PNPM } from './npm.ts'

const MINUTES = 60_000
const RELEASES = { '0.1.0': 'f291dea' }
const COMMIT = 'git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Work'
const CREATE = 'packages/create-atomic-app/bin/create-atomic-app.js'
const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'))

describe.each(Object.entries(RELEASES))('an application made with %s', (release, commit) => {
  const [checkout, parent] = [makeFolder(), makeFolder()]
  const app = join(parent, 'site')
  let output: string

  beforeAll(async () => {
    await sh(REPOSITORY, `git archive ${commit} | tar -x -C "${checkout}"`)
    await sh(checkout, `${WITH_PNPM} pnpm install --frozen-lockfile && node ${CREATE} "${app}"`)
    await sh(app, `git init -q && ${COMMIT} && ${ATOMIC} make/resource Post title:string`)
    appendFileSync(join(app, 'config/session.ts'), '// Mine.\n')
    await sh(app, COMMIT)
    await whileServing(app, {}, (url) => expectRegistration(url, 'early@example.com'))
    // From the last commit, as npm clones the repository.
    output = await sh(app, `npx --yes "git+file://${REPOSITORY}" --upgrade .`)
  }, 8 * MINUTES)

  test('is upgraded with none of its own files changed, and hears of security fixes first', async () => {
    expect(output).toContain(`Upgraded from Atomic ${release} to ${version}.\n\nSecurity fixes:`)
    expect(await sh(app, `${ATOMIC} version`)).toBe(`Atomic ${version}\n`)
    expect(await sh(app, 'git status --porcelain -- . ":!vendor" ":!docs"')).toBe(
      ' M package-lock.json\n M package.json\n',
    )
    expect(await sh(app, 'ls vendor && cat package-lock.json')).not.toContain(`${release}.tgz`)
  })

  test('has only the files that it edited counted as edited', () => {
    const edited = [...output.matchAll(/^ {2}(?:new|changed|removed) +(\S+) \(/gm)].map(([, file]) => file)
    expect(edited.filter((file) => !/^(config\/session|routes\/(web|api))\.ts$/.test(file))).toEqual([])
  })

  test(
    'builds, passes its tests and linter, and keeps its users',
    async () => {
      await sh(app, 'npm ci --dry-run && npm run build && npm run lint')
      expect(await sh(app, 'npm test')).toContain('PASS apps/skeleton/tests/posts.test.ts')
      await whileServing(app, { APP_ENV: 'production' }, async (url) => {
        const client = new TestClient(url)
        await client.submit('/login', { email: 'early@example.com', password: 'a long password' })
        expect((await client.get('/posts')).status).toBe(200)
      })
    },
    3 * MINUTES,
  )

  test('can add its old copy of a bundled plugin', async () => {
    await sh(app, `${COMMIT} && ${ATOMIC} add rss-reader`)
    expect(await sh(app, `${ATOMIC} plugin/list`)).toMatch(/RssReader +enabled/)
    await sh(app, 'git checkout .')
  })

  test(
    'does not take a starter with which it would not boot',
    async () => {
      // The starter has moved this job, so a kept copy has the same name as the new one.
      const copy = join(makeFolder(), 'site')
      await sh(app, `cp -a . "${copy}"`)
      appendFileSync(join(copy, 'apps/skeleton/jobs/demo-report.ts'), '// Mine.\n')
      await sh(copy, `git checkout $(git rev-list --max-parents=0 HEAD) -- routes && ${COMMIT}`)
      await expect(sh(copy, `node "${REPOSITORY}/${CREATE}" --upgrade . --starter`)).rejects.toThrow(
        /demo-report[^]*does not boot[^]*was undone/,
      )
      expect(await sh(copy, 'git status --porcelain')).toBe('')
    },
    3 * MINUTES,
  )

  test(
    'takes the new starter as the manual says, and still passes its tests',
    async () => {
      const merged = join(app, 'storage/atomic-upgrade/config/session.ts')
      if (existsSync(merged)) cpSync(merged, join(app, 'config/session.ts'))
      // A user would resolve the conflicts in these. Here the generator wires the resource into the new ones again.
      for (const file of ['routes/web.ts', 'routes/api.ts']) cpSync(join(REPOSITORY, file), join(app, file))
      await sh(app, `${ATOMIC} make/resource Post title:string --force`)
      await sh(app, `${COMMIT} --allow-empty && node "${REPOSITORY}/${CREATE}" --upgrade . --starter`)
      expect(readFileSync(join(app, 'config/session.ts'), 'utf8')).toContain('// Mine.')
      expect(await sh(app, 'npm test')).toContain('PASS apps/skeleton/tests/posts.test.ts')
    },
    3 * MINUTES,
  )
})
