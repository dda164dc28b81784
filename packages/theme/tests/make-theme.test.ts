import { existsSync } from 'node:fs'
import { TestProject } from '../../cli/tests/project.ts'

const project = () =>
  new TestProject(
    {
      'config/providers.js': `import { Plugin } from '@atomicjs/core'
        import { ThemePlugin } from '@atomicjs/theme'
        export default { plugins: [ThemePlugin, class extends Plugin { name = 'Admin' }] }`,
      'plugins/Admin/themes/panel/theme.json': '{}',
      'routes/web.js': `export default (router) => router.route('GET /', (req, res) => res.render('layout/home'))`,
      'themes/default/theme.json': '{}',
      'themes/default/layout/home.atom.eta': '<%~ head.render() %>from the parent',
    },
    { tsx: true },
  )

test.each([
  ['', 'from the parent'],
  ['--standalone', '<h1>shop</h1>'],
])('the output of make/theme shop %s runs unedited', async (flag, expected) => {
  const site = project()
  expect(await site.run(`make/theme shop ${flag}`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('THEME=shop'),
  })
  const address = await site.start('serve', { env: { THEME: 'shop' } }).address()
  const get = (path: string) => fetch(address + path, { headers: { connection: 'close' } })
  const html = await (await get('/')).text()
  expect(html).toContain(expected)
  expect((await get(/href="(\/themes\/shop\/.+?)"/.exec(html)![1]!)).status).toBe(200)
})

test.each([
  ['default', 'exists already'],
  ['panel', 'A plugin has files of the theme panel'],
  ['../shop', 'cannot name a theme'],
  ['shop --parent gone', 'No theme is named gone. There are: default, panel.'],
  ['shop --parent default --standalone', 'not both'],
])('make/theme %s is refused, and writes nothing', async (words, message) => {
  const site = project()
  expect(await site.run(`make/theme ${words}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  })
  expect(
    ['shop', 'themes/shop', 'themes/default/assets'].filter((path) => existsSync(site.path(path))),
  ).toEqual([])
})

test('make/theme overwrites a theme only with --force', async () => {
  const site = project()
  await site.run('make/theme shop')
  site.write('themes/shop/theme.json', '{ "title": "Mine" }')
  expect(await site.run('make/theme shop')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  })
  expect(site.read('themes/shop/theme.json')).toContain('Mine')
  expect((await site.run('make/theme shop --force')).code).toBe(0)
  expect(site.read('themes/shop/theme.json')).not.toContain('Mine')
})
