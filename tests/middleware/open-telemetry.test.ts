import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { KEYS } from '../support/app.ts'
import { makeFolder } from '../support/folder.ts'

// In a process of its own, because OpenTelemetry patches modules as Node loads them.
test.each(['express', 'skeleton'])('OpenTelemetry names spans after their routes in %s', async (site) => {
  const program = fileURLToPath(new URL('fixtures/traced.cjs', import.meta.url))
  const env = { ...process.env, ...KEYS, APP_ENV: 'test', PORT: '0', STORAGE_PATH: makeFolder() }
  const { stdout } = await promisify(execFile)(process.execPath, [program, site], { env })
  expect(JSON.parse(stdout)).toEqual([
    ['GET /posts/:id', '/posts/:id'],
    ['POST /api/posts/:id', '/api/posts/:id'],
    ['GET /legacy/users/:name', '/legacy/users/:name'],
  ])
})
