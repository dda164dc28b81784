import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { sourceFiles } from '../../packages/cli/src/project/files.ts'

const root = fileURLToPath(new URL('../..', import.meta.url))

// One source without a built twin makes the build count as stale, and production then compiles TypeScript as it starts.
test('the build of the starter covers every script that counts as its source', () => {
  const scripts = sourceFiles(root).filter((file) => !file.endsWith('.json'))
  expect(scripts).toContain('routes/web.ts')
  expect(scripts.filter((file) => !existsSync(join(root, 'dist', file.replace(/ts$/, 'js'))))).toEqual([])
})
