import { DatabasePlugin } from '@atomicjs/database'
import { defineJob, QueuePlugin } from '@atomicjs/queue'
import { describeQueueDriver } from '@atomicjs/testing'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { sqlJobStore } from './sql-job-store.ts'
import { describeEachBackend, gate, reaches, steps, total, until } from './support.ts'

describeEachBackend('the built-in driver', ({ driver, fresh }) => {
  describeQueueDriver(driver === 'redis' ? 'redis' : 'database', {
    env: async () => ({ ...(await fresh()), DB_PREFIX: 'site_' }),
  })
})

describe("an application's own store", () => {
  describeQueueDriver(sqlJobStore)

  /** Applications on one store. `wrap` puts faults into one application's calls. */
  function site() {
    const env = {
      STORAGE_PATH: makeFolder(),
      QUEUE_DRIVER: 'own',
      QUEUE_POLL: '0.05',
      SHUTDOWN_TIMEOUT: '0.1',
    }
    return async (job, wrap = (_store) => ({})) => {
      const own = (app) => sqlJobStore(app).then((store) => ({ ...store, ...wrap(store) }))
      const config = { queue: { drivers: { own } } }
      const app = await bootApp({ env, config, plugins: [DatabasePlugin, QueuePlugin] })
      await app.migrator.migrate()
      app.queue.register(job)
      return app
    }
  }

  test('gives each of 300 jobs to one of three workers, though some writes fail or lose their reply', async () => {
    const [join, runs] = [site(), []]
    const job = defineJob('note', (data) => void runs.push(data))
    let calls = 0
    const flaky = (store) => ({
      async swap(seen, next) {
        if (++calls % 31 === 0) throw new Error('refused')
        const done = await store.swap(seen, next)
        if (next.state === 'completed' && calls % 17 === 0) throw new Error('no reply')
        return done
      },
    })
    const apps = [await join(job, flaky), await join(job, flaky), await join(job, flaky)]
    const numbers = [...Array(300).keys()]
    await apps[0].queue.pushMany(job, numbers)
    for (const app of apps) await app.queue.work({ concurrency: 4 })
    await until(async () => (await total(apps[0], 'completed')) === 300)
    expect(runs.toSorted((a, b) => a - b)).toEqual(numbers)
  })

  test("runs a silent worker's job again, and refuses that worker's late outcome", async () => {
    const [join, release] = [site(), gate()]
    let cutOff = false
    const first = await join(
      defineJob('task', () => ((cutOff = true), release.opened.then(() => 'late'))),
      (store) => ({ swap: (...args) => (cutOff ? Promise.reject(new Error('away')) : store.swap(...args)) }),
    )
    const second = await join(defineJob('task', () => 'second'))
    const id = await first.queue.push('task')
    const worker = await first.queue.work({ lease: 0.3 })
    await reaches(second, id, 'running')
    await second.queue.work({ lease: 0.3 })
    await reaches(second, id, 'completed')
    cutOff = false
    release.open()
    await until(() => worker.idle)
    const job = await second.queue.find(id)
    expect([job.result, steps(job)]).toEqual([
      'second',
      ['pushed', 'started', 'lost', 'started', 'completed'],
    ])
  })

  test('gets a committed job once, when the first move stored it and then failed', async () => {
    const runs = []
    const job = defineJob('note', (data) => void runs.push(data))
    let replies = 0
    const app = await site()(job, (store) => ({
      insert: (jobs) =>
        store.insert(jobs).then((done) => (replies++ ? done : Promise.reject(new Error('no reply')))),
    }))
    await app.transaction(() => app.queue.push(job, 'once'))
    const aged = await app.db('queue_outbox').update({ created_at: 0 })
    await app.queue.work()
    await until(async () => (await app.db('queue_outbox')).length === 0 && (await total(app, 'completed')))
    expect([aged, runs]).toEqual([1, ['once']])
  })

  test('is told when insert() never answers true', async () => {
    const job = defineJob('note', () => {})
    const app = await site()(job, () => ({ insert: async () => {} }))
    await expect(app.queue.push(job)).rejects.toThrow('refused insert() 100 times in a row')
  })
})
