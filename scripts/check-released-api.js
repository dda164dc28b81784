// Fails when an export or member of a release is gone from the built packages. `--record <version>` freezes
// today's API as that release's. A record is never rewritten.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { Surface } from './api/surface.js'

const RECORDS = 'tests/releases/api'
const { record } = parseArgs({ options: { record: { type: 'string' } } }).values
const surface = await Surface.open()
const problems = []

if (record) {
  const file = join(RECORDS, `${record}.txt`)
  if (existsSync(file)) problems.push(`${file} exists, and the record of a release is never rewritten.`)
  else writeFileSync(file, `${surface.paths().join('\n')}\n`)
} else {
  const names = readdirSync(RECORDS).filter((name) => name.endsWith('.txt'))
  if (names.length === 0) problems.push(`${RECORDS} is empty. Restore it from git.`)
  for (const name of names) {
    const paths = readFileSync(join(RECORDS, name), 'utf8').trim().split('\n')
    const missing = surface.missing(paths)
    const causes = missing.filter((path) => !missing.some((outer) => path.startsWith(`${outer} `)))
    const release = name.replace(/\.txt$/, '')
    if (causes.length === 0) console.log(`All ${paths.length} names of release ${release} are still there.`)
    else
      problems.push(`Programs written for ${release} may use these. Put them back:\n  ${causes.join('\n  ')}`)
  }
}

surface.close()
if (problems.length > 0) console.error(problems.join('\n'))
process.exitCode = problems.length > 0 ? 1 : 0
