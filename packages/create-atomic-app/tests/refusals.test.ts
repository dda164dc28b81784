import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { makeFolder } from '../../../tests/support/folder.ts'

const BINARY = fileURLToPath(new URL('../bin/create-atomic-app.js', import.meta.url))

// What it writes is tested in tests/installs.
test.each([
  [[], 'Name one folder.'],
  [['a', 'b'], 'Name one folder.'],
  [['a', '--fast'], "Unknown option '--fast'"],
  [['.'], 'is not empty, and nothing was changed.'],
  [['package.json'], 'Cannot write to the folder'],
])('refuses %j and changes nothing', (words, message) => {
  const cwd = makeFolder()
  const { status, stderr } = spawnSync(process.execPath, [BINARY, ...words], { cwd, encoding: 'utf8' })
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(message) })
  expect(readdirSync(cwd)).toEqual(['package.json'])
})
