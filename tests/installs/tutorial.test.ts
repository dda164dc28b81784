import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { TestClient } from '@atomicjs/testing'
import { makeFolder } from '../support/folder.ts'
import { REPOSITORY, sh, whileServing } from './npm.ts'

const MINUTES = 60_000
const clone = join(makeFolder(), 'blog')

// From the last commit.
beforeAll(() => sh(REPOSITORY, `git clone --quiet . "${clone}"`))

function write(file: string, text: string) {
  mkdirSync(dirname(join(clone, file)), { recursive: true })
  writeFileSync(join(clone, file), text)
}

function patch(diff: string) {
  const [, file, hunks] = /^--- (.+)\n([^]*)\n$/.exec(diff)
  let text = readFileSync(join(clone, file), 'utf8')
  for (const hunk of hunks.split('\n@@\n')) {
    const without = (mark) =>
      hunk
        .split('\n')
        .flatMap((line) => (line[0] === mark ? [] : line.slice(1)))
        .join('\n')
    expect(text).toContain(without('+'))
    text = text.replace(without('+'), () => without('-'))
  }
  write(file, text)
}

test(
  'a clean clone serves with npm start, and no tracked file changes',
  async () => {
    await whileServing(clone, {}, async (url) => {
      expect((await new TestClient(url).get('/register')).status).toBe(200)
    })
    expect(await sh(clone, 'git status --porcelain')).toBe('')
  },
  5 * MINUTES,
)

test(
  'atomic add installs and lists a package and a bundled plugin in the clone',
  async () => {
    await sh(
      clone,
      "sed -i '/RealtimePlugin/d' config/providers.ts && sed -i '/realtime/d' apps/skeleton/package.json",
    )
    const output = await sh(clone, 'npx atomic add realtime telegram')
    expect(output).toContain('Added @atomicjs/realtime to the dependencies of apps/skeleton/package.json')
    expect(await sh(clone, 'npx atomic plugin/list')).toMatch(/RealtimePlugin +enabled[^]*Telegram +enabled/)
    expect(await sh(clone, 'git status --porcelain')).toBe(' M config/providers.ts\n')
    await sh(clone, 'git checkout config/providers.ts')
  },
  2 * MINUTES,
)

test(
  "the tutorial's steps, followed as written, give a working blog",
  async () => {
    const page = readFileSync(join(REPOSITORY, 'docs/tutorial.md'), 'utf8')
    let output = ''
    for (const [, kind, code] of page.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
      if (kind === 'sh') output += await sh(clone, `set -e\n${code}`)
      else if (kind === 'diff') patch(code)
      else write(/^(?:\/\/|<% \/\*) (\S+)/.exec(code)[1], code)
    }
    expect(output).toContain('PASS apps/skeleton/tests/blog.test.ts')

    await whileServing(clone, { APP_ENV: 'production' }, async (url) => {
      const author = new TestClient(url)
      await author.submit('/register', {
        name: 'Author',
        email: 'author@example.com',
        password: 'a long password',
      })
      await author.submit('/posts/new', { title: 'Hello <b>', body: 'Text', published: 'on' }, '/posts')
      expect((await new TestClient(url).get('/blog')).text).toContain('<h2>Hello &lt;b&gt;</h2>')
    })
  },
  5 * MINUTES,
)
