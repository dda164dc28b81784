import fc from 'fast-check'
import { parseDate } from '../dates.ts'
import { FeedError, parseFeed } from '../RssReader.ts'

const url = 'https://example.com/blog/feed.xml?token=private'
const rss = (item: string, head = '') =>
  `${head}<rss version="2.0"><channel><title>T</title><item>${item}</item></channel></rss>`
const itemOf = (item: string) => parseFeed(Buffer.from(rss(item)), { url }).items[0]
const entryOf = (entry: string) =>
  parseFeed(Buffer.from(`<feed xmlns="http://www.w3.org/2005/Atom"><entry>${entry}</entry></feed>`), { url })
    .items[0]

describe('formats', () => {
  test('RSS 2.0, under any prefixes', () => {
    const xml = `<rss xmlns:c="http://purl.org/rss/1.0/modules/content/" xmlns:a="http://www.w3.org/2005/Atom"><channel>
      <a:link rel="self" href="/feed"/><image><title>Logo</title></image>
      <title>Tea &amp; cake</title><link>/</link><description>Daily</description>
      <item><itunes:title>No</itunes:title><title> 007
        </title><link>posts/1?a=1&amp;b=2</link><guid isPermaLink="false">g1</guid>
        <pubDate>Tue, 10 Jun 2025 04:00:00 EDT</pubDate><dc:creator>Ann</dc:creator><category>Tea</category>
        <description>&lt;p&gt;One&lt;/p&gt;&lt;p&gt;two&lt;/p&gt;</description>
        <c:encoded><![CDATA[<p>a &lt; b</p>]]></c:encoded><enclosure url="/1.mp3" length="9" type="audio/mpeg"/>
      </item></channel></rss>`
    expect(parseFeed(Buffer.from(xml), { url })).toEqual({
      format: 'rss2',
      title: 'Tea & cake',
      link: 'https://example.com/',
      description: 'Daily',
      items: [
        {
          id: 'g1',
          title: '007',
          link: 'https://example.com/blog/posts/1?a=1&b=2',
          date: new Date('2025-06-10T08:00Z'),
          content: '<p>a &lt; b</p>',
          summary: 'One two',
          author: 'Ann',
          categories: ['Tea'],
          enclosures: [{ url: 'https://example.com/1.mp3', type: 'audio/mpeg', length: 9 }],
        },
      ],
    })
  })

  test('RSS 1.0', () => {
    const xml = `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
      <channel><title>お茶</title></channel>
      <item><title>一</title><link>/1</link><dc:date>2025-06-10</dc:date><description>本</description></item></r:RDF>`
    expect(parseFeed(Buffer.from(xml))).toMatchObject({
      format: 'rss1',
      title: 'お茶',
      items: [{ title: '一', link: '/1', date: new Date('2025-06-10'), content: '本' }],
    })
  })

  test.each([' xmlns="http://www.w3.org/2005/Atom"', ''])('Atom, with nested xml:base and%s', (namespace) => {
    const xml = `<feed${namespace} xml:base="/a/"><title>T</title><author><name>Ann</name></author>
      <entry xml:base="b/"><id>e1</id><source><title>No</title></source><title type="html">&lt;b>R&amp;amp;D&lt;/b></title>
        <link rel="edit" href="no"/><link type="application/pdf" href="no"/><link href="c"/>
        <updated>2025-06-11T00:00:00Z</updated><published>2025-06-10T03:00:00+03:00</published><category term="tea"/>
        <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">1 &lt; <a href="d">2</a><br/></div></content>
      </entry></feed>`
    expect(parseFeed(Buffer.from(xml), { url }).items).toMatchObject([
      {
        id: 'e1',
        title: 'R&D',
        link: 'https://example.com/a/b/c',
        date: new Date('2025-06-10'),
        content: '1 &lt; <a href="https://example.com/a/b/d">2</a><br/>',
        author: 'Ann',
        categories: ['tea'],
      },
    ])
  })

  test("Atom's plain text does not become markup", () => {
    expect(entryOf('<title>&lt;b>x&lt;/b></title><summary>&lt;script></summary>')).toMatchObject({
      title: '<b>x</b>',
      content: '&lt;script&gt;',
      summary: '<script>',
    })
  })
})

describe('untidy feeds', () => {
  test.each([
    ['AT&T&nbsp;&mdash; &#x1F600; &notes;', 'AT&T\u00a0— 😀 &notes;'],
    ['<![CDATA[It&#8217;s <video> time]]>', 'It’s <video> time'],
    ['&lt;em&gt;New&lt;/em&gt; tea', 'New tea'],
    ['A <b>bold</b> one\u0001', 'A bold one'],
  ])('the title %j', (written, title) => {
    expect(itemOf(`<title>${written}</title>`).title).toBe(title)
  })

  test('markup that was not escaped, and a warning before the feed', () => {
    const xml = rss(
      '<description>One<br>two <b>three</b></description><title>x</title>',
      '<br>\n<b>Warning</b>\n',
    )
    expect(parseFeed(xml).items).toMatchObject([{ title: 'x', content: 'One<br>two <b>three</b>' }])
  })

  test('an item with no id gets a steady one', () => {
    const ids = ['a', 'a', 'b'].map((title) => itemOf(`<title>${title}</title>`).id)
    expect([ids[0] === ids[1], ids[0] === ids[2]]).toEqual([true, false])
  })
})

describe('links', () => {
  test.each([
    ['<link>//cdn.example/x</link>', 'https://cdn.example/x'],
    ['<link>http://a.example?a=1&copy=2</link>', 'http://a.example?a=1&copy=2'],
    ['<link>#top</link>', 'https://example.com/blog/feed.xml#top'],
    ['<guid>https://a.example/1</guid>', 'https://a.example/1'],
    ['<guid isPermaLink="false">https://a.example/1</guid>', ''],
    ['<link> Java&#9;Script:alert(1)</link>', ''],
  ])('%s', (item, link) => {
    expect(itemOf(item).link).toBe(link)
  })

  test('inside content are resolved, and the rest is left as written', () => {
    const rest = `<A HREF='http://a.example'>&copy; src="x"</A><a href="#n1">1</a>`
    expect(
      itemOf(
        `<description><![CDATA[x <img alt='"' src=a.png srcset="a.png 1x, /b.png 2x">${rest}]]></description>`,
      ).content,
    ).toBe(
      `x <img alt="&quot;" src="https://example.com/blog/a.png" srcset="https://example.com/blog/a.png 1x, https://example.com/b.png 2x">${rest}`,
    )
  })
})

test.each([
  ['Tue, 10 Jun 2025 07:30:00 +0300', '2025-06-10T04:30Z'],
  ['10 June 25 4:30 gmt', '2025-06-10T04:30Z'],
  ['Вт, 10 Jun 2025 07:30:00 EEST', '2025-06-10T04:30Z'],
  ['Tuesday, June 10, 2025 4:30 PM GMT-4', '2025-06-10T20:30Z'],
  ['2025-06-10T10:00:00.250+05:30', '2025-06-10T04:30:00.250Z'],
  ['2025-06-10 04:30:00', '2025-06-10T04:30Z'],
  ['30 Feb 2025 00:00 GMT', null],
  ['10 Jun 2025 04:30 XYZ', null],
  ['01/02/2025', null],
  ['Episode 12', null],
])('the date %s', (written, instant) => {
  expect(parseDate(written)).toEqual(instant && new Date(instant))
})

describe('encodings', () => {
  const declare = (name: string) => `<?xml version="1.0" encoding="${name}"?>`
  const legacy = (hex: string, head = '') =>
    Buffer.from(rss(`<title>${Buffer.from(hex, 'hex').toString('latin1')}</title>`, head), 'latin1')
  const text = (head = '') => rss('<title>Їжа 😀</title>', head)
  const utf32 = (source: string) =>
    Buffer.from(Uint32Array.from(source, (character) => character.codePointAt(0)!).buffer)
  const titleOf = (bytes: Buffer, options = {}) => parseFeed(bytes, options).items[0].title

  test.each([
    ['UTF-8 with a mark', Buffer.from(text('\ufeff'))],
    ['UTF-8 that claims Latin-1', Buffer.from(text(declare('ISO-8859-1')))],
    ['UTF-8 that claims UTF-16', Buffer.from(text(declare('UTF-16')))],
    ['UTF-8 with a broken byte', Buffer.concat([Buffer.from(text()), Buffer.of(0xff)])],
    ['UTF-16LE that claims UTF-8', Buffer.from(text(`\ufeff${declare('UTF-8')}`), 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(text(), 'utf16le').swap16()],
    ['UTF-32LE', utf32(text('\ufeff'))],
    ['UTF-32BE with no mark', utf32(text()).swap32()],
  ])('%s', (_, bytes) => {
    expect(titleOf(bytes)).toBe('Їжа 😀')
  })

  test.each([
    ['windows-1251', 'afe6e0', 'Їжа'],
    ['KOI8-U', 'b7d6c1', 'Їжа'],
    ['Shift_JIS', '82a89283', 'お茶'],
    ['ISO-2022-JP', '1b2442242a1b2842', 'お'],
    ['GB2312', 'b2e8', '茶'],
    ['ISO-8859-1', '93e99480', '“é”€'],
  ])('%s, declared by the feed or its server', (name, hex, title) => {
    expect(titleOf(legacy(hex, declare(name)), { contentType: 'text/xml; charset=utf-8' })).toBe(title)
    expect(titleOf(legacy(hex), { contentType: `text/xml; charset="${name}"` })).toBe(title)
  })

  test('undeclared Western text is read, and other scripts are not guessed', () => {
    expect(titleOf(legacy('636166e9', declare('UTF-8')))).toBe('café')
    expect(() => parseFeed(legacy('cff0e8e2b3f2'))).toThrow('Pass its encoding')
    expect(titleOf(legacy('cff0e8e2b3f2'), { encoding: 'cp1251' })).toBe('Привіт')
    expect(() => parseFeed(legacy('e9', declare('martian')))).toThrow('"martian", is unknown')
  })
})

describe('bad input', () => {
  test.each([
    ['it is empty', ' '],
    ['it is JSON', '{"items":[]}'],
    ['it is a web page', '<!doctype html><html><body><rss></rss></body></html>'],
    ['breaks off', rss('<title>x</title>').slice(0, -10)],
    [
      'relative links come to',
      rss(`<description xml:base="${'a'.repeat(1e6)}/">${'&lt;img src=x>'.repeat(30)}</description>`),
    ],
    ['1000 deep', rss('<a>'.repeat(5000))],
    ['larger than the limit', ' '.repeat(10 * 1024 * 1024 + 1)],
  ])('is refused: %s', (message, xml) => {
    expect(() => parseFeed(Buffer.from(xml), { url })).toThrow(message)
  })

  test("a DTD's entities are neither expanded nor fetched", () => {
    const head = '<!DOCTYPE rss [<!ENTITY a1 "boom"><!ENTITY b1 "&a1;&a1;"><!ENTITY c1 SYSTEM "secret.txt">]>'
    expect(parseFeed(rss('<title>&b1; &c1;</title>', head)).items[0].title).toBe('&b1; &c1;')
  })

  test('gives a feed or a FeedError, whatever is spliced in', () => {
    const sample = rss(
      '<title>a</title><link>/a</link><description><![CDATA[<a href="x">b</a>]]></description>',
    )
    const noise = fc.constantFrom(
      '<',
      '>',
      '&',
      '"',
      '</',
      '<a ',
      '<![CDATA[',
      ']]>',
      '<!--',
      ' xml:base="::"',
      '&#0;',
      ' xmlns:__proto__="x"',
      '<constructor:a>',
    )
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(sample.length), noise), { maxLength: 4 }),
      (edits) => {
        const xml = edits.reduce((text, [at, piece]) => text.slice(0, at) + piece + text.slice(at), sample)
        try {
          return Array.isArray(parseFeed(Buffer.from(xml), { url }).items)
        } catch (error) {
          return error instanceof FeedError
        }
      },
    )
    fc.assert(property, { seed: 6, numRuns: 300 })
  })
})
