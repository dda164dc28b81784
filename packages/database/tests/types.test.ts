import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

test('models are typed from their declarations, and mistakes do not compile', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
  const compiler = path('../../../node_modules/typescript/bin/tsc')
  const { status, stdout } = spawnSync(process.execPath, [compiler, '-p', path('fixtures')], {
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
