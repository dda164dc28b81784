import { defineJob } from '@atomicjs/queue'
import { onRedis } from '../../../tests/support/servers/admin.js'
import { describeOn, describeOnRedis, startReplicated } from '../../../tests/support/servers.ts'
import { boot, reaches, steps, until } from './support.ts'

const task = defineJob('task', () => {})

describeOn('redis', 'a demoted primary', () => {
  test('refuses pushes with a 503, and then both of the connections move to the new one', async () => {
    const pair = await startReplicated('redis')
    const app = await boot({ ...pair.env, QUEUE_DRIVER: 'redis', DB_TIMEOUT: '1' }, task)
    const waitsForJobs = async () => /cmd=bzpopmin/.test(await onRedis(pair.primary, 'client', 'list'))
    await app.queue.work()
    await until(waitsForJobs)
    await pair.demote()
    await expect(app.queue.push(task)).rejects.toMatchObject({ status: 503 })
    await pair.promote()
    await until(waitsForJobs)
    expect(steps(await reaches(app, await app.queue.push(task), 'completed'))).toContain('started')
  })
})

describeOnRedis('sentinel', 'the queue', ({ fresh }) => {
  test('runs jobs', async () => {
    const app = await boot({ ...(await fresh()), QUEUE_DRIVER: 'redis' }, task)
    await app.queue.work()
    expect(steps(await reaches(app, await app.queue.push(task), 'completed'))).toContain('started')
  })
})

test('a cluster stops the boot, and the message names the setting to change', () =>
  expect(boot({ QUEUE_DRIVER: 'redis', REDIS_CLUSTER_NODES: '127.0.0.1:1' })).rejects.toThrow(
    'QUEUE_DRIVER=database',
  ))
