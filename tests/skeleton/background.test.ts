import { serveSkeleton } from '../support/skeleton.ts'

test("the skeleton's pruning tasks all run within a day, and succeed", async () => {
  const { app } = await serveSkeleton()
  const results = []
  for (const time of ['03:00', '03:15', '03:30']) results.push(...(await app.scheduler.runDue(new Date(`2030-01-01T${time}Z`))))
  expect(results.filter(({ state }) => state !== 'succeeded')).toEqual([])
  expect(results.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['prune-sessions', 'prune-cache', 'prune-jobs', 'prune-logs']),
  )
})
