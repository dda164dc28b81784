import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { makeFolder } from '../../../tests/support/folder.ts'
import { hashOf } from '../src/starter-record.js'
import { chooseChanges } from '../src/upgrade/choose-changes.js'
import { securityFixes } from '../src/upgrade/release.js'
import { withPnpmOverrides } from '../src/vendor.js'
import { Folder, makeRelease } from './releases.ts'
import { makeTarball } from './tarball.ts'

const lines = (first: string, last: string) => `${first}\n2\n3\n4\n${last}\n`
const starter = (text: string) => ({
  'apps/skeleton/home.ts': text,
  'config/session.ts': text,
  'routes/web.ts': lines(text, 'end'),
  'routes/api.ts': text,
  'routes/cli.ts': text,
  'plugins/Shop/Shop.ts': text,
  'docs/guide.md': text,
  'docs/notes.md': text,
})
const OLD = {
  files: { ...starter('old\n'), 'themes/Panel/page.eta': 'old', 'docs/gone.md': 'old' },
  packages: { core: [], mail: ['core'] },
  scripts: { start: 'old' },
}
const NEW = {
  files: {
    ...starter('new\n'),
    'config/new.ts': 'new',
    'plugins/shared.ts': 'new',
    'routes/extra.ts': 'new',
    'plugins/Shop/extra/new.ts': "import '../../shared.ts'",
    'docs/upgrading.md':
      '## From 1.9.0 to 1.10.0\n### Security fixes\n- A hole\n  in `config/session.ts`.\n### Other\n- No hole.\n## From 1.8.0 to 1.9.0\n### Security fixes\n- Long ago.',
  },
  packages: { core: ['errors'], errors: [], mail: ['core', 'queue'], queue: [], cli: [] },
  scripts: { start: 'new' },
}
const [older, newer] = [makeRelease('1.9.0', OLD), makeRelease('1.10.0', NEW)]

async function makeApplication(options = '') {
  const app = new Folder(join(makeFolder(), 'site'))
  expect(await older(join(app.root, '..'), `site ${options}`.trim())).toMatchObject({ code: 0 })
  app.sh('git init -q')
  return app.commit()
}

let pristine: Folder
beforeAll(async () => (pristine = await makeApplication()))

const FILES_ONLY = '--upgrade . --no-install'
const installed = (app: Folder, name = 'core') => app.read(`node_modules/@atomicjs/${name}/index.js`)

describe('an application that its owner has worked on', () => {
  let app: Folder
  let output: string
  beforeAll(async () => {
    app = pristine.copy().commit({
      'routes/web.ts': lines('old\n', 'mine'),
      'routes/api.ts': 'mine',
      'routes/extra.ts': 'mine',
      'routes/cli.ts': null,
      'plugins/Shop': null,
      'apps/skeleton/home.ts': 'old\r\n',
      'docs/notes.md': 'mine',
      'docs/mine.md': 'mine',
      'vendor/tool.tgz': makeTarball({ name: 'tool', version: '1.0.0' }),
    })
    const devDependencies = {
      '@atomicjs/mail': 'file:vendor/atomicjs-mail-1.9.0.tgz',
      tool: 'file:vendor/tool.tgz',
    }
    app.editManifest((manifest) => Object.assign(manifest, { devDependencies }), '\t')
    ;({ output } = await newer(app.root, '--upgrade .', { NODE_ENV: 'production' }))
  })

  test('is told of security fixes first, and then of each change that concerns it', () => {
    expect(output).toContain(`Upgraded from Atomic 1.9.0 to 1.10.0.

Security fixes:
  - A hole in \`config/session.ts\`.

Review these first, as the security notes name them:
  changed  config/session.ts

Changed in the starter, and edited by you:
  changed  docs/notes.md (the saved version marks the conflicts)
  changed  routes/api.ts (the saved version marks the conflicts)
  new      routes/extra.ts (merge it by hand)
  changed  routes/web.ts (the saved version has your edits too)

Changed in the starter, and not edited by you:
  changed  apps/skeleton/home.ts
  new      config/new.ts
  removed  themes/Panel/page.eta

Changed in the starter's package.json:
  scripts: "start": "new"

Your copies were left as they are. To take these changes:
  1. Commit this upgrade.
  2. Bring over the new versions of the files that you edited, from storage/atomic-upgrade/. Resolve any conflicts, and commit.
  3. Run the upgrade again with --starter, which takes the files that you have not edited. They are in storage/atomic-upgrade/ too.
  4. If a file is still listed when it is as you want it, run the upgrade with --resolved <file>.
`)
    expect(app.read('storage/atomic-upgrade/routes/web.ts')).toBe(lines('new\n', 'mine'))
  })

  test('has new packages and a new manual, and nothing else has changed', () => {
    expect(['core', 'errors', 'mail', 'queue'].map((name) => installed(app, name))).toEqual(
      Array(4).fill('1.10.0'),
    )
    expect(readdirSync(join(app.root, 'node_modules'))).toContain('tool')
    expect(app.sh('git status --porcelain -- . ":!vendor"')).toBe(
      ' D docs/gone.md\n M docs/guide.md\n M package-lock.json\n M package.json\n?? docs/upgrading.md\n',
    )
    expect(readdirSync(join(app.root, 'vendor')).filter((name) => !name.includes('1.10.0'))).toEqual([
      'packages.lock',
      'starter.lock',
      'tool.tgz',
    ])
    expect(app.read('package.json')).toContain(
      '"devDependencies": {\n\t\t"@atomicjs/mail": "file:vendor/atomicjs-mail-1.10.0.tgz"',
    )
  })

  test('can take the unedited files later, and stops hearing of those it has merged', async () => {
    app.commit({ 'routes/web.ts': lines('new\n', 'mine') })
    const again = await newer(app.root, `${FILES_ONLY} --starter`)
    expect(app.sh('git status --porcelain -- . ":!vendor"')).toBe(
      ' M apps/skeleton/home.ts\n M config/session.ts\n M package.json\n D themes/Panel/page.eta\n?? config/new.ts\n',
    )
    expect(app.read('package.json')).toContain('"start": "new"')
    expect(existsSync(join(app.root, 'themes'))).toBe(false)
    expect(again.output).toContain('routes/api.ts')
    expect(again.output).not.toMatch(/routes\/web\.ts|Security/)
  })

  test('stops hearing of a conflict that it has marked as resolved', async () => {
    await newer(app.commit().root, `${FILES_ONLY} --resolved ./routes/api.ts --resolved docs/notes.md`)
    const { output } = await newer(app.commit().root, `${FILES_ONLY} --starter`)
    expect(output.match(/\w+\/\w+\.(ts|md)(?= \()/g)).toEqual(['routes/extra.ts'])
    expect(app.read('routes/api.ts')).toBe('mine')
  })
})

describe('the files that the starter has removed', () => {
  const removed = {
    'lib/a.ts': "import './b.js'",
    'lib/b.ts': '',
    'lib/unused.ts': '',
    'themes/site/partials/card.atom.eta': "enqueueStyle('card', 'css/card.css')",
    'themes/site/assets/css/card.css': '',
    'themes/site/theme.json': '{}',
  }
  const [page, call] = ['themes/site/page.atom.eta', "getSection('card')"]
  const hashes = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, hashOf(Buffer.from(text))]))

  function choose(own: Record<string, string>, resolved: string[] = []) {
    const [before, after] = [{ ...removed, [page]: call }, { [page]: `if (has) ${call}` }]
    const application = {
      root: makeFolder({ ...before, ...own }),
      manifest: {},
      record: { files: hashes(before) },
    }
    const release = { files: new Map([[page, Buffer.from(after[page])]]), record: { files: hashes(after) } }
    const { left } = chooseChanges(application, release, { takeStarter: true, resolved })
    return left.flatMap(({ target, namedBy }) => (namedBy ? `${target} for ${namedBy}` : []))
  }

  test('stay while a kept file names them, directly or through another', () => {
    expect(choose({ 'routes/mine.ts': "import '../lib/a.ts'; 'card'" })).toEqual([
      'lib/a.ts for routes/mine.ts',
      'lib/b.ts for lib/a.ts',
    ])
    expect(choose({ [page]: `${call}\nmine` }, [page])).toEqual([
      'themes/site/assets/css/card.css for themes/site/partials/card.atom.eta',
      `themes/site/partials/card.atom.eta for ${page}`,
      `themes/site/theme.json for ${page}`,
    ])
  })

  test("do not stay for a name that means the default theme's file", () => {
    const own = { 'routes/mine.ts': "'css/card.css'" }
    expect(choose(own)).toContain('themes/site/assets/css/card.css for routes/mine.ts')
    expect(choose({ ...own, 'themes/default/assets/css/card.css': '' })).toEqual([])
  })

  test('stop --starter while a file that names them has not been merged', () => {
    expect(() => choose({ [page]: `${call}\nmine` })).toThrow(`your ${page} still names it`)
    expect(choose({ [page]: `if (has) ${call}\nmine` })).toEqual([`themes/site/theme.json for ${page}`])
  })

  test('cannot be marked as resolved by a wrong path, or with conflict markers left', () => {
    expect(() => choose({}, ['lib/typo.ts'])).toThrow("not one of the starter's files")
    expect(() => choose({ [page]: '<<<<<<< yours\n' }, [page])).toThrow('still has conflict markers')
  })
})

test('an application of this release has nothing to change', async () => {
  const app = pristine.copy()
  const { output } = await older(app.root, `${FILES_ONLY} --starter`)
  expect(output).toMatch(/^The application is on Atomic 1\.9\.0\.\n\nNext/)
  expect(app.sh('git status --porcelain -- . ":!vendor"')).toBe('')
})

test('follows an application folder that was moved, and works with no git repository', async () => {
  const app = pristine.copy()
  app.sh('mv apps/skeleton app')
  app.editManifest((manifest) => (manifest.atomic = { folder: 'app' })).write({ '.git': null })
  expect((await newer(app.root, `${FILES_ONLY} --starter`)).output).toContain('not in a git repository')
  expect([app.read('app/home.ts'), readdirSync(join(app.root, 'apps'))]).toEqual(['new\n', []])
})

test.each(['npm', 'pnpm'])(
  '%s installs a new release, and a rebuilt one of the same number',
  async (manager) => {
    const app = manager === 'npm' ? pristine.copy() : await makeApplication('--pnpm')
    app.commit({
      'plugins/Shop/package.json': '{ "name": "shop", "peerDependencies": { "@atomicjs/core": "^1.9.0" } }',
    })
    expect(await newer(app.root, '--upgrade .', { CI: 'true' })).toEqual({
      code: 0,
      output: expect.stringContaining('Upgraded'),
    })
    expect(installed(app)).toBe('1.10.0')
    expect(
      await makeRelease('1.10.0', { ...NEW, code: 'rebuilt' })(app.commit().root, '--upgrade .'),
    ).toMatchObject({ code: 0 })
    app.sh(manager === 'npm' ? 'npm ci' : 'pnpm install --frozen-lockfile')
    expect([installed(app), installed(app, 'errors')]).toEqual(['rebuilt', 'rebuilt'])
    expect(existsSync(join(app.root, 'package-lock.json'))).toBe(manager === 'npm')
  },
)

describe('changes nothing', () => {
  test.each<[string, (app: Folder) => unknown, string]>([
    ['with an edited file', (app) => app.write({ 'routes/web.ts': '' }), ' M routes/web.ts'],
    [
      'with a new file that git is set to hide',
      (app) => app.write({ 'a.ts': '' }).sh('git config status.showUntrackedFiles no'),
      '?? a.ts',
    ],
    ['when git fails', (app) => app.write({ '.git/index': 'broken' }), 'git cannot say'],
    ['in a clone', (app) => app.commit({ 'packages/core/src/app.ts': '' }), 'is a clone'],
    ['in another kind of project', (app) => app.commit({ 'package.json': '{}' }), 'not a stand-alone'],
    ['with a broken package.json', (app) => app.commit({ 'package.json': '{' }), 'cannot be read'],
    ['with Yarn', (app) => app.commit({ 'yarn.lock': '' }), 'Add --no-install'],
    [
      'in a workspace',
      (app) => app.write({ '../package.json': '{"workspaces":["*"]}' }),
      'member of the workspace',
    ],
    [
      'for an older release',
      (app) =>
        app.editManifest(
          (each) => (each.dependencies['@atomicjs/core'] = 'file:vendor/atomicjs-core-2.0.0.tgz'),
        ),
      'this is the older 1.10.0',
    ],
    [
      'when the install fails',
      (app) => app.editManifest((each) => (each.scripts.postinstall = 'echo no luck; exit 1')),
      'no luck',
    ],
    [
      'when the application no longer boots, which is tried with throw-away storage',
      (app) =>
        app
          .write({
            'boot.mjs':
              "import fs from 'node:fs'\nfs.writeFileSync(process.env.STORAGE_PATH + '/log', '')\nthrow new Error(`No boot on ${process.env.DATABASE_URL}`)",
          })
          .editManifest(
            (each) => (each.dependencies['@atomicjs/cli'] = 'file:vendor/atomicjs-cli-1.9.0.tgz'),
          ),
      'No boot on sqlite://',
    ],
  ])('%s', async (_, prepare, message) => {
    const app = pristine.copy()
    prepare(app)
    const before = app.fingerprint()
    expect(await newer(app.root, '--upgrade . --starter')).toEqual({
      code: 1,
      output: expect.stringContaining(message),
    })
    expect(app.fingerprint()).toBe(before)
  })

  /** Starts an upgrade whose install never ends, and waits until it is in the middle of it. */
  async function stuckUpgrade() {
    const marker = join(makeFolder(), 'group')
    const app = pristine
      .copy()
      .commit({ 'plugins/Shop/package.json': '{}', 'plugins/Shop/node_modules/a/a.js': '' })
    app.editManifest((each) => (each.scripts.postinstall = `ps -o pgid= $$ > ${marker}; sleep 60`))
    const before = app.fingerprint()
    const upgrade = newer(app.root, '--upgrade . --starter')
    while (!existsSync(marker) || !readFileSync(marker, 'utf8')) await setTimeout(20)
    expect(installed(app)).toBe('1.10.0')
    const worker = JSON.parse(app.read('.atomic-upgrade/journal.json')).pid
    return { app, before, upgrade, worker, install: Number(readFileSync(marker, 'utf8')) }
  }

  test.each(['SIGINT', 'SIGKILL'])('after %s in the middle of the install', async (signal) => {
    const { app, before, upgrade } = await stuckUpgrade()
    process.kill(-upgrade.child.pid!, signal)
    expect((await upgrade).code).not.toBe(0)
    expect(app.fingerprint()).toBe(before)
  })

  test('after every process was lost, once it is run again; and a second upgrade must wait its turn', async () => {
    const { app, before, upgrade, worker, install } = await stuckUpgrade()
    expect((await newer(app.root, '--upgrade .')).output).toContain('Another upgrade')
    process.kill(upgrade.child.pid, 'SIGSTOP')
    for (const pid of [worker, -install, upgrade.child.pid]) process.kill(pid, 'SIGKILL')
    await upgrade
    expect(app.fingerprint()).not.toBe(before)
    // The dirty tree stops this run after it has undone the last.
    app.write({ dirty: '' })
    expect((await newer(app.root, '--upgrade .')).output).toContain('has now been undone')
    expect(app.write({ dirty: null }).fingerprint()).toBe(before)
  })
})

test('uncommitted work elsewhere in the repository does not stop an upgrade', async () => {
  const repository = new Folder(join(pristine.copy().write({ '.git': null }).root, '..'))
  repository.sh('mv "My Site" site && git init -q')
  repository.commit().write({ 'other/work.txt': '' })
  expect(await newer(repository.root, '--upgrade site --no-install')).toMatchObject({ code: 0 })
})

test.each([
  ['', "overrides:\n  '@atomicjs/a': file:vendor/a.tgz\n"],
  ['overrides:\n\n    x: 1', "overrides:\n    '@atomicjs/a': file:vendor/a.tgz\n\n    x: 1\n"],
  ['overrides: { x: 1 }', "overrides: { '@atomicjs/a': file:vendor/a.tgz, x: 1 }"],
  ['overrides:\n  "@atomicjs/a": "file:mine.tgz"', 'overrides:\n  "@atomicjs/a": "file:mine.tgz"'],
])("adds pnpm's overrides to %j", (before, after) => {
  expect(withPnpmOverrides(before, { '@atomicjs/a': { file: 'a.tgz' } })).toBe(after)
})

test("the manual's security fixes are in the form that an upgrade reads", () => {
  const page = readFileSync(new URL('../../../docs/upgrading.md', import.meta.url), 'utf8')
  expect(securityFixes(page, '0.1.0')).toContainEqual(expect.stringContaining('`config/session.ts`'))
})
