// pnpm bench [suite] [filters]. Needs Linux, two cores, wrk, redis-server and PostgreSQL.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { findProgram } from '../tests/support/servers/kinds.js'

const SUITES = {
  http: async (only) => (await import('./http.js')).benchHttp(only),
  queue: async (only) => (await import('./queue.js')).benchQueue(only),
  broadcast: async () => (await import('./broadcast.js')).benchBroadcast(),
  startup: async () => (await import('./startup.js')).benchStartup(),
}

const [suite, ...only] = process.argv.slice(2)
const missing = ['wrk', 'taskset', 'redis-server', 'postgres'].filter((program) => !findProgram(program))
if (missing.length > 0) fail(`The benchmark needs ${missing.join(', ')}. Install them and run it again.`)
if (suite && !SUITES[suite])
  fail(`There is no suite "${suite}". Choose from ${Object.keys(SUITES).join(', ')}.`)

if (!existsSync('bench/peers/node_modules')) {
  execFileSync('npm', ['install', '--ignore-scripts', '--no-package-lock'], {
    cwd: 'bench/peers',
    stdio: 'inherit',
  })
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)

for (const name of suite ? [suite] : Object.keys(SUITES)) {
  // The servers under test get core 0. The load, Redis and PostgreSQL inherit core 1 from this process.
  const cores = ['http', 'broadcast'].includes(name) ? '1' : `0-${cpus().length - 1}`
  execFileSync('taskset', ['-acp', cores, String(process.pid)])
  printTable(await SUITES[name](only))
}

function printTable(rows) {
  const columns = Object.keys(rows[0])
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ]
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`)
}

function fail(message) {
  console.error(message)
  process.exit(1)
}
