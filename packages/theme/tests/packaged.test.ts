import { Plugin } from '@atomicjs/core'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { serveThemes } from './support.ts'

const SHIPPED = {
  'themes/Admin/theme.json': '{"title":"Admin","color":"#111111"}',
  'themes/Admin/functions.atom.js': `export default (theme) => theme.assets.enqueueStyle('a', 'a.css').enqueueStyle('b', 'b.css')`,
  'themes/Admin/page.atom.eta': `<%~ assets.header() %><%= hive.get('THEME.title') %> <%= theme.getThemeColor() %> <%~ include('part') %>`,
  'themes/Admin/part.atom.eta': 'shipped part',
  'themes/Admin/assets/a.css': 'shipped a',
  'themes/Admin/assets/b.css': 'shipped b',
}

async function open(files, theme = 'Admin', env = {}) {
  const folder = makeFolder({ ...SHIPPED, 'dist/index.js': '' })
  class AdminPlugin extends Plugin {
    name = 'AdminPlugin'
    root = `${folder}/dist`
  }
  const render = (req, res) => (req.theme.instance(theme), res.render('page'))
  const { app, client } = await serveThemes(files, ({ router }) => router.route('GET /', render), {
    plugins: [AdminPlugin],
    env,
  })
  const { text } = await client.get('/')
  const assets = await Promise.all([...text.matchAll(/href="(.+?)"/g)].map(([, url]) => client.get(url)))
  for (const { headers } of assets) expect(headers['cache-control']).toContain('immutable')
  expect(logLines(app).filter(({ level }) => /warn|error/i.test(level))).toEqual([])
  return { client, text: text.replace(/<.*>/gs, '').trim(), styles: assets.map((asset) => asset.text) }
}

test("a package's theme needs no folder in the application, and only its assets are served", async () => {
  const { client, text, styles } = await open({})
  expect([text, styles]).toEqual(['Admin #111111 shipped part', ['shipped a', 'shipped b']])
  for (const path of ['part.atom.eta', 'assets/..%2Fpart.atom.eta'])
    expect((await client.get(`/themes/Admin/${path}`)).status).toBe(404)
})

test.each(['true', 'false'])(
  'the application overrides it file by file, with THEME_CACHE=%s',
  async (cache) => {
    const overrides = {
      'themes/Admin/theme.json': '{"color":"#222222"}',
      'themes/Admin/functions.atom.js': `export default (theme) => theme.assets.enqueueStyle('c', 'c.css')`,
      'themes/Admin/part.atom.eta': 'own part',
      'themes/Admin/assets/b.css': 'own b',
      'themes/Admin/assets/c.css': 'own c',
    }
    const { text, styles } = await open(overrides, 'Admin', { THEME_CACHE: cache })
    expect([text, styles]).toEqual(['Admin #222222 own part', ['shipped a', 'own b', 'own c']])
  },
)

test('a whole copy, as release 0.1.0 made of the panel, gives each style once', async () => {
  expect((await open(SHIPPED)).styles).toEqual(['shipped a', 'shipped b'])
})

test('it can be the parent of another theme', async () => {
  const child = { 'themes/mine/theme.json': '{"title":"Mine","parent":"Admin"}' }
  expect((await open(child, 'mine')).text).toBe('Mine #111111 shipped part')
})
