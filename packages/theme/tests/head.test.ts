import type { Head } from '@atomicjs/theme'
import { inRequest, serveThemes } from './support.ts'

const FILES = Object.fromEntries(
  ['i.svg', 'i.png', 'f.woff2', 'site.webmanifest'].map((name) => [`themes/default/assets/${name}`, name]),
)
const ENV = { DOMAIN: 'https://example.com', APP_NAME: 'Shop' }

async function lines(describe: (head: Head) => unknown) {
  const { result } = await inRequest(FILES, ({ theme }) => (describe(theme.head), theme.head.render()), ENV)
  return result
    .replace(/\?v=\w+/g, '')
    .trimEnd()
    .split('\n')
}

test('an untouched head has the name of the site and a colour', async () => {
  expect(await lines(() => {})).toEqual([
    '<title>Shop</title>',
    '<meta name="theme-color" content="#ffffff">',
  ])
})

test('the title and description are PAGE.*, and stay text', async () => {
  const { result } = await inRequest({}, ({ theme, hive }) => {
    hive.set('PAGE.title', '</title><b>')
    return [
      theme.head.description('"><b>').render(),
      hive.get('PAGE.description'),
      theme.head.siteName('').render(),
    ]
  })
  expect(result[0]).toContain('<title>&lt;/title&gt;&lt;b&gt; · Atomic</title>')
  expect(result[0]).toContain('<meta name="description" content="&quot;&gt;&lt;b&gt;">')
  expect(result[1]).toBe('"><b>')
  expect(result[2]).toContain('&gt;</title>')
})

test('links and meta tags, where a later one replaces its like', async () => {
  const html = await lines((head) =>
    head
      .canonical('/old')
      .canonical('/a?p=2')
      .meta('robots', 'all')
      .meta('robots', 'noindex')
      .icon('i.svg')
      .icon('i.png', { rel: 'apple-touch-icon' })
      .manifest('site.webmanifest')
      .preload('f.woff2')
      .link({ rel: 'alternate', href: '/feed' }),
  )
  expect(html.slice(2)).toEqual([
    '<link rel="canonical" href="https://example.com/a?p=2">',
    '<meta name="robots" content="noindex">',
    '<link rel="icon" href="/themes/default/assets/i.svg" type="image/svg+xml">',
    '<link rel="apple-touch-icon" href="/themes/default/assets/i.png">',
    '<link rel="manifest" href="/themes/default/assets/site.webmanifest">',
    '<link rel="preload" href="/themes/default/assets/f.woff2" as="font" crossorigin>',
    '<link rel="alternate" href="/feed">',
  ])
  await expect(lines((head) => head.preload('/x.bin'))).rejects.toThrow('Say what "/x.bin" is')
})

test('the default canonical is on DOMAIN whatever the request says', async () => {
  const { client } = await serveThemes(
    {},
    ({ router }) => router.use((req, res) => res.send(req.theme.head.canonical().render())),
    { env: ENV },
  )
  const { text } = await client.get('//other.test/a?utm=1', { headers: { host: 'other.test' } })
  expect(text).toContain('<link rel="canonical" href="https://example.com/other.test/a">')
})

test('OpenGraph and the Twitter card start from the page, with absolute addresses', async () => {
  const html = await lines((head) =>
    head
      .openGraph({ image: 'i.png', imageAlt: 'A "mug"' })
      .twitter({ site: '@shop' })
      .title('Mug')
      .openGraph({ type: 'article', 'article:tag': ['a', 'b'] }),
  )
  expect(html.slice(2).map((line) => /="(.+)" content="(.+)"/.exec(line)!.slice(1).join(' '))).toEqual([
    'og:type article',
    'og:title Mug',
    'og:site_name Shop',
    'og:url https://example.com/',
    'og:image https://example.com/themes/default/assets/i.png',
    'og:image:alt A &quot;mug&quot;',
    'article:tag a',
    'article:tag b',
    'twitter:card summary_large_image',
    'twitter:title Mug',
    'twitter:image https://example.com/themes/default/assets/i.png',
    'twitter:image:alt A &quot;mug&quot;',
    'twitter:site @shop',
  ])
})

test('JSON-LD keeps </script> as text', async () => {
  const [line] = (await lines((head) => head.jsonLd({ name: '</script><!--' }))).slice(2)
  const json = /^<script type="application\/ld\+json">([^<]+)<\/script>$/.exec(line!)![1]!
  expect(JSON.parse(json)).toEqual({ '@context': 'https://schema.org', name: '</script><!--' })
})
