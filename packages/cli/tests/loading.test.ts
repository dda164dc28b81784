import { execFileSync } from 'node:child_process'
import { chmodSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Paths } from '@atomicjs/core'
import { makeFolder } from '../../../tests/support/folder.ts'
import { REPOSITORY, TestProject } from './project.ts'

const files = {
  'tsconfig.json': JSON.stringify({
    extends: `${REPOSITORY}/tsconfig.base.json`,
    compilerOptions: { rootDir: '.', outDir: 'dist', noCheck: true, types: [] },
    include: ['apps', 'config', 'routes'],
  }),
  'apps/skeleton/package.json': '{"type":"module"}',
  'apps/skeleton/bootstrap.ts': `import { App } from '@atomicjs/core'
    export default (options) => new App({ ...options, config: { app: { name: 'Mine' } } }).boot()`,
  'config/extra.ts': 'export default {}',
  'routes/cli.ts': `interface TakesLinesThatTheBuildDrops {
      one: string
    }
    export default (commands, app) => {
      commands.add({ name: 'where', run: () => console.log(app.config.get('APP_NAME'), app.paths.code) })
      commands.add({ name: 'crash', run() { throw new Error('Broke') } })
    }`,
}

function builtProject(tsx: boolean) {
  const project = new TestProject(files, { tsx })
  execFileSync(`${REPOSITORY}/node_modules/.bin/tsc`, { cwd: project.root })
  return project
}

const codeFolder = async (project: TestProject) =>
  (await project.run('where', { cwd: 'apps/skeleton' })).stdout.trim().replace(project.root, '.')

test('a current build is used, and its traces point at the source', async () => {
  const project = builtProject(true)
  expect(await codeFolder(project)).toBe('Mine ./dist')
  expect((await project.run('crash')).stderr).toContain(`${project.path('routes/cli.ts')}:6:`)
})

test.each<[string, (project: TestProject) => void]>([
  ['edited', (project) => project.write('config/extra.ts', 'export default { a: 1 }')],
  ['added', (project) => project.write('config/more.ts', 'export default {}')],
  ['deleted', (project) => rmSync(project.path('config/extra.ts'))],
])('the sources are used once a file is %s', async (_, change) => {
  const project = builtProject(true)
  change(project)
  expect(await codeFolder(project)).toBe('Mine .')
})

describe('a build of code that imports other files', () => {
  function importing() {
    const project = new TestProject(
      {
        ...files,
        'package.json': '{"name":"site","type":"module"}',
        'config/plans.json': '{"price":1}',
        'routes/public/word.ts': 'export default "old"',
        'apps/skeleton/public/browser.js': '',
        'routes/cli.ts': `import manifest from '../package.json' with { type: 'json' }
          import plans from '../config/plans.json' with { type: 'json' }
          import word from './public/word.ts'
          export default (commands, { paths }) => commands.add({
            name: 'show',
            run: () => console.log(JSON.stringify({ name: manifest.name, ...plans, word, ...paths })),
          })`,
      },
      { tsx: true },
    )
    execFileSync(`${REPOSITORY}/node_modules/.bin/tsc`, { cwd: project.root })
    return { project, show: async () => JSON.parse((await project.run('show')).stdout) }
  }

  test('keeps its data out of dist/, though package.json was copied there', async () => {
    const { project, show } = importing()
    expect(project.read('dist/package.json')).toContain('site')
    expect(await show()).toMatchObject({
      code: project.path('dist'),
      root: project.root,
      storage: project.path('storage'),
    })
  })

  test.each([
    ['config/plans.json', '{"price":2}', { price: 2 }],
    ['routes/public/word.ts', 'export default "new"', { word: 'new' }],
  ])('is out of date once %s is edited', async (file, text, expected) => {
    const { project, show } = importing()
    project.write(file, text)
    expect(await show()).toMatchObject(expected)
  })
})

test('an application may be in a folder named dist', () => {
  const parent = makeFolder({ 'package.json': '{"name":"outer"}', 'dist/package.json': '{"name":"site"}' })
  expect(new Paths(join(parent, 'dist')).root).toBe(join(parent, 'dist'))
})

test('traces point at the source without a build too', async () => {
  const project = new TestProject(files, { tsx: true })
  expect((await project.run('crash')).stderr).toContain(`${project.path('routes/cli.ts')}:6:`)
})

test('the build is used when tsx or the sources are absent', async () => {
  const withoutTsx = builtProject(false)
  withoutTsx.write('config/more.ts', 'export default {}')
  expect(await codeFolder(withoutTsx)).toBe('Mine ./dist')

  const withoutSources = builtProject(true)
  for (const file of Object.keys(files).filter((name) => name.endsWith('.ts')))
    rmSync(withoutSources.path(file))
  expect(await codeFolder(withoutSources)).toBe('Mine ./dist')
})

test('with neither a build nor tsx, it says to build', async () => {
  expect(await new TestProject(files).run('where')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^This application is not built.*\n$/),
  })
})

test('a bootstrap that returns no application is named', async () => {
  const project = new TestProject({ 'apps/skeleton/bootstrap.js': 'export default () => {}' })
  expect((await project.run('routes')).stderr).toMatch(/^apps\/skeleton\/bootstrap\.ts must export/)
})

test('build replaces dist/, and leaves it alone when the code is wrong', async () => {
  const project = new TestProject({ ...files, 'dist/routes/gone.js': '' }, { tsx: true })
  expect((await project.run('build')).stderr).toContain('development dependencies')
  project.write('node_modules/.bin/tsc', `#!/bin/sh\nexec "${REPOSITORY}/node_modules/.bin/tsc" "$@"`)
  chmodSync(project.path('node_modules/.bin/tsc'), 0o755)
  expect((await project.run('build')).code).toBe(0)
  expect(await codeFolder(project)).toBe('Mine ./dist')

  project.write('config/extra.ts', 'export default (')
  expect(await project.run('build')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('config/extra.ts'),
  })
  expect(project.read('dist/config/extra.js')).toContain('export default {}')
})
