import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { makeFolder } from '../../../tests/support/folder.ts'
import { fetchText, TestProject, until } from './project.ts'

/** A plugin that brings one of everything. `code` and `data` are the folders of its scripts and its other files. */
function pluginFiles(name: string, code: string, data: string, extension: string) {
  return {
    [`${code}/index.${extension}`]: `
      import { defineSettings, setting } from '@atomicjs/config'
      import { Plugin } from '@atomicjs/core'
      import { defineJob } from '@atomicjs/queue'
      const settings = defineSettings({ file: '${name}', key: '${name}', fields: { word: setting.string({ about: '' }) } })
      export default class extends Plugin {
        name = '${name}'
        root = new URL('.', import.meta.url)
        settings = [settings]
        commands = [{ name: '${name}/word', about: '', run: ({ app, terminal }) => terminal.line(app.settings(settings).word) }]
        boot(app) {
          app.router.alias('${name}', (req, res, next) => ((res.locals.stamp = 'stamped'), next()))
          app.queue.register(defineJob('${name}', ({ note }) => app.db('${name}_notes').insert({ note }).then(() => {})))
        }
      }`,
    [`${code}/routes/web.${extension}`]: `export default (router, app) => router.route('GET /${name}', async (req, res) => {
      res.render('${name}/page', { notes: await app.db('${name}_notes').pluck('note') })
    }, ['${name}'])`,
    [`${code}/routes/schedule.${extension}`]: `export default (scheduler, app) => {
      scheduler.call(() => app.queue.push('${name}', { note: 'worked' })).name('${name}').daily()
    }`,
    [`${code}/migrations/20260101000000_create_${name}_notes_table.${extension}`]: `
      export const up = (db) => db.schema.createTable('${name}_notes', (table) => table.string('note'))
      export const down = (db) => db.schema.dropTable('${name}_notes')`,
    [`${data}/views/${name}/page.atom.eta`]: `<%= t('From ${name}') %> <%= stamp %> <%= notes.join() %>`,
    [`${data}/locales/uk.json`]: JSON.stringify({ [`From ${name}`]: `Від ${name}` }),
  }
}

test('a plugin in a folder and one from npm each bring everything a plugin can', async () => {
  const features = ['Database', 'Cache', 'Theme', 'I18n', 'Queue', 'Scheduler']
  const project = new TestProject(
    {
      ...pluginFiles('local', 'plugins/local', 'plugins/local', 'ts'),
      'config/local.ts': "export default { word: 'near' }",
      'config/packed.ts': "export default { word: 'far' }",
      'config/i18n.ts': "export default { languages: ['en', 'uk'] }",
      'config/providers.ts': `
        ${features.map((name) => `import { ${name}Plugin } from '@atomicjs/${name.toLowerCase()}'`).join('\n')}
        import Packed from 'atomic-packed'
        import Local from '../plugins/local/index.ts'
        export default { plugins: [Local, Packed, ${features.map((name) => `${name}Plugin`).join()}] }`,
      'themes/default/theme.json': '{}',
    },
    { tsx: true },
  )
  const manifest = { name: 'atomic-packed', version: '1.0.0', type: 'module', exports: './dist/index.js' }
  const source = makeFolder({
    ...pluginFiles('packed', 'dist', '.', 'js'),
    'package.json': JSON.stringify(manifest),
  })
  execFileSync('npm', ['pack', '--silent'], { cwd: source })
  // Unpacked by hand, as npm would clear the links to the framework out of node_modules.
  const installed = project.path('node_modules/atomic-packed')
  mkdirSync(installed)
  execFileSync('tar', ['-xzf', `${source}/atomic-packed-1.0.0.tgz`, '--strip-components=1'], {
    cwd: installed,
  })

  expect((await project.run('plugin/list')).stdout).toMatch(
    /local +enabled +plugins\/local\npacked +enabled +atomic-packed/,
  )
  expect((await project.run('migrations/migrate')).code).toBe(0)
  const url = await project.start('serve --with-workers').address()
  for (const [name, word] of Object.entries({ local: 'near', packed: 'far' })) {
    expect((await project.run(`${name}/word`)).stdout).toBe(`${word}\n`)
    expect(await project.run(`schedule/test ${name}`)).toMatchObject({ code: 0 })
    await until(async () => (await fetchText(`${url}/${name}`))?.includes('worked'))
    expect(await fetchText(`${url}/uk/${name}`)).toBe(`Від ${name} stamped worked`)
  }
})
