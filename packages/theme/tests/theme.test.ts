import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Request } from '@atomicjs/core'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { inRequest, page, serveThemes } from './support.ts'

const T = 'themes/default'
const TWO = {
  [`${T}/theme.json`]: '{"title":"Default Theme","author":"A","version":"1.2.0","color":"#f7f7f7"}',
  'themes/marketing/theme.json': '{"title":"Marketing"}',
}
const logged = (app, level: string) =>
  logLines(app).flatMap((line) => (line.level === level ? [line.message] : []))

describe('boot', () => {
  test('uses "default", or THEME, or the THEME.envname of the request', async () => {
    const name = (req: Request) => req.theme.instance().getThemeName()
    expect((await inRequest(TWO, name)).result).toBe('default')
    expect((await inRequest(TWO, name, { THEME: 'marketing' })).result).toBe('marketing')
    const chosen = await inRequest(TWO, (req) => (req.hive.set('THEME.envname', 'marketing'), name(req)))
    expect(chosen.result).toBe('marketing')
  })

  test('sets UI under ENQ_UI_FIX', async () => {
    const read = ({ theme, hive }: Request) => (theme.instance(), [hive.get('ENQ_UI_FIX'), hive.get('UI')])
    const { app, result } = await inRequest({ 'app/UI/default/theme.json': '{}' }, read, {
      ENQ_UI_FIX: 'app/UI',
    })
    expect(result).toEqual([`${app.paths.root}/app/UI`, `${app.paths.root}/app/UI/default/`])
  })

  test('instance() keeps the theme, instance(name) replaces it, and reset() forgets it', async () => {
    const { result } = await inRequest(TWO, ({ theme, hive }) => {
      const seen = () => [theme.instance().getThemeName(), hive.get('THEME.title'), hive.get('THEME.author')]
      const first = seen()
      theme.instance('marketing')
      const second = seen()
      theme.reset()
      return [first, second, [hive.get('UI'), hive.get('THEME.title')], seen()]
    })
    const usual = ['default', 'Default Theme', 'A']
    expect(result).toEqual([usual, ['marketing', 'Marketing', undefined], [undefined, undefined], usual])
  })

  test('switching affects that request alone', async () => {
    let release = () => {}
    const other = new Promise<void>((resolve) => (release = resolve))
    let switched = () => {}
    const hasSwitched = new Promise<void>((resolve) => (switched = resolve))
    const { app, client } = await serveThemes(TWO, ({ router }) => {
      router.route('GET /slow', async (req, res) => {
        req.theme.instance('marketing')
        switched()
        await other
        res.send(req.hive.get('THEME.title'))
      })
      router.route('GET /quick', (req, res) => {
        res.send(req.theme.getThemeName())
        req.theme.reset()
        release()
      })
    })
    const slow = client.get('/slow')
    await hasSwitched
    expect([(await client.get('/quick')).text, (await slow).text]).toEqual(['default', 'Marketing'])
    expect(app.config.get('THEME')).toEqual({ envname: 'default' })
  })

  test('a missing folder is logged as an error, and boot goes on', async () => {
    const { app, result } = await inRequest({}, (req) => req.theme.instance('gone').getThemeName())
    expect(result).toBe('gone')
    expect(logged(app, 'error')).toEqual([expect.stringContaining('themes/gone/ does not exist')])
  })

  test.each(['../x', 'a/b', '', '.', 'a'.repeat(65)])('%j cannot name a theme', async (name) => {
    await expect(inRequest({}, (req) => req.theme.instance(name))).rejects.toThrow('cannot name a theme')
  })
})

describe('functions.atom', () => {
  const counting = `let loads = 0; loads++
    export default (theme, req) => req.hive.set('RAN', [loads, req.hive.get('RAN', [0, 0])[1] + 1])`

  test.each(['ts', 'js'])('.%s loads once, and runs once in each request', async (extension) => {
    const { client } = await serveThemes({ [`${T}/functions.atom.${extension}`]: counting }, ({ router }) =>
      router.route('GET /', (req, res) => res.json((req.theme.instance().instance(), req.hive.get('RAN')))),
    )
    expect([(await client.get('/')).text, (await client.get('/')).text]).toEqual(['[1,1]', '[1,1]'])
  })

  test('a built application runs the compiled file, and says so when there is none', async () => {
    const root = makeFolder({
      [`${T}/functions.atom.ts`]: 'throw new Error("source")',
      [`dist/${T}/functions.atom.js`]: `export default (theme) => theme.head.title('built')`,
      [`${T}/p.atom.eta`]: `<%= hive.get('PAGE.title') %>`,
      'themes/fresh/functions.atom.ts': '',
    })
    const { app, client } = await serveThemes(
      {},
      ({ router }) => router.route('GET /', (_req, res) => res.render('p')),
      { root: join(root, 'dist') },
    )
    expect((await client.get('/')).text).toBe('built')
    expect(logged(app, 'error')).toEqual([
      expect.stringContaining('has not been compiled; run "npm run build"'),
    ])
  })

  test('one that fails to load breaks only its own theme', async () => {
    const files = { 'themes/bad/functions.atom.js': 'throw new Error("typo")' }
    expect((await page('fine', files)).text).toBe('fine')
    expect((await page('', files, {}, { THEME: 'bad' })).text).toMatch(
      /functions.atom.js failed to load: .*typo/,
    )
  })

  test('a page waits for async functions and for includes that nobody awaited', async () => {
    const files = {
      [`${T}/functions.atom.js`]: `export default async (theme) => { await null; theme.include('inc/hooks.js') }`,
      [`${T}/inc/hooks.js`]: `export default async (theme) => { await null; theme.head.title('late') }`,
    }
    expect((await page(`<%= hive.get('PAGE.title') %>`, files)).text).toBe('late')
    const failing = { [`${T}/functions.atom.js`]: `export default async () => { throw new Error('no') }` }
    expect((await page('x', failing)).text).toBe('no')
  })

  test('a theme added while running asks for a restart', async () => {
    const added = inRequest({}, (req) => {
      const dir = join(req.hive.get<string>('ENQ_UI_FIX')!, 'late')
      mkdirSync(dir)
      writeFileSync(join(dir, 'functions.atom.js'), '')
      req.theme.instance('late')
    })
    await expect(added).rejects.toThrow('restart it')
  })
})

describe('metadata', () => {
  test('theme.json and the built-in keys become THEME.*, and the getters agree', async () => {
    const { app, result } = await inRequest(
      TWO,
      ({ theme, hive }) => ({
        meta: theme.getThemeMeta(),
        hive: hive.get('THEME'),
        getters: [theme.getThemeDir(), theme.getThemeUrl(), theme.getPublicUrl(), theme.getPublicDir()],
      }),
      { DOMAIN: 'https://example.com' },
    )
    const dir = `${app.paths.root}/${T}/`
    const meta = {
      ...JSON.parse(TWO[`${T}/theme.json`]!),
      _file: `${dir}theme.json`,
      _dir: dir,
      _url: 'https://example.com/themes/',
      _theme: 'default',
      _url_public: 'https://example.com/',
      _dir_public: `${app.paths.public}/`,
    }
    expect(result).toEqual({
      meta,
      hive: { ...meta, envname: 'default' },
      getters: [dir, 'https://example.com/themes/default', 'https://example.com/', `${app.paths.public}/`],
    })
  })

  test.each([
    ['is missing', { 'themes/x/other': '' }],
    ['is unreadable', { 'themes/x/theme.json/inside': '' }],
    ['is invalid', { 'themes/x/theme.json': '{"a":' }],
    ['must hold a JSON object', { 'themes/x/theme.json': '[]' }],
  ])('when theme.json %s, boot goes on with a warning', async (problem, files) => {
    const { app, result } = await inRequest(
      files,
      (req) => (req.theme.instance('x'), req.hive.get('THEME._theme')),
    )
    expect(result).toBe('x')
    expect(logged(app, 'warn')).toEqual([expect.stringContaining(`theme.json ${problem}`)])
  })

  test('a request cannot change the metadata that others share', async () => {
    const change = (req: Request) => (req.theme.getThemeMeta().tags as string[]).push('b')
    await expect(inRequest({ [`${T}/theme.json`]: '{"tags":["a"]}' }, change)).rejects.toThrow(
      'not extensible',
    )
  })

  test('colours', async () => {
    const { result } = await inRequest(TWO, ({ theme, hive }) => [
      theme.getThemeColor(),
      theme.instance('marketing').getThemeColor(),
      theme.setThemeColor('#111'),
      (hive.set('PAGE.color', '#222'), theme.setThemeColor('#111')),
    ])
    expect(result).toEqual(['#f7f7f7', '#ffffff', '#111', '#222'])
  })
})

describe('partials', () => {
  const names = ['head', 'header', 'footer', 'sidebar', 'slim']
  const partials = Object.fromEntries(names.map((name) => [`${T}/partials/${name}.atom.eta`, `[${name}]`]))

  test('each helper renders its exact file', async () => {
    const source = `<%~ getHead() + getCustomHead() + getHeader() + getFooter() + getSidebar() + getHeader('slim') %>`
    expect((await page(source, partials)).text).toBe('[head][header][footer][sidebar][slim]')
    const custom = { [`${T}/partials/head.custom.atom.eta`]: 'custom' }
    expect((await page('<%~ getCustomHead() %>', custom)).text).toBe('custom')
  })

  test('a section sees its own data over that of the page, and keeps it to itself', async () => {
    const files = { [`${T}/partials/hero.atom.eta`]: '<%= title %> <%= who %>' }
    const source = `<%~ getSection('hero', { title: 'Atomic' }) %> <%= title %>`
    expect((await page(source, files, { title: 'Page', who: 'Ann' })).text).toBe('Atomic Ann Page')
  })

  test('a controller can call them too', async () => {
    expect((await inRequest(partials, (req) => req.theme.getSidebar())).result).toBe('[sidebar]')
  })
})

describe('include', () => {
  const files = {
    [`${T}/inc/hooks.js`]: `export default (theme, req) => req.hive.set('N', req.hive.get('N', 0) + 1)`,
    [`${T}/inc/locked.js`]: '',
    'themes/default-two/x.js': 'throw new Error("ran")',
    'outside.js': 'throw new Error("ran")',
  }

  test('takes relative and absolute paths inside the theme, and runs a file once', async () => {
    const { result } = await inRequest(files, async ({ theme, hive }) => [
      await theme.include('inc/hooks.js'),
      await theme.include(`${theme.getThemeDir()}inc/../inc/hooks.js`),
      hive.get('N'),
    ])
    expect(result).toEqual([true, true, 1])
  })

  test('refuses and logs what leads outside, links included', async () => {
    const { app, result } = await inRequest(files, ({ theme }) => {
      const root = join(theme.getThemeDir(), '../..')
      symlinkSync(join(root, 'outside.js'), `${theme.getThemeDir()}link.js`)
      symlinkSync(root, `${theme.getThemeDir()}linked`)
      const paths = [
        '../../outside.js',
        join(root, 'outside.js'),
        '../default-two/x.js',
        'link.js',
        'linked/outside.js',
      ]
      return Promise.all(paths.map((path) => theme.include(path)))
    })
    expect(result).toEqual(Array(5).fill(false))
    expect(logged(app, 'error')).toEqual(
      Array(5).fill(expect.stringContaining('is outside the theme default')),
    )
  })

  test('refuses what is not a readable module', async () => {
    const { result } = await inRequest(files, ({ theme }) => {
      chmodSync(`${theme.getThemeDir()}inc/locked.js`, 0)
      // Root may read any file.
      const paths = [
        'inc',
        'absent.js',
        'theme.json',
        'a\0.js',
        ...(process.getuid?.() ? ['inc/locked.js'] : []),
      ]
      return Promise.all(paths.map((path) => theme.include(path)))
    })
    expect(new Set(result)).toEqual(new Set([false]))
  })
})

describe('child themes', () => {
  const family = {
    [`${T}/theme.json`]: '{"color":"#123456"}',
    [`${T}/partials/header.atom.eta`]: 'parent header',
    [`${T}/partials/footer.atom.eta`]: 'parent footer',
    [`${T}/assets/a.css`]: 'a',
    [`${T}/assets/b.css`]: 'b',
    [`${T}/functions.atom.js`]: `export default async (theme) => { await null; theme.head.title('parent') }`,
    'themes/child/theme.json': '{"parent":"default"}',
    'themes/child/partials/header.atom.eta': 'child header',
    'themes/child/assets/b.css': 'own',
    'themes/child/functions.atom.js': `export default (theme, req) => theme.head.title(req.hive.get('PAGE.title') + ', child')`,
  }

  test('fall back to the parent for templates, assets and colour, and run after it', async () => {
    const source = `<%~ [getHeader(), getFooter(), asset('a.css'), asset('b.css'), theme.getThemeColor(), hive.get('PAGE.title')].join('|') %>`
    const { text } = await page(source, family, {}, { THEME: 'child' })
    expect(text.replace(/\?v=\w+/g, '').split('|')).toEqual([
      'child header',
      'parent footer',
      '/themes/default/assets/a.css',
      '/themes/child/assets/b.css',
      '#123456',
      'parent, child',
    ])
  })

  test.each([
    ['{"parent":"child"}', 'Themes are their own parents: child -> default -> child'],
    ['{"parent":"gone"}', 'The theme default has the parent gone'],
    ['{"parent":"../x"}', 'cannot name a theme'],
  ])('a parent of %s is a clear error', async (json, message) => {
    const { text } = await page('', { ...family, [`${T}/theme.json`]: json }, {}, { THEME: 'child' })
    expect(text).toContain(message)
  })
})
