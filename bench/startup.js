import { setTimeout as sleep } from 'node:timers/promises'
import { interleave, median, ratio, run, startServer } from './measure.js'
import { withServices } from './services.js'

const ATOMIC = 'packages/cli/bin/atomic.js'
// V8 gives back what starting took after some 20 s of quiet.
const SETTLED_AFTER = 30_000
const SETTLED_SERVERS = 5

export async function benchStartup() {
  const starts = await withServices(async ({ REDIS_URL, DATABASE_URL, ...local }) => {
    const servers = { ...local, REDIS_URL, DATABASE_URL, SESSION_DRIVER: 'redis', BENCH_ROUTES: 0 }
    return [
      // In production, express-session warns about its memory store at every start.
      ...(await serverStarts('defaults', local, 'Express stack', 'express-bare.js', { NODE_ENV: '' })),
      ...(await serverStarts('Redis and PostgreSQL', servers, 'with redis, knex and Eta', 'express.js')),
    ]
  })
  return [...starts, ...(await commandTimes())]
}

async function serverStarts(setUp, env, baseline, file, own = {}) {
  await run(process.execPath, [ATOMIC, 'migrations/migrate'], { env: { ...process.env, ...env } })
  const subjects = [
    [[`bench/peers/${file}`], { ...env, ...own }, '/json'],
    [[ATOMIC, 'serve'], env, '/api/health'],
  ]
  const samples = await interleave(subjects, async (subject) => {
    const server = await startServer(...subject)
    await sleep(1500)
    const sample = { ms: server.startMs, MB: server.megabytes() }
    await server.stop()
    return sample
  })
  const [theirs, ours] = [...samples.values()]
  const of = (taken, unit) => taken.map((sample) => sample[unit])
  const [theirsSettled, oursSettled] = await settledMemory(subjects)
  return [
    row(`Start to first response, ${setUp}`, 'ms', of(ours, 'ms'), baseline, of(theirs, 'ms')),
    row(`Memory 1.5 s later, ${setUp}`, 'MB', of(ours, 'MB'), baseline, of(theirs, 'MB')),
    row(`Memory after 30 s idle, ${setUp}`, 'MB', oursSettled, baseline, theirsSettled),
  ]
}

/** All wait at once, as waiting is most of the work. */
async function settledMemory(subjects) {
  const running = []
  const start = async (subject) => {
    const server = await startServer(...subject)
    running.push(server)
    return server
  }
  try {
    const servers = await interleave(subjects, start, SETTLED_SERVERS)
    await sleep(SETTLED_AFTER)
    return [...servers.values()].map((copies) => copies.map((server) => server.megabytes()))
  } finally {
    await Promise.all(running.map((server) => server.stop()))
  }
}

async function commandTimes() {
  const subjects = [
    ['-e', '0'],
    [ATOMIC, 'version'],
    [ATOMIC, 'help'],
  ]
  const time = async (args) => {
    const began = performance.now()
    // Variables such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratio.
    await run(process.execPath, args, { env: { PATH: process.env.PATH } })
    return performance.now() - began
  }
  // The first `help` after a change boots the application to list its commands.
  await time(subjects[2])
  const [bare, version, help] = [...(await interleave(subjects, time)).values()]
  return [
    row('atomic version', 'ms', version, 'node -e 0', bare),
    row('atomic help', 'ms', help, 'node -e 0', bare),
  ]
}

function row(title, unit, ours, name, theirs) {
  const figure = (values) => `${Math.round(median(values))} ${unit}`
  return {
    Measure: title,
    Atomic: figure(ours),
    Baseline: `${name}, ${figure(theirs)}`,
    Ratio: ratio(ours, theirs),
  }
}
