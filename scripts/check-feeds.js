// Compares RssReader's parseFeed with other readers, on a folder of real feeds: node scripts/check-feeds.js FOLDER
// Each feed is checked against feedsmith, against its own bytes in other encodings, and against <name>.json
// (in the shape of rss-parser's output) where there is one.
import assert from 'node:assert/strict'
import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { register } from 'tsx/esm/api'

const [folder] = process.argv.slice(2)
const names =
  folder && existsSync(folder) ? readdirSync(folder).filter((name) => /\.(xml|rss|rdf|atom)$/.test(name)) : []
if (names.length === 0) {
  console.error(
    'Name a folder that holds .xml, .rss, .rdf or .atom files: node scripts/check-feeds.js FOLDER',
  )
  process.exit(1)
}

register()
const { parseFeed } = await import('../plugins/RssReader/parse-feed.ts')
const feedsmith = createRequire(new URL('../plugins/RssReader/', import.meta.url))('feedsmith')

const squeeze = (text) => (text ?? '').replace(/\s+/g, ' ').trim()

/** Apart from the plugin's own decoding, so that a mistake there shows. */
function textOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2)
  if (isUtf8(bytes)) return bytes.toString()
  const label = /encoding=["']([^"']+)/.exec(bytes.toString('latin1', 0, 200))?.[1] ?? 'latin1'
  return new TextDecoder(label).decode(bytes, { stream: true })
}

/** A date that `Date` cannot read is not compared. */
function expectItems(feed, expected) {
  assert.equal(feed.items.length, expected.length, 'The number of items differs.')
  for (const [index, { title, link, date, content }] of expected.entries()) {
    const ours = feed.items[index]
    assert.equal(squeeze(ours.title), squeeze(title))
    assert.equal(ours.link, squeeze(link))
    if (!Number.isNaN(Date.parse(date))) assert.equal(ours.date?.getTime(), Date.parse(date))
    // Plain text is HTML-escaped by parseFeed, and left as it is by the others.
    if (squeeze(content) !== ours.summary) assert.equal(squeeze(ours.content), squeeze(content))
  }
}

function compareWithFeedsmith(feed, text) {
  let theirs
  try {
    theirs = feedsmith.parseFeed(text).feed
  } catch (error) {
    if (/<(item|entry|title)\b/.test(text)) throw error
    theirs = {}
  }
  const value = (field) => field?.value ?? field
  assert.equal(feed.title, squeeze(value(theirs.title)))
  const items = (theirs.items ?? theirs.entries ?? []).map((item) => ({
    title: value(item.title),
    link:
      item.link ?? item.links?.find(({ rel = 'alternate' }) => rel === 'alternate')?.href ?? item.guid?.value,
    date: item.pubDate ?? item.published ?? item.updated ?? item.dc?.dates?.[0],
    content: value(
      item.content?.encoded ??
        item.content ??
        item.description ??
        item.summary ??
        item.media?.groups?.[0]?.description,
    ),
  }))
  expectItems(feed, items)
}

function check(name) {
  const bytes = readFileSync(join(folder, name))
  const [feed, text] = [parseFeed(bytes), textOf(bytes)]
  compareWithFeedsmith(feed, text)
  for (const again of [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ])
    assert.deepEqual(parseFeed(again), feed)

  const recorded = join(folder, name.replace(/\.\w+$/, '.json'))
  if (!existsSync(recorded)) return `${feed.items.length} items`
  const { title, items } = JSON.parse(textOf(readFileSync(recorded))).feed
  assert.equal(feed.title, title)
  expectItems(
    feed,
    items.map((item) => ({ ...item, date: item.isoDate })),
  )
  return `${feed.items.length} items, also as recorded`
}

let passed = 0
for (const name of names) {
  try {
    console.log(`ok    ${name}: ${check(name)}`)
    passed++
  } catch (error) {
    console.log(`FAIL  ${name}: ${error.message}`)
  }
}
console.log(`${passed} of ${names.length} feeds agree.`)
process.exitCode = passed === names.length ? 0 : 1
