import { describeOn, startReplicated } from '../support/servers.ts'
import { openSite, PASSWORD, whoIs } from './site.ts'

describeOn('postgres', 'a replica that is behind', () => {
  test('signs nobody out, and keeps nobody signed in', async () => {
    const pair = await startReplicated('postgres')
    const site = await openSite({
      ...pair.env,
      DB_REPLICA_URLS: pair.urlOf(pair.replica),
      DB_REPLICA_LAG: '60',
    })
    const users = () => site.app.onReplica(() => site.app.db('users').pluck('email'))
    await pair.pauseReplication()
    await users()

    const ann = site.visitor()
    await ann.submit('/register', { name: 'Ann', email: 'ann@example.com', password: PASSWORD })
    expect([ann.cookies.delete('atomic_wrote'), await users()]).toEqual([true, []])
    expect(await whoIs(ann)).toEqual(expect.any(String))

    await pair.resumeReplication()
    await pair.pauseReplication()
    await site.app.db('users').delete()
    expect([await users(), await whoIs(ann)]).toEqual([['ann@example.com'], null])
    await site.app.shutdown()
  })
})
