import type { App } from '@atomicjs/core'
import { webProcesses } from '../history/processes.ts'
import { messageOf } from '../outage.ts'
import { fail, ok, warn, type Finding, type CheckContext } from './finding.ts'

const FIXES: Readonly<Record<string, string>> = {
  database: 'Start it, or correct DATABASE_URL or the DB_ settings.',
  redis: 'Start it, or correct REDIS_URL or the REDIS_ settings.',
  memcached: 'Start it, or correct MEMCACHED_URL or the MEMCACHED_ settings.',
}
const LONG_WAIT_SECONDS = 60

export async function checkServices(context: CheckContext): Promise<Finding[]> {
  const { app } = context
  const pings = await app.telemetry.ping()
  const findings = pings.map(({ name, error }) =>
    error === null
      ? ok(name, 'It answers.')
      : fail(name, `${error} ${FIXES[name] ?? 'Start it, or correct its settings.'}`),
  )
  const isUp = (name: string): boolean => pings.some((ping) => ping.name === name && ping.ok)
  const add = async (check: string, work: (context: CheckContext) => Promise<Finding[]>): Promise<void> => {
    findings.push(
      ...(await work(context).catch((error) => [
        fail(check, `It could not be checked: ${messageOf(error)}`),
      ])),
    )
  }

  const redisQueue = app.config.get('QUEUE.driver') === 'redis'
  if (redisQueue && isUp('redis')) await add('redis', checkRedis)
  if (!isUp('database')) return findings
  await add('migrations', checkMigrations)
  if (findings.at(-1)?.status === 'fail') return findings
  if (app.plugins.has('QueuePlugin') && (!redisQueue || isUp('redis'))) await add('queue', checkQueue)
  if (await app.maintenance.isDown())
    findings.push(warn('maintenance', 'The site is down. "atomic up" brings it back.'))
  else if (app.plugins.has('SchedulerPlugin')) await add('schedule', checkSchedule)
  return findings
}

export async function runningMachines(app: App): Promise<number> {
  // A failure is ignored here, since another check reports the database.
  const processes = await webProcesses(app).catch(() => [])
  const workers = app.plugins.has('QueuePlugin') ? await app.queue.workers().catch(() => []) : []
  return new Set([...processes, ...workers].map(({ host }) => host)).size
}

async function checkMigrations({ app }: CheckContext): Promise<Finding[]> {
  const all = await app.migrator.status()
  const partial = all.find(({ status }) => status === 'partial')
  const pending = all.filter(({ status }) => status === 'pending')
  if (partial)
    return [
      fail(
        'migrations',
        `${partial.name} is partly applied. "atomic migrations/migrate" says how to recover.`,
      ),
    ]
  if (pending.length > 0)
    return [
      fail(
        'migrations',
        `${pending.length} pending, from ${pending[0]?.name}. Run "atomic migrations/migrate".`,
      ),
    ]
  return [ok('migrations', `All ${all.length} are applied.`)]
}

async function checkRedis({ app }: CheckContext): Promise<Finding[]> {
  // INFO, as hosted servers often refuse CONFIG.
  const info = await app.connections.redis.info()
  const findings: Finding[] = []
  if (/^aof_enabled:0/m.test(info))
    findings.push(warn('redis', 'A crash would lose queued jobs. Set "appendonly yes" in redis.conf.'))
  if (/^maxmemory_policy:(?!noeviction)/m.test(info))
    findings.push(warn('redis', 'It may evict queued jobs. Set "maxmemory-policy noeviction" in redis.conf.'))
  return findings
}

async function checkQueue({ app, production }: CheckContext): Promise<Finding[]> {
  const [queues, workers] = await Promise.all([app.queue.stats(), app.queue.workers()])
  const start = 'Run "atomic queue/worker", or serve with --with-workers.'
  const stuck = queues.filter(({ oldestWait }) => oldestWait > LONG_WAIT_SECONDS).map(({ queue }) => queue)
  if (stuck.length > 0) {
    const fix = workers.length > 0 ? 'Add workers, or raise QUEUE_CONCURRENCY.' : start
    return [warn('queue', `Jobs have waited over a minute in: ${stuck.join(', ')}. ${fix}`)]
  }
  if (workers.length === 0 && production) return [warn('queue', `No worker is running. ${start}`)]
  return [ok('queue', `No job is overdue. Workers running: ${workers.length}.`)]
}

async function checkSchedule({ app }: CheckContext): Promise<Finding[]> {
  const overdue = (await app.scheduler.status()).filter((task) => task.overdue).map(({ name }) => name)
  return overdue.length > 0
    ? [
        warn(
          'schedule',
          `Overdue: ${overdue.join(', ')}. Run "atomic schedule/work", or serve with --with-workers.`,
        ),
      ]
    : [ok('schedule', 'No task is overdue.')]
}
