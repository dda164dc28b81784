// What bench/queue.js compares. Each runs an empty job, ten at a time, and keeps the finished ones.
import { createRequire } from 'node:module'
import { App } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { defineJob, QueuePlugin } from '@atomicjs/queue'

const { Queue, Worker } = createRequire(new URL('../packages/queue/package.json', import.meta.url))('bullmq')

const DATA = { to: 'user@example.com', subject: 'Welcome' }
const CONCURRENCY = 10
const BATCH = 1000
const PATIENCE = 300_000

/** A handler, and a promise that resolves once it has been called that often. */
function countdown(jobs) {
  let handle
  const finished = new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${jobs} jobs did not run in time.`)), PATIENCE)
    handle = async () => {
      if (--jobs > 0) return
      clearTimeout(timer)
      resolve()
    }
  })
  return { handle, finished }
}

async function inBatches(jobs, add) {
  for (let left = jobs; left > 0; left -= BATCH) await add(Math.min(left, BATCH))
}

export function bullmqSubject(url) {
  const queue = new Queue('bench', { connection: { url } })
  return {
    name: 'BullMQ on Redis',
    push: () => queue.add('email', DATA),
    fill: (jobs) => inBatches(jobs, (size) => queue.addBulk(Array(size).fill({ name: 'email', data: DATA }))),
    async drain(jobs) {
      const { handle, finished } = countdown(jobs)
      const worker = new Worker('bench', handle, { connection: { url }, concurrency: CONCURRENCY })
      await finished.finally(() => worker.close())
    },
    count: (state) => queue.getJobCountByTypes(state === 'pending' ? 'wait' : state),
    empty: () => queue.obliterate({ force: true }),
    close: () => queue.close(),
  }
}

export async function atomicSubject(name, root, env) {
  const app = await new App({ root, env, envFile: false, plugins: [DatabasePlugin, QueuePlugin] }).boot()
  await app.migrator.migrate()
  const { queue } = app
  let current
  queue.register(defineJob('email', () => current.handle()))

  return {
    name,
    push: () => queue.push('email', DATA),
    fill: (jobs) => inBatches(jobs, (size) => queue.pushMany('email', Array(size).fill(DATA))),
    async drain(jobs) {
      current = countdown(jobs)
      const worker = await queue.work({ concurrency: CONCURRENCY })
      await current.finished.finally(() => worker.stop())
    },
    count: async (state) => (await queue.stats())[0][state],
    empty: () => (env.REDIS_URL ? app.connections.redis.flushdb() : app.db('queue_jobs').truncate()),
    close: () => app.shutdown(),
    looks: {
      'count by state': () => queue.stats(),
      'list the newest': () => queue.list(),
      'list an older state': () => queue.list({ state: 'completed' }),
      'list a rare state': () => queue.list({ state: 'failed' }),
      'list a rare name': () => queue.list({ name: 'other' }),
    },
  }
}
