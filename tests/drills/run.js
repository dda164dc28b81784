// pnpm drills [--short] [--only WORD]. Breaks a running site in the ways that production does. Needs Linux and a build.
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { findProgram } from '../support/servers/kinds.js'
import { SINGLE_SERVERS } from './drills.js'
import { FAILOVERS } from './failovers.js'
import { soak } from './memory.js'
import { until } from '../support/servers/admin.js'
import { Site } from './site.js'
import { Visitors } from './visitors.js'

const { short, only } = parseArgs({
  options: { short: { type: 'boolean' }, only: { type: 'string', default: '' } },
}).values
const { rounds, outage, requests } = short
  ? { rounds: 1, outage: 4, requests: 30_000 }
  : { rounds: 3, outage: 10, requests: 1_000_000 }
const MAX_HEAP_GROWTH_MB = 4
const MAX_RECOVERY_MS = 5000
const minute = () => Math.floor(Date.now() / 60_000)

const missing = ['nginx', 'redis-server', 'redis-sentinel', 'mariadbd', 'postgres', 'pgbouncer'].filter(
  (program) => !findProgram(program),
)
if (missing.length > 0)
  throw new Error(`The drills need ${missing.join(', ')}. Install them and run this again.`)

const failures = []

function report(holds, line) {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${line}`)
  if (!holds) failures.push(line)
}

async function perform({ site, visitors, excused }, { name, run, mayFail, maxMs = Infinity, mayLose = [] }) {
  const firstWrite = visitors.acknowledged.length
  const first = visitors.requests.length
  await sleep(500)
  await run(site, outage)
  const mended = Date.now()
  await until(`requests to succeed again after "${name}"`, () => {
    const recent = visitors.requests.slice(-100)
    return recent.every(({ ok, began }) => ok && began > mended)
  })
  await site.readiness(200)
  for (const kind of mayLose) for (const id of visitors.acknowledged.slice(firstWrite)) excused[kind].add(id)

  const seen = visitors.requests.slice(first)
  const failed = seen.filter(({ ok }) => !ok)
  const statuses = [...new Set(failed.map(({ status }) => status))]
  const slowest = Math.max(...seen.map(({ ms }) => ms))
  const recovery = Math.max(0, ...failed.map(({ began, ms }) => began + ms - mended))
  const detail =
    failed.length > 0 ? ` with ${statuses.join(', ')}, the last ${recovery} ms after the repair` : ''
  report(
    statuses.every((status) => mayFail.includes(status)) && slowest <= maxMs && recovery <= MAX_RECOVERY_MS,
    `${name}: ${seen.length} requests, slowest ${slowest} ms, ${failed.length} failed${detail}`,
  )
}

/** Only what was acknowledged during a drill that `mayLose` it is excused. */
async function checkNothingLost({ site, visitors, excused }) {
  await until(
    'the queue to drain',
    async () => {
      const queues = await (await fetch(`${site.url}/api/drill/queue`)).json()
      return queues.every(({ pending, running }) => pending + running === 0)
    },
    120,
  ).catch(() => {})
  const total = visitors.acknowledged.length
  for (const [kind, table, column] of [
    ['writes', 'drill_notes', 'id'],
    ['jobs', 'drill_runs', 'note'],
  ]) {
    const rows = await site.db(table).pluck(column)
    const found = new Set(rows)
    const lost = visitors.acknowledged.filter((id) => !found.has(id))
    const unexcused = lost.filter((id) => !excused[kind].has(id)).length
    const inFailovers = excused[kind].size > 0 ? `, ${lost.length - unexcused} of them in a failover` : ''
    const again = kind === 'jobs' ? `, ${rows.length - found.size} run again` : ''
    report(
      total > 0 && unexcused === 0,
      `${total} acknowledged ${kind}, ${lost.length} lost${inFailovers}${again}`,
    )
  }
}

async function checkSlots({ site }, from) {
  const to = Math.max(from, minute())
  const slots = () => site.db('drill_slots').whereBetween('minute', [from, to]).pluck('minute')
  await until('the last scheduled slot', async () => (await slots()).includes(to), 90).catch(() => {})
  const ran = await slots()
  report(
    ran.length === to - from + 1 && new Set(ran).size === ran.length,
    `${to - from + 1} scheduled slots, ${ran.length} runs in ${new Set(ran).size} of them`,
  )
}

async function checkMemory({ site, visitors }) {
  const samples = await soak(site.instances[1].url, visitors.cookie, requests)
  const series = (key) => samples.map((sample) => sample[key].toFixed(1)).join(', ')
  const growth = samples.at(-1).heap - samples[0].heap
  report(
    growth < MAX_HEAP_GROWTH_MB,
    `${requests} requests; at each fifth, heap ${series('heap')} MB and RSS ${series('rss')} MB`,
  )
}

async function drill(setUp, times) {
  console.log(`\n${setUp.name}`)
  const run = { site: new Site(), visitors: new Visitors(), excused: { writes: new Set(), jobs: new Set() } }
  const { site, visitors } = run
  const earlierFailures = failures.length
  try {
    await site.start(setUp)
    await visitors.signIn(site.url, 6)
    const firstSlot = minute() + 1
    visitors.start(setUp.soak ? undefined : site.url)
    for (let round = 0; round < times; round++) for (const each of setUp.drills) await perform(run, each)
    await visitors.stop()
    await checkNothingLost(run)
    if (setUp.soak) {
      await checkMemory(run)
      await checkSlots(run, firstSlot)
    }
    const all = [...site.instances, ...site.workers, ...site.schedulers]
    const running = all.filter((program) => program.running).length
    report(running === all.length, `${running} of ${all.length} processes still running`)
  } catch (error) {
    report(false, error.stack)
  } finally {
    await visitors.stop()
    if (failures.length > earlierFailures) console.log(site.output)
    await site.remove()
  }
}

const chosen = [SINGLE_SERVERS, ...FAILOVERS].filter(({ name }) => name.includes(only))
if (chosen.length === 0) report(false, `No site has "${only}" in its name.`)
for (const setUp of chosen) {
  // The failovers have one round, since a SQL replica can be promoted only once.
  await drill(setUp, setUp === SINGLE_SERVERS ? rounds : 1)
}
process.exitCode = failures.length > 0 ? 1 : 0
