import { serveSkeleton } from '../support/skeleton.ts'

test("the skeleton's pruning tasks all run within a day, and succeed", async () => {
  const { app } = await serveSkeleton()
  const results = []
  for (const time of ['03:00', '03:15', '03:30'])
    results.push(...(await app.scheduler.runDue(new Date(`2030-01-01T${time}Z`))))
  expect(results.filter(({ state }) => state !== 'succeeded')).toEqual([])
  expect(results.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['prune-sessions', 'prune-cache', 'prune-jobs', 'prune-logs']),
  )
})

test('registering queues a welcome mail in the language of the visitor', async () => {
  const { app, url, visitor } = await serveSkeleton()
  const fields = { name: 'Леся', email: 'lesia@example.test', password: 'a long password' }
  await visitor().submit('/uk/register', fields)
  expect(await app.mail.outbox.list()).toEqual([])
  await app.queue.drain()
  const welcome = (await app.mail.outbox.list()).find(({ template }) => template === 'mail/welcome')
  expect(welcome).toMatchObject({ to: [{ name: 'Леся', address: fields.email }], lang: 'uk' })
  expect(welcome!.text).toContain('Вітаємо, Леся')
  expect(welcome!.links).toContain(`${url}/uk/dashboard`)
})
