import { crew } from './crew.ts'
import { describeEachBackend, reaches, steps, total, until } from './support.ts'

const JOBS = 2000

/** Seeded, so that a failure can be repeated. */
function randomNumbers(seed: number) {
  return (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below
}

describeEachBackend('worker processes', ({ driver, fresh }) => {
  test('three run 2,000 jobs exactly once, one of them lasting three times the lease', async () => {
    const { app, hire, starts } = await crew({ ...(await fresh()), QUEUE_LEASE: '1.2' })
    const workers = [hire(), hire(), hire()]
    for (const worker of workers) await worker.ready()
    const ids = [await app.queue.push('task', { milliseconds: 3600 })]
    ids.push(...(await app.queue.pushMany('task', Array(JOBS - 1).fill({ milliseconds: 10 }))))

    await reaches(app, ids[0], 'completed')
    await until(async () => (await total(app, 'completed')) === JOBS)
    expect(
      starts()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ids)
    expect(new Set(starts().map(({ pid }) => pid)).size).toBe(3)
    expect(workers.map((worker) => worker.log())).toEqual(['', '', ''])
  })

  test('three that are killed at random complete 2,000 jobs that have one attempt each', async () => {
    const { app, hire, starts, ends } = await crew({ ...(await fresh()), QUEUE_LEASE: '1' })
    const random = randomNumbers(4)
    const items = Array.from({ length: JOBS }, () => ({ milliseconds: 5 + random(20) }))
    const workers = [hire(), hire(), hire()]
    for (const worker of workers) await worker.ready()
    const ids = await app.queue.pushMany('task', items, { attempts: 1 })

    for (let kills = 0, mark = 0; kills < 5; kills++) {
      mark += 100 + random(200)
      const { pid } = await until(
        () =>
          starts().length >= mark &&
          starts().findLast((run) => workers.some((worker) => worker.pid === run.pid)),
      )
      const index = workers.findIndex((worker) => worker.pid === pid)
      workers[index].kill('SIGKILL')
      workers[index] = hire()
    }
    await until(async () => (await total(app, 'completed')) === JOBS)
    expect([...new Set(ends().map(({ id }) => id))].sort()).toEqual(ids)
    // The kills did cut jobs short, and no others ran twice.
    expect(starts().length).toBeGreaterThan(JOBS)
    expect(starts().length).toBeLessThanOrEqual(JOBS + 5 * 20)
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
