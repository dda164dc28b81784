// The queue beside bare BullMQ. Alone: node bench/queue.js [push|drain|backlog|inspect], after a build.
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Server } from '../tests/support/servers/server.js'
import { interleave, median, ratio, ROUNDS } from './measure.js'
import { atomicSubject, bullmqSubject } from './queue-subjects.js'

const JOBS = 5000
// Enough for a round to last a second or more, so that starting the worker counts for little.
const DRAINED = 20_000
const BACKLOGS = [20_000, 200_000]
const INSPECTED = 100_000

const PARTS = {
  async push({ bullmq, redis }) {
    const rows = []
    for (const callers of [1, 50]) {
      const samples = await interleave([bullmq, redis], (subject) => push(subject, callers))
      rows.push(...compare(`push, ${callers} at a time`, samples, bullmq))
    }
    return rows
  },

  async drain({ bullmq, redis, sqlite, postgres }) {
    const samples = await interleave([bullmq, redis, sqlite, postgres], (subject) => drain(subject, DRAINED))
    return compare('drain', samples, bullmq)
  },

  // The whole backlog is drained, because what a database keeps of finished jobs can slow the later ones.
  async backlog({ redis, sqlite, postgres }) {
    const rows = []
    for (const subject of [redis, sqlite, postgres]) {
      const sizes = BACKLOGS.map((size) => ({
        size,
        name: `${subject.name}, ${size.toLocaleString('en')} jobs`,
      }))
      const samples = await interleave(sizes, ({ size }) => drain(subject, size), Math.min(ROUNDS, 5))
      rows.push(...compare('drain a backlog', samples, sizes[0]))
    }
    return rows
  },

  async inspect({ redis, sqlite, postgres }) {
    const rows = []
    for (const subject of [redis, sqlite, postgres]) {
      await emptied(subject, async () => {
        await subject.fill(INSPECTED / 2)
        await subject.drain(INSPECTED / 2)
        await subject.fill(INSPECTED / 2)
        const samples = await interleave(Object.entries(subject.looks), ([, look]) => timed(1, look))
        for (const [[name], taken] of samples) {
          const figure = `${(1000 / median(taken.map(({ rate }) => rate))).toFixed(1)} ms`
          rows.push({
            work: `${name}, of 100,000 jobs`,
            subject: subject.name,
            median: figure,
            ratio: '',
            'CPU µs a job': '',
          })
        }
      })
    }
    return rows
  },
}

/** Resolves to the rows of a table. `only` names some of the parts. */
export async function benchQueue(only = []) {
  const unknown = only.find((name) => !PARTS[name])
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`)
  const folder = mkdtempSync(join(tmpdir(), 'atomic-bench-'))
  const cleanups = [() => rm(folder, { recursive: true, force: true })]
  const kept = (thing, end) => (cleanups.push(() => thing[end]()), thing)
  try {
    const redis = kept(await Server.launch('redis'), 'remove').url
    const postgres = kept(await Server.launch('postgres'), 'remove').url
    const atomic = async (name, env) => kept(await atomicSubject(name, folder, env), 'close')
    const subjects = {
      bullmq: kept(bullmqSubject(redis), 'close'),
      redis: await atomic('Atomic on Redis', {
        QUEUE_DRIVER: 'redis',
        REDIS_URL: redis,
        DB_DATABASE: 'unused.sqlite',
      }),
      sqlite: await atomic('Atomic on SQLite', {}),
      postgres: await atomic('Atomic on PostgreSQL', { DATABASE_URL: postgres }),
    }
    for (const subject of Object.values(subjects)) await drain(subject, JOBS)

    const rows = []
    for (const name of only.length > 0 ? only : Object.keys(PARTS))
      rows.push(...(await PARTS[name](subjects)))
    return rows
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup()
  }
}

function push(subject, callers) {
  const caller = async () => {
    for (let count = 0; count < JOBS / callers; count++) await subject.push()
  }
  return emptied(subject, async () => {
    const sample = await timed(JOBS, () => Promise.all(Array.from({ length: callers }, caller)))
    await expectCount(subject, 'pending', JOBS)
    return sample
  })
}

function drain(subject, jobs) {
  return emptied(subject, async () => {
    await subject.fill(jobs)
    const sample = await timed(jobs, () => subject.drain(jobs))
    await expectCount(subject, 'completed', jobs)
    return sample
  })
}

async function expectCount(subject, state, expected) {
  const count = await subject.count(state)
  if (count !== expected) throw new Error(`${subject.name} has ${count} ${state} jobs, not ${expected}.`)
}

function emptied(subject, work) {
  return work().finally(() => subject.empty())
}

async function timed(jobs, work) {
  const [began, cpu] = [performance.now(), process.cpuUsage()]
  await work()
  const { user, system } = process.cpuUsage(cpu)
  return { rate: (jobs * 1000) / (performance.now() - began), cpu: (user + system) / jobs }
}

function compare(work, samples, baseline) {
  const of = (subject, key) => samples.get(subject).map((sample) => sample[key])
  return [...samples.keys()].map((subject) => ({
    work,
    subject: subject.name,
    median: `${Math.round(median(of(subject, 'rate'))).toLocaleString('en')} jobs/s`,
    ratio: subject === baseline ? '' : ratio(of(subject, 'rate'), of(baseline, 'rate')),
    'CPU µs a job': Math.round(median(of(subject, 'cpu'))),
  }))
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  console.table(await benchQueue(process.argv.slice(2)))
