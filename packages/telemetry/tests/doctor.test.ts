import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import { CachePlugin } from '@atomicjs/cache'
import { DatabasePlugin } from '@atomicjs/database'
import { MailPlugin } from '@atomicjs/mail'
import { defineJob, QueuePlugin } from '@atomicjs/queue'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { SessionPlugin } from '@atomicjs/session'
import { TelemetryPlugin } from '@atomicjs/telemetry'
import { jest } from '@jest/globals'
import { bootApp, newApp } from '../../../tests/support/app.ts'
import { describeOn, startProxy, startServer } from '../../../tests/support/servers.ts'

const SOUND = {
  APP_ENV: 'production',
  DOMAIN: 'https://example.com',
  TRUST_PROXY: 'loopback',
  MAIL_DRIVER: 'smtp',
}
const BASICS = [DatabasePlugin, CachePlugin, SessionPlugin, MailPlugin, SchedulerPlugin, TelemetryPlugin]

async function boot(env = {}, plugins: any[] = [], migrate = true) {
  const app = await bootApp({
    mode: 'cli',
    env: { ...SOUND, ...env },
    plugins: [...BASICS, ...plugins],
    files: { '.env': '' },
  })
  chmodSync(join(app.paths.root, '.env'), 0o600)
  if (migrate) await app.migrator.migrate()
  return app
}

/** The rows that are not ok, as lines, and whether the command failed. */
async function examine(app: App, options = {}) {
  let rows: any[] = []
  const context: any = {
    app,
    options: { json: true, ...options },
    terminal: { json: (value: any[]) => (rows = value) },
  }
  const failed = await Promise.resolve(app.commands.get('doctor')!.run(context)).then(
    () => false,
    () => true,
  )
  expect(rows[0]).toEqual({ check: 'node', status: 'ok', detail: process.versions.node })
  return {
    failed,
    problems: rows
      .filter(({ status }) => status !== 'ok')
      .map((row) => `${row.status} ${row.check}: ${row.detail}`),
  }
}

const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern))

test('passes a sound production setup, even when strict', async () => {
  expect(await examine(await boot(), { strict: true })).toEqual({ failed: false, problems: [] })
})

test.each([
  [{ DEBUG_MODE: 'true' }, [/^fail debug.*DEBUG_MODE=false/]],
  [{ SESSION_SECURE: 'false' }, [/^fail cookies.*SESSION_SECURE/]],
  [{ DOMAIN: undefined }, [/^fail domain.*Set DOMAIN/, /^warn cookies/]],
  [{ DOMAIN: 'http://example.com' }, [/^warn domain/, /^warn cookies/]],
  [{ TRUST_PROXY: 'true' }, [/^warn proxy.*forge/]],
  [{ TRUST_PROXY: 'false' }, [/^warn proxy.*rate limits/]],
  [{ SECURITY_HEADERS: 'false' }, [/^warn headers/]],
  [{ MAIL_DRIVER: 'log' }, [/^warn mail.*MAIL_DRIVER=smtp/]],
  [{ MUTEX_DRIVER: 'memory' }, [/^warn machines: MUTEX_DRIVER=memory/]],
  [{ DB_DATABASE: ':memory:' }, [/^fail database/]],
  [{ PUBLIC_PATH: '.' }, [/^fail storage.*public folder/]],
])('finds %j', async (env, patterns) => {
  const failed = patterns.some(({ source }) => source.startsWith('^fail'))
  expect(await examine(await boot(env))).toEqual({ failed, problems: like(...patterns) })
})

test('judges development leniently, unless told otherwise', async () => {
  const app = await boot({ APP_ENV: 'development', DEBUG_MODE: 'true', APP_KEY: undefined })
  expect(await examine(app)).toEqual({ failed: false, problems: like(/^warn keys.*init\/key/) })
  expect((await examine(app, { strict: true })).failed).toBe(true)
  expect((await examine(app, { production: true })).problems).toEqual(like(/^fail keys/, /^fail debug/))
})

test('finds pending migrations, an open .env, an overdue task and maintenance', async () => {
  const app = await boot({}, [], false)
  expect(await examine(app)).toEqual({
    failed: true,
    problems: like(/^fail migrations: \d+ pending.*migrations\/migrate/),
  })
  await app.migrator.migrate()
  chmodSync(join(app.paths.root, '.env'), 0o644)
  app.scheduler
    .call(() => {})
    .name('report')
    .everyMinute()
  await app.scheduler.tick(new Date(Date.now() - 600_000))
  expect((await examine(app)).problems).toEqual(
    like(/^warn .env.*chmod 600/, /^warn schedule: Overdue: report/),
  )
  await app.maintenance.down()
  expect((await examine(app)).problems).toEqual(like(/.env/, /^warn maintenance/))
})

test('finds cheap hashes, a job left waiting and a partly applied migration', async () => {
  const app = await boot({}, [QueuePlugin])
  app.config.set('AUTH.passwords.rounds', 4)
  const job = defineJob('report', () => {})
  await app.queue.register(job).push(job, undefined, { queue: 'slow' })
  await app.db('queue_jobs').decrement('at', 120_000)
  expect((await examine(app)).problems).toEqual(
    like(/^warn queue: Jobs have waited.*slow.*queue\/worker/, /^warn passwords.*BCRYPT_ROUNDS/),
  )
  await app.db('migrations').whereLike('name', '%telemetry%').update({ status: 'partial' })
  expect((await examine(app)).problems).toEqual(like(/^fail migrations.*telemetry.*partly/, /passwords/))
})

test('finds stores that several machines cannot share, told or seen', async () => {
  const app = await boot({ SESSION_DRIVER: 'file', CACHE_DRIVER: 'file', LOG_DRIVER: 'both' })
  const problems = like(
    /^fail machines: SESSION_DRIVER=file/,
    /^fail machines: CACHE_DRIVER=file/,
    /^fail machines: SQLite/,
  )
  expect((await examine(app)).problems).toEqual([])
  expect((await examine(app, { machines: 2 })).problems).toEqual(problems)
  for (const host of ['web-1', 'web-2'])
    await app
      .db('telemetry_processes')
      .insert({ id: host, batch: 1, seen_at: Date.now(), detail: JSON.stringify({ host }) })
  expect((await examine(app)).problems).toEqual(problems)
})

describeOn('redis', 'doctor', ({ fresh }) => {
  test('passes a durable Redis, until it may evict', async () => {
    const { env } = await startServer('redis', { durable: true })
    const app = await boot({ ...env, QUEUE_DRIVER: 'redis' }, [QueuePlugin])
    expect((await examine(app)).problems).toEqual(like(/^warn queue/))
    await app.connections.redis.config('SET', 'maxmemory-policy', 'allkeys-lru')
    expect((await examine(app)).problems).toEqual(like(/^warn redis.*noeviction/, /^warn queue/))
  })

  test('finds a Redis that would lose jobs, a missing worker, and a dead server', async () => {
    const proxy = await startProxy(await fresh())
    const app = await boot({ ...proxy.env, QUEUE_DRIVER: 'redis' }, [QueuePlugin])
    expect((await examine(app)).problems).toEqual(
      like(/^warn redis.*appendonly yes/, /^warn queue.*queue\/worker/),
    )
    await proxy.stop()
    expect(await examine(app)).toEqual({ failed: true, problems: like(/^fail redis.*REDIS_URL/) })
  })
})

test('a boot step that a plugin needs and the chain leaves out fails', async () => {
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const app = newApp({ mode: 'cli', plugins: BASICS })
  await app.configLoaded().registerLogger().registerCorePlugins().registerPlugins().appBootstrapped()
  stderr.mockRestore()
  const { failed, problems } = await examine(app)
  expect([failed, problems]).toEqual([
    true,
    expect.arrayContaining([expect.stringMatching(/boot.*initSession/)]),
  ])
})
