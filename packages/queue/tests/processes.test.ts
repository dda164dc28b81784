import { crew } from './crew.ts'
import { describeEachBackend, reaches, steps, total, until } from './support.ts'

const JOBS = 2000
const KILLS = 3

/** Seeded, so that a failure can be repeated. */
function randomNumbers(seed: number) {
  return (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below
}

describeEachBackend('worker processes', ({ driver, fresh }) => {
  // One crew for both halves, since starting processes takes longer than running the jobs.
  test('three run 2,000 jobs exactly once, and complete 2,000 more while being killed at random', async () => {
    const { app, hire, starts, ends } = await crew({ ...(await fresh()), QUEUE_LEASE: '1.2' })
    const workers = [hire(), hire(), hire()]
    for (const worker of workers) await worker.ready()
    const idsOf = (runs) => runs.map(({ id }) => id).sort()

    // The first lasts three times the lease.
    const calm = [await app.queue.push('task', { milliseconds: 3600 })]
    calm.push(...(await app.queue.pushMany('task', Array(JOBS - 1).fill({ milliseconds: 10 }))))
    await reaches(app, calm[0], 'completed')
    await until(async () => (await total(app, 'completed')) === JOBS)
    expect(idsOf(starts())).toEqual(calm)
    expect(new Set(starts().map(({ pid }) => pid)).size).toBe(3)
    expect(workers.map((worker) => worker.log())).toEqual(['', '', ''])

    const random = randomNumbers(4)
    const items = Array.from({ length: JOBS }, () => ({ milliseconds: 5 + random(10) }))
    const stormy = await app.queue.pushMany('task', items, { attempts: 1 })
    for (let kills = 0, mark = JOBS; kills < KILLS; kills++) {
      mark += 100 + random(300)
      const { pid } = await until(() =>
        starts()
          .slice(mark)
          .findLast((run) => workers.some((worker) => worker.pid === run.pid)),
      )
      const index = workers.findIndex((worker) => worker.pid === pid)
      workers[index].kill('SIGKILL')
      workers[index] = hire()
    }
    await until(async () => (await total(app, 'completed')) === 2 * JOBS)
    expect([...new Set(idsOf(ends().slice(JOBS)))]).toEqual(stormy)
    // The kills did cut jobs short, and no others ran twice.
    expect(starts().length).toBeGreaterThan(2 * JOBS)
    expect(starts().length).toBeLessThanOrEqual(2 * JOBS + KILLS * 20)
  })

  // It starts four processes in a row, and the three databases share the code it is about.
  const testEachDriver = driver === 'postgres' || driver === 'redis' ? test : () => {}

  testEachDriver(
    'a job that keeps killing them fails, and the job that ran beside it completes',
    async () => {
      const { app, hire, starts, signal, go } = await crew({
        ...(await fresh()),
        QUEUE_LEASE: '0.4',
        QUEUE_MAX_CRASHES: '3',
      })
      const [bystander, killer] = await app.queue.pushMany('task', [{ until: signal }, { fatal: true }])
      for (let crashes = 0; crashes < 3; crashes++) {
        if (crashes === 2) go()
        expect(await hire().exited).toBe('SIGKILL')
      }
      hire()
      const job = await reaches(app, killer, 'failed')
      expect(job.errors).toMatchObject([
        { message: expect.stringContaining('died or stopped responding 3 times') },
      ])
      expect(steps(job).filter((step) => step === 'lost').length).toBeGreaterThanOrEqual(3)
      expect(starts().filter(({ id }) => id === killer).length).toBeLessThanOrEqual(3)
      expect((await reaches(app, bystander, 'completed')).errors).toEqual([])
    },
  )

  test('one that lost its lease cannot overwrite the result, and SIGTERM lets a running job finish', async () => {
    const { app, hire, starts, signal, go } = await crew({ ...(await fresh()), QUEUE_LEASE: '0.8' })
    const id = await app.queue.push('task', { until: signal })
    const frozen = hire()
    await until(() => starts().length === 1)
    // SQLite's lock is taken first, so that the worker is not frozen while it holds it.
    await app.transaction(() => frozen.kill('SIGSTOP'))
    const heir = hire()
    await until(() => starts().length === 2)

    heir.kill('SIGTERM')
    await until(async () => (await app.queue.workers()).length === 0)
    const next = await app.queue.push('task', {}, { delay: 0.01, priority: -1 })
    go()
    expect(await heir.exited).toBe(0)
    expect(await app.queue.find(next)).toMatchObject({ state: 'pending' })

    frozen.kill('SIGCONT')
    await until(() => frozen.log().includes('lost its lease'))
    expect(await app.queue.find(id)).toMatchObject({ state: 'completed', result: heir.pid, attempt: 1 })
    await reaches(app, next, 'completed')
  })
})
