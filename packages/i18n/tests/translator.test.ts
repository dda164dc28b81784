import { I18n, type I18nOptions } from '@atomicjs/i18n'
import { makeFolder } from '../../../tests/support/folder.ts'
import { asFiles } from './support.ts'

function create(files: Record<string, string | object> = {}, options: Partial<I18nOptions> = {}) {
  const languages = ['en', 'ru', 'uk', 'de', 'fr', 'ar', 'pt-BR']
  return new I18n({ languages, folders: [makeFolder(asFiles(files))], ...options })
}

const ITEMS = {
  one: '{count} товар',
  few: '{count} товара',
  many: '{count} товаров',
  other: '{count} товара',
}

test('t translates and fills placeholders, in one pass', () => {
  const { t } = create({ 'de.json': { 'Hi {a} {b}': 'Hallo {b} {a} {c}' } }).in('de')
  expect(t('Hi {a} {b}', { a: '{b}', b: '$&' })).toBe('Hallo $& {b} {c}')
  expect(t('Unknown {a}.', { a: null })).toBe('Unknown .')
  expect(['constructor', '__proto__'].map((key) => t(key))).toEqual(['constructor', '__proto__'])
  expect(t('{toString}', {})).toBe('{toString}')
})

test('tHtml keeps the markup of a translation and escapes the values', () => {
  const { tHtml } = create({ 'de.json': { '<b>{name}</b> wrote': '<b>{name}</b> schrieb' } }).in('de')
  expect(tHtml('<b>{name}</b> wrote', { name: '<i a="1">' })).toBe('<b>&lt;i a=&quot;1&quot;&gt;</b> schrieb')
})

test('tn follows CLDR: Russian 1, 2, 5, 21', () => {
  const { tn } = create({ 'ru.json': { '{count} item': ITEMS } }).in('ru')
  expect([1, 2, 5, 11, 21, 1.5, 1000].map((count) => tn('{count} item', '{count} items', count))).toEqual([
    '1 товар',
    '2 товара',
    '5 товаров',
    '11 товаров',
    '21 товар',
    '1,5 товара',
    '1\u00a0000 товаров',
  ])
})

test('an untranslated plural follows English, whatever the reader speaks', () => {
  const i18n = create({ 'en.json': { cart_items: { '=0': 'Empty', one: 'One', other: 'Many' } } })
  const { tn } = i18n.in('ru')
  expect([1, 21].map((count) => tn('item', 'items', count))).toEqual(['item', 'items'])
  expect([0, 1, 21].map((count) => tn('cart_items', 'cart_items', count))).toEqual(['Empty', 'One', 'Many'])
})

test('t picks a plural form by the number it is given, as validation messages need', () => {
  const { t } = create().in('uk')
  expect([1, 3, 8].map((min) => t('Use at least {min} characters.', { min }))).toEqual([
    'Введіть щонайменше 1 символ.',
    'Введіть щонайменше 3 символи.',
    'Введіть щонайменше 8 символів.',
  ])
})

test('tx tells contexts apart, and falls back to the message alone', () => {
  const files = {
    'de.json': { menu: 'Menü', 'food::menu': 'Speisekarte' },
    'fr.json': { 'navigation::menu': 'navigation', 'food::dish': 'plat' },
  }
  const { tx } = create(files, { default: 'fr' }).in('de')
  expect([tx('menu', 'food'), tx('menu', 'navigation'), tx('dish', 'food'), tx('other', 'food')]).toEqual([
    'Speisekarte',
    'Menü',
    'plat',
    'other',
  ])
})

test('falls back from region to language to default to the key', () => {
  const files = {
    'pt-BR.json': { a: 'BR', b: '' },
    'pt.json': { a: 'pt', b: 'pt' },
    'de.json': { a: 'de', b: 'de', c: 'de' },
  }
  const { t } = create(files, { default: 'de' }).in('pt-BR')
  expect(['a', 'b', 'c', 'd'].map((key) => t(key))).toEqual(['BR', 'pt', 'de', 'd'])
})

test('an English reader keeps English keys when the default is another language', () => {
  const { t } = create(
    { 'de.json': { Save: 'Speichern', welcome_message: 'Willkommen' } },
    { default: 'de' },
  ).in('en')
  expect([t('Save'), t('welcome_message')]).toEqual(['Save', 'Willkommen'])
})

test('in() takes the nearest language, or the default', () => {
  const i18n = create()
  const tags = ['uk-UA', 'pt', 'PT_br', 'xx', '../uk', undefined, null]
  expect(tags.map((tag) => i18n.in(tag).lang)).toEqual(['uk', 'pt-BR', 'pt-BR', 'en', 'en', 'en', 'en'])
  expect([i18n.match('xx'), i18n.in('ar').dir, i18n.in('uk').dir]).toEqual([undefined, 'rtl', 'ltr'])
})

test('formats numbers, money and dates', () => {
  const { number, currency, date } = create({}, { timeZone: 'America/New_York' }).in('de')
  expect([number(1234.5), number(0.25, { style: 'percent' }), currency(1234.5, 'EUR')]).toEqual([
    '1.234,5',
    '25\u00a0%',
    '1.234,50\u00a0€',
  ])
  const instant = '2026-03-05T01:30:00Z'
  expect([
    date(instant),
    date(instant, { timeZone: 'UTC' }),
    date('2026-03-05'),
    date(instant, { timeStyle: 'short' }),
  ]).toEqual(['4. März 2026', '5. März 2026', '5. März 2026', '20:30'])
  expect(() => date('soon')).toThrow('"soon" is not a date')
})

test.each([
  ['/about', 'fr', '/fr/about', '/about?lang=fr'],
  ['/', 'fr', '/fr', '/?lang=fr'],
  ['/?a=1&lang=de#top', 'en', '/en?a=1#top', '/?a=1&lang=en#top'],
  ['/de/about', 'pt-BR', '/pt-BR/about', '/de/about?lang=pt-BR'],
  ['/design', 'fr', '/fr/design', '/design?lang=fr'],
  ['https://example.com/a', 'fr', 'https://example.com/a', 'https://example.com/a'],
  ['//example.com/a', 'fr', '//example.com/a', '//example.com/a'],
  ['#top', 'fr', '#top', '#top'],
])('url(%j, %j)', (path, lang, prefixed, inQuery) => {
  expect(create().in().url(path, lang)).toBe(prefixed)
  expect(create({}, { prefix: false }).in().url(path, lang)).toBe(inQuery)
})

test('url keeps the current language, leaves the default bare, and refuses one not on offer', () => {
  const i18n = create()
  expect([i18n.in('uk').url('/a'), i18n.in('en').url('/a')]).toEqual(['/uk/a', '/a'])
  expect(() => i18n.in().url('/a', 'ja')).toThrow('"ja" is not on offer')
})

test('a catalogue saved in a code page is refused, not garbled', () => {
  const errors: string[] = []
  const folders = [makeFolder({ 'de.json': Buffer.from('{"Size":"Größe"}', 'latin1') })]
  const { t } = create({}, { folders, log: { error: (message) => errors.push(message) } }).in('de')
  expect(t('Size')).toBe('Size')
  expect(errors).toEqual([expect.stringContaining('de.json was not loaded: it is not UTF-8')])
})

test('a faulty catalogue is logged by name, and the rest still works', () => {
  const errors: string[] = []
  const files = { 'pt-BR.json': '{"a":', 'pt.json': '\uFEFF{"a":"ok","b":{"nested":"x"}}' }
  const { t } = create(files, { log: { error: (message) => errors.push(message) } }).in('pt-BR')
  expect([t('a'), t('b')]).toEqual(['ok', 'b'])
  expect(errors).toEqual([
    expect.stringContaining('pt-BR.json was not loaded'),
    expect.stringContaining('pt.json: "b" must be text'),
  ])
})
