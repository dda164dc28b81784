import { join } from 'node:path'
import { Connections, QueryError } from '@atomicjs/database'
import type { JobStore } from '@atomicjs/queue'

/** An application's own queue driver, on a SQLite file that is not the application's database. */
export async function sqlJobStore(app): Promise<JobStore & { close(): Promise<void> }> {
  const connections = new Connections({ database: join(app.paths.storage, 'own-jobs.sqlite') })
  const db = connections.sql
  await db.raw(`create table if not exists jobs (id text primary key, name text, queue text, priority integer,
    payload text, state text, at integer, uniqueKey text unique, details text, revision text)`)
  await db.raw('create index if not exists jobs_due on jobs (queue, state, at)')
  return {
    insert: (jobs) =>
      db.batchInsert('jobs', [...jobs], 200).then(
        () => true,
        (error) => (error instanceof QueryError && error.kind === 'unique' ? false : Promise.reject(error)),
      ),
    find: (id) => db('jobs').where({ id }).first(),
    findByKey: (uniqueKey) => db('jobs').where({ uniqueKey }).first(),
    due: ({ queue, state, until, limit }) =>
      db('jobs')
        .where({ queue, state })
        .where('at', '<=', until)
        .orderByRaw('priority desc, at, id')
        .limit(limit),
    async swap({ id, revision }, next) {
      const seen = db('jobs').where({ id, revision })
      return (await (next ? seen.update(next) : seen.delete())) > 0
    },
    list: ({ before = 'z', limit, ...filter }) =>
      db('jobs')
        .where(Object.fromEntries(Object.entries(filter).filter(([, value]) => value)))
        .where('id', '<', before)
        .orderBy('id', 'desc')
        .limit(limit),
    count: (now) =>
      db('jobs')
        .select(
          'queue',
          'state',
          db.raw('count(*) as total, sum(at <= ?) as due, min(at) as earliest', [now]),
        )
        .groupBy('queue', 'state'),
    close: () => connections.close(),
  }
}
