// pnpm drills [--short]. Breaks a running site in the ways that production does. Needs Linux and a build.
import { setTimeout as sleep } from 'node:timers/promises'
import { findProgram } from '../support/servers/kinds.js'
import { DRILLS } from './drills.js'
import { soak } from './memory.js'
import { until } from '../support/servers/admin.js'
import { Site } from './site.js'
import { Visitors } from './visitors.js'

const { rounds, outage, requests } = process.argv.includes('--short')
  ? { rounds: 1, outage: 4, requests: 30_000 }
  : { rounds: 3, outage: 10, requests: 1_000_000 }
const MAX_HEAP_GROWTH_MB = 4
const minute = () => Math.floor(Date.now() / 60_000)

const missing = ['nginx', 'redis-server', 'mariadbd'].filter((program) => !findProgram(program))
if (missing.length > 0)
  throw new Error(`The drills need ${missing.join(', ')}. Install them and run this again.`)

const site = new Site()
const visitors = new Visitors()
const failures = []

function report(holds, line) {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${line}`)
  if (!holds) failures.push(line)
}

async function perform({ name, run, mayFail, maxMs = Infinity }) {
  const first = visitors.requests.length
  await sleep(500)
  await run(site, outage)
  const mended = Date.now()
  await until(`requests to succeed again after "${name}"`, () => {
    const recent = visitors.requests.slice(-100)
    return recent.every(({ ok, began }) => ok && began > mended)
  })

  const seen = visitors.requests.slice(first)
  const failed = seen.filter(({ ok }) => !ok)
  const statuses = [...new Set(failed.map(({ status }) => status))]
  const slowest = Math.max(...seen.map(({ ms }) => ms))
  const recovery = Math.max(0, ...failed.map(({ began }) => began - mended))
  const detail =
    failed.length > 0 ? ` with ${statuses.join(', ')}, the last ${recovery} ms after the repair` : ''
  report(
    statuses.every((status) => mayFail.includes(status)) && slowest <= maxMs,
    `${name}: ${seen.length} requests, slowest ${slowest} ms, ${failed.length} failed${detail}`,
  )
}

async function checkNothingLost() {
  const lostFrom = async (table, column) => {
    const found = new Set(await site.db(table).pluck(column))
    return visitors.acknowledged.filter((id) => !found.has(id)).length
  }
  await until('the queue to drain', async () => (await lostFrom('drill_runs', 'note')) === 0, 120).catch(
    () => {},
  )
  const [writes, jobs] = [await lostFrom('drill_notes', 'id'), await lostFrom('drill_runs', 'note')]
  const runs = await site.db('drill_runs').pluck('note')
  const total = visitors.acknowledged.length
  report(total > 0 && writes === 0, `${total} acknowledged writes, ${writes} lost`)
  report(
    total > 0 && jobs === 0,
    `${total} acknowledged jobs, ${jobs} lost, ${runs.length - new Set(runs).size} run again`,
  )
}

async function checkSlots(from) {
  const to = Math.max(from, minute())
  const slots = () => site.db('drill_slots').whereBetween('minute', [from, to]).pluck('minute')
  await until('the last scheduled slot', async () => (await slots()).includes(to), 90).catch(() => {})
  const ran = await slots()
  report(
    ran.length === to - from + 1 && new Set(ran).size === ran.length,
    `${to - from + 1} scheduled slots, ${ran.length} runs in ${new Set(ran).size} of them`,
  )
}

async function checkMemory() {
  const samples = await soak(site.instances[1].url, visitors.cookie, requests)
  const series = (key) => samples.map((sample) => sample[key].toFixed(1)).join(', ')
  const growth = samples.at(-1).heap - samples[0].heap
  report(
    growth < MAX_HEAP_GROWTH_MB,
    `${requests} requests; at each fifth, heap ${series('heap')} MB and RSS ${series('rss')} MB`,
  )
}

try {
  await site.start()
  await visitors.signIn(site.url, 6)
  const firstSlot = minute() + 1
  visitors.start()
  for (let round = 0; round < rounds; round++) for (const drill of DRILLS) await perform(drill)
  await visitors.stop()
  await checkNothingLost()
  await checkMemory()
  await checkSlots(firstSlot)
  const all = [...site.instances, ...site.workers, ...site.schedulers]
  report(
    all.every(({ running }) => running),
    `${all.filter(({ running }) => running).length} of ${all.length} processes still running`,
  )
} catch (error) {
  report(false, error.stack)
} finally {
  await visitors.stop()
  if (failures.length > 0) console.log(site.output)
  await site.remove()
}
process.exitCode = failures.length > 0 ? 1 : 0
