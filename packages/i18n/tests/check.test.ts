import { readFileSync } from 'node:fs'
import { ThemePlugin } from '@atomicjs/theme'
import { extractMessages } from '../src/check/extract.ts'
import { serveI18n } from './support.ts'

async function check(files: Record<string, string | object>, lang?: string, json = true) {
  const { app } = await serveI18n(undefined, {
    files: { 'themes/default/theme.json': {}, ...files },
    env: { I18N_LANGUAGES: 'en,uk' },
    plugins: [ThemePlugin],
  })
  const output: any[] = []
  const terminal: any = { json: (rows) => output.push(...rows), line: (text) => output.push(text) }
  const run = app.commands
    .get('i18n/check')!
    .run({ app, args: { lang } as any, options: { json } as any, terminal })
  const failure = await Promise.resolve(run).then(
    () => undefined,
    (error) => error.message,
  )
  return { output, failure }
}

test('finds the literal messages of code and templates, and nothing else', () => {
  const source = [
    `req.t('It\\'s here'); t("Two", { a: 1 }); tHtml(\`Three\`)`,
    `<%= tn('{count} cat', '{count} cats', n) %> <%= tx('Menu', 'food') %>`,
    `throw new HttpError(403, 'Owners only.'); new HttpError(500, 'Internal.')`,
    `new ValidationError({ email: 'This (one) is taken.', name: \`Bad \${x}.\` }); log('Not this.')`,
    `z.string().refine((value) => test(value), 'Too common.'); rule.minLength(3, 'Too short.')`,
    `// t('A comment')`,
    `setting.url({ about: 'An address.' }); split('x'); t(name); t('a' + b); t(\`a\${b}\`)`,
  ].join('\n')
  expect(extractMessages(source).map(({ key, line }) => `${line} ${key}`)).toEqual([
    "1 It's here",
    '1 Two',
    '1 Three',
    '2 {count} cat',
    '2 food::Menu',
    '3 Owners only.',
    '4 This (one) is taken.',
    '5 Too common.',
    '5 Too short.',
  ])
})

test('lists what is missing, with its place, and fails', async () => {
  const { output, failure } = await check({
    'apps/site/a.ts': `\nreq.t('Done'); req.t('Not done'); req.t('welcome_message')`,
    'themes/default/a.atom.eta': `<%= t('In a theme') %>`,
    'themes/other/theme.json': {},
    'themes/other/a.atom.eta': `<%= t('In a theme') %>`,
    'themes/default/locales/uk.json': { 'In a theme': 'У темі' },
    'locales/uk.json': { Done: 'Готово', welcome_message: 'Вітаємо' },
    'locales/en.json': { built_at_runtime: 'Text' },
  })
  expect(output).toEqual([
    { lang: 'en', key: 'welcome_message', problem: 'missing', where: 'apps/site/a.ts:2' },
    { lang: 'uk', key: 'Not done', problem: 'missing', where: 'apps/site/a.ts:2' },
    { lang: 'uk', key: 'built_at_runtime', problem: 'missing', where: 'locales/en.json' },
    { lang: 'uk', key: 'In a theme', problem: 'missing', where: 'themes/other/a.atom.eta:1' },
  ])
  expect(failure).toBe(
    '4 translations are missing or faulty. Add or correct them in locales/<language>.json.',
  )
})

test('reports wrong placeholders, absent plural forms and broken files', async () => {
  const { output } = await check({
    'routes/x/a.ts': `tn('{count} cat', '{count} cats', 1)`,
    'locales/uk.json': {
      'Hi {name}': 'Привіт {nmae}',
      '{count} cat': { one: '{count} кіт', other: '{count} кота' },
    },
    'locales/en.json': '{',
  })
  expect(output.map(({ problem }) => problem)).toEqual([
    expect.stringContaining('locales/en.json was not loaded'),
    'lacks the plural forms many, few',
    'has an unknown {nmae}',
    'leaves out {name}',
  ])
})

test('passes when nothing is missing', async () => {
  expect(await check({}, undefined, false)).toEqual({
    output: ['Nothing is missing in en, uk.'],
    failure: undefined,
  })
})

test("a new language is told of the framework's messages too", async () => {
  expect((await check({}, 'fr')).output.map(({ key }) => key)).toContain('This field is required.')
  expect((await check({}, '../x')).failure).toContain('is not a language tag')
})

test.each(['core/src/routing/validate.ts', 'database/src/validation/rule.ts'])(
  'every message of %s is in the Ukrainian catalogue',
  (file) => {
    const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
    const messages = [...read(`../../${file}`).matchAll(/'([A-Z][^'\n]+\.)'/g)].map((match) => match[1]!)
    const catalogue = JSON.parse(read('../locales/uk.json'))
    expect(messages.length).toBeGreaterThan(10)
    expect(messages.filter((message) => !catalogue[message])).toEqual([])
  },
)
