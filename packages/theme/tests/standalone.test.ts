import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { TestClient } from '@atomicjs/testing'
import { Themes } from '@atomicjs/theme'
import express from 'express'
import { makeFolder } from '../../../tests/support/folder.ts'

test('works in a plain Express app', async () => {
  const root = makeFolder({
    'default/theme.json': '{}',
    'default/functions.atom.js': `export default (theme) => theme.assets.enqueueStyle('a', 'a.css')`,
    'default/assets/a.css': 'a{}',
    'default/home.atom.eta': '<%~ head.title(name).render() %>',
  })
  const themes = await new Themes({ root, siteName: 'Plain' }).load()
  const app = express()
    .use(themes.middleware)
    .get('/', (_req, res) => res.render('home', { name: 'Home' }))
  const server = app.listen(0, '127.0.0.1')
  try {
    await once(server, 'listening')
    const client = new TestClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    const { text } = await client.get('/')
    expect(text).toContain('<title>Home · Plain</title>')
    const css = await client.get(/href="(.+?)"/.exec(text)![1]!)
    expect([css.text, css.headers['cache-control']]).toEqual(['a{}', expect.stringContaining('immutable')])
    for (const path of ['theme.json', 'assets/../theme.json', 'assets/%2e%2e%2ftheme.json']) {
      expect((await client.get(`/themes/default/${path}`)).status).toBe(404)
    }
  } finally {
    server.close()
  }
})
