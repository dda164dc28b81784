import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const [tsc, project] = ['../../../node_modules/typescript/bin/tsc', 'fixtures'].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
)

test('routes, events and actions are typed from what was declared', async () => {
  const outcome = await new Promise((resolve) => {
    execFile(process.execPath, [tsc, '-p', project], (error, stdout) => resolve([error?.code, stdout]))
  })
  expect(outcome).toEqual([undefined, ''])
})
