import { cpSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { TestClient } from '@atomicjs/testing'
import { REPOSITORY, TestProject } from '../../packages/cli/tests/project.ts'
import { KEYS } from '../support/app.ts'

const STARTER = ['apps', 'config', 'database', 'plugins/ExamplePlugin', 'routes', 'themes']
const FILES = ['package.json', 'tsconfig.json', 'tsconfig.base.json']

test('without one folder and one line, the starter builds and has no trace of the demo', async () => {
  const project = new TestProject()
  const filter = (path) => !['node_modules', '.turbo'].includes(basename(path))
  for (const path of [...STARTER, ...FILES])
    cpSync(join(REPOSITORY, path), project.path(path), { recursive: true, filter })
  for (const name of ['.bin', 'typescript', '@types']) project.link(`node_modules/${name}`)

  rmSync(project.path('plugins/ExamplePlugin'), { recursive: true })
  const lines = project.read('config/providers.ts').split('\n')
  const line = lines.findIndex((text) => text.includes('ExamplePlugin'))
  project.write('config/providers.ts', lines.toSpliced(line, 1).join('\n'))

  const env = { ...KEYS, APP_ENV: 'test', BCRYPT_ROUNDS: '4' }
  for (const command of ['build', 'migrations/migrate'])
    expect(await project.run(command, { env })).toMatchObject({ code: 0, stderr: '' })
  const client = new TestClient(await project.start('serve', { env }).address())

  const expectLiveLinks = async (path) => {
    const { status, text } = await client.get(path)
    expect([path, status, /tour|demo|report/i.exec(text.replace(/"[\w+/=-]{20,}"/g, ''))]).toEqual([
      path,
      200,
      null,
    ])
    const links = [...text.matchAll(/(?:href|src)="(\/[^"]*)"/g)].map(([, link]) => link)
    expect(links.length).toBeGreaterThan(3)
    for (const link of new Set(links))
      expect([link, (await client.get(link)).status < 400]).toEqual([link, true])
  }
  await expectLiveLinks('/')
  await client.submit('/register', { name: 'Ada', email: 'ada@example.com', password: 'a long password' })
  await expectLiveLinks('/dashboard')
  for (const path of ['/tour', '/dashboard/report', '/api/example/hello'])
    expect((await client.get(path)).status).toBe(404)
}, 120_000)
