import { readdirSync } from 'node:fs'
import { TestProject } from './project.ts'

const manifest = (folder: unknown) => JSON.stringify({ type: 'module', atomic: { folder } })

const moved = () =>
  new TestProject({
    'package.json': manifest('./src/shop/'),
    'config/providers.js': `import { DatabasePlugin } from '@atomicjs/database'
      import { I18nPlugin } from '@atomicjs/i18n'
      import { QueuePlugin } from '@atomicjs/queue'
      export default { plugins: [DatabasePlugin, I18nPlugin, QueuePlugin] }`,
    'src/shop/bootstrap.js': `import { App } from '@atomicjs/core'
      export default (options) => Object.assign(new App(options), { mark: 'booted here' }).boot()`,
    'src/shop/models/post.js': 'export class Post {}',
  })

test('the bootstrap, the models and the default paths follow atomic.folder, and a path that is set does not', async () => {
  const { child, done } = moved().start('repl', {
    cwd: 'src/shop',
    env: { I18N_PATH: 'apps/skeleton/words' },
  })
  const paths = ['APP.publicPath', 'QUEUE.folder', 'I18N_CONFIG.path'].map(
    (key) => `app.config.get('${key}')`,
  )
  child.stdin.end(`console.log(app.mark, Post.name, ${paths.join()})\n`)
  expect((await done).stdout).toBe('booted here Post src/shop/public src/shop/jobs apps/skeleton/words\n')
})

test('generators write into that folder, and import from it', async () => {
  const project = moved()
  const lines = [
    'resource Note title:string',
    'controller A',
    'job B',
    'middleware C',
    'command d',
    'model E',
  ]
  const results = await Promise.all(lines.map((line) => project.run(`make/${line}`)))
  expect(results.map(({ stdout }) => stdout)).toEqual(lines.map(() => expect.stringContaining('src/shop/')))
  expect(readdirSync(project.root)).not.toContain('apps')
  for (const type of ['web', 'api'])
    expect(project.read(`routes/${type}/notes.ts`)).toContain("from '../../src/shop/controllers/")
})

test.each([
  ['../outside', 'It must be a folder below the root'],
  [7, 'It must be a folder below the root'],
  ['misspelt', 'there is no such folder'],
])('refuses the folder %j', async (folder, message) => {
  const { code, stderr } = await new TestProject({ 'package.json': manifest(folder) }).run('routes')
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(message) })
})
