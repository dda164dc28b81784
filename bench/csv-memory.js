// Streams a million rows to a CSV file and back, each way in a process of its own, and prints that
// process's peak resident memory. Usage, after a build: node bench/csv-memory.js [rows]
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { streamCsv, writeCsv } from '../packages/files/dist/index.js'

const LIMIT_MB = 150
const [size = '1000000', task, file] = process.argv.slice(2)
const count = Number(size)

function* rows() {
  yield ['id', 'name', 'email', 'city', 'joined', 'balance', 'active', 'note']
  for (let id = 1; id <= count; id++) {
    const joined = new Date(1_600_000_000_000 + id * 60_000)
    yield [
      id,
      `Клієнт ${id}`,
      `user${id}@example.com`,
      'Málaga',
      joined,
      (id % 9973) / 4 - 500,
      id % 2 === 0,
      'said "hi",\nthen left',
    ]
  }
}

const tasks = {
  write: () => writeCsv(file, rows()),
  async read() {
    let seen = 0
    for await (const row of streamCsv(file)) if (Number(row[0]) === seen + 1 && row.length === 8) seen++
    if (seen !== count) throw new Error(`Read ${seen} of ${count} rows.`)
  },
}

if (task) {
  const start = performance.now()
  await tasks[task]()
  const peak = (process.resourceUsage().maxRSS * 1024) / 1e6
  console.log(`${task}: peak ${peak.toFixed(0)} MB, ${((performance.now() - start) / 1000).toFixed(1)} s`)
  if (peak >= LIMIT_MB) process.exitCode = 1
} else {
  const folder = mkdtempSync(join(tmpdir(), 'atomic-csv-'))
  try {
    const csv = join(folder, 'rows.csv')
    for (const name of Object.keys(tasks)) {
      const args = [...process.execArgv, fileURLToPath(import.meta.url), size, name, csv]
      if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
    }
    console.log(
      `${count} rows, ${(statSync(csv).size / 1e6).toFixed(0)} MB; Node ${process.version}, ${cpus()[0]?.model}`,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}
