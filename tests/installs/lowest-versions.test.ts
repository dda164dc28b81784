// A range is a promise, so an application must work on the lowest version that each one allows.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { makeFolder } from '../support/folder.ts'
import { describeOn } from '../support/servers.ts'
import { ATOMIC, expectRegistration, testEveryPageAndCommand } from './exercise.ts'
import { REPOSITORY, sh, whileServing } from './npm.ts'

const MINUTES = 60_000
const app = join(makeFolder(), 'site')
const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

function lowestOf(range: string) {
  const [, version] = /^(?:[~^]|>=)?(\d+\.\d+\.\d+)(?: |$)/.exec(range) ?? []
  if (!version) throw new Error(`Write the range ${range} so that it starts with its lowest version.`)
  return version
}

/** Each library that a package or plugin depends on, with the folder of that package in the application. */
const wanted = [
  ['packages', 'node_modules/@atomicjs'],
  ['plugins', 'plugins'],
].flatMap(([source, target]) =>
  readdirSync(join(REPOSITORY, source))
    .filter((name) => existsSync(join(REPOSITORY, source, name, 'package.json')))
    .flatMap((name) => {
      const { dependencies, peerDependencies } = manifestIn(join(REPOSITORY, source, name))
      return Object.entries<string>({ ...dependencies, ...peerDependencies })
        .filter(([library]) => !library.startsWith('@atomicjs/'))
        .map(([library, range]) => ({ user: join(target, name), library, version: lowestOf(range) }))
    }),
)

beforeAll(async () => {
  await sh(REPOSITORY, `node packages/create-atomic-app/bin/create-atomic-app.js "${app}" --no-install`)
  const manifest = manifestIn(app)
  const index = JSON.parse(readFileSync(join(app, 'vendor/packages.lock'), 'utf8'))
  for (const [name, { file }] of Object.entries<any>(index))
    if (!(name in manifest.devDependencies)) manifest.dependencies[name] = `file:vendor/${file}`
  // npm gives every package the application's own copy, as long as its range allows that.
  for (const { library, version } of wanted) manifest.dependencies[library] = version
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest))
  await sh(app, 'npm install')
}, 5 * MINUTES)

test('each package gets the lowest version that it declares', () => {
  const installed = wanted.map(({ user, library }) => {
    const folders = createRequire(join(app, user, 'package.json')).resolve.paths(library)
    const folder = folders.map((each) => join(each, library)).find((each) => existsSync(each))
    return { user, library, version: manifestIn(folder).version }
  })
  expect(installed.map(({ library }) => library)).toEqual(expect.arrayContaining(['knex', 'zod', 'pg']))
  // Two packages that use one library must declare the same lowest version.
  expect(installed).toEqual(wanted)
})

test(
  'the application builds, passes its tests and serves',
  async () => {
    expect(await sh(app, 'npm run build && npm test')).toContain('PASS')
    await whileServing(app, {}, (url) => expectRegistration(url, 'a@example.com'))
  },
  3 * MINUTES,
)

testEveryPageAndCommand(app)

for (const feature of ['postgres', 'mysql', 'redis'] as const) {
  describeOn(feature, 'after atomic add', ({ fresh }) => {
    test('it serves from that server', async () => {
      const before = readFileSync(join(app, '.env'))
      // The feature chooses the driver, and the environment only says where the server is.
      const { DB_DRIVER: _driver, ...env } = await fresh()
      try {
        await sh(app, `${ATOMIC} add ${feature}`)
        expect(await sh(app, `${ATOMIC} config/show`)).toMatch(new RegExp(`driver\\W+${feature}`))
        await whileServing(app, env, (url) => expectRegistration(url, 'server@example.com'))
      } finally {
        writeFileSync(join(app, '.env'), before)
      }
    })
  })
}
