import { bootApp } from '../../../tests/support/app.ts'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { TestProject } from '../../cli/tests/project.ts'
import { boot } from './boot.ts'

const PROVIDERS = {
  'config/providers.js': `import { DatabasePlugin } from '@atomicjs/database'\nexport default { plugins: [DatabasePlugin] }`,
}

// With HOLD set, the migration stops midway until a line arrives.
const HELD = {
  ...PROVIDERS,
  'database/migrations/1_runs.js': `export const up = (db) => db.schema.createTable('runs', (t) => t.string('name'))`,
  'database/migrations/2_held.js': `export async function up(db) {
    await db('runs').insert({ name: 'held' })
    if (process.env.HOLD === 'late') await db.schema.createTable('half', (t) => t.integer('n'))
    if (!process.env.HOLD) return
    console.log('holding')
    await new Promise((resolve) => process.stdin.once('data', resolve))
  }`,
}

describeEachDatabase('processes', ({ driver, fresh }) => {
  async function hold(how) {
    const [env, project] = [await fresh(), new TestProject(HELD)]
    const first = project.start('migrations/migrate', { env: { ...env, HOLD: how } })
    await first.printed(/holding/)
    return { env, first, app: await bootApp({ env, root: project.root }) }
  }

  test('two migrators at once apply each file once', async () => {
    const { first, app } = await hold('early')
    await expect(app.migrator.migrate({ lockTimeout: 0.1 })).rejects.toThrow(
      'Another migrator is still running',
    )
    expect(await app.migrator.migrate({ onWait: () => first.child.stdin!.end('\n') })).toEqual([])
    expect(await first.done).toMatchObject({ code: 0, stdout: expect.stringContaining('Migrated 2_held') })
    expect(await app.db('runs')).toHaveLength(1)
  })

  test('a killed migrator leaves no lock, and on MySQL a note of the half it did', async () => {
    const { first, app } = await hold('late')
    first.child.kill('SIGKILL')
    const outcome = await app.migrator.migrate().catch((error) => error.message)
    expect(String(outcome)).toMatch(driver === 'mysql' ? /2_held is partly applied/ : /^2_held$/)
    expect(await app.db('runs')).toHaveLength(1)
  })

  test("instants do not depend on the process's time zone", async () => {
    const env = await fresh()
    const { db } = await boot(env)
    await db.schema.createTable('times', (table) => {
      table.datetime('at')
      table.datetime('plain', { useTz: false })
      table.date('day')
    })
    const project = new TestProject({
      ...PROVIDERS,
      'database/seeds/times.js': `export default async ({ db }, { say }) => {
        const at = new Date('2026-11-01T08:30:00.250Z')
        await db('times').insert({ at, plain: at, day: '2026-11-01' })
        say(JSON.stringify(await db('times')))
      }`,
    })
    const row = { at: '2026-11-01T08:30:00.250Z', plain: '2026-11-01T08:30:00.250Z', day: '2026-11-01' }
    await project.run('seed/run', { env: { ...env, TZ: 'America/Los_Angeles' } })
    const { stdout } = await project.run('seed/run', { env: { ...env, TZ: 'Pacific/Chatham' } })
    expect(stdout).toContain(JSON.stringify([row, row]))
  })
})

test('four processes doing 200 read-then-write transactions each on one SQLite file reach 800', async () => {
  const project = new TestProject({
    'count.js': `import { once } from 'node:events'
      import { Connections } from '@atomicjs/database'
      const connections = new Connections({ database: 'storage/database.sqlite' })
      const db = connections.sql
      console.log('ready', await db('counter').first())
      await once(process.stdin, 'data')
      for (let step = 0; step < 200; step++) {
        await db.transaction(async () => {
          const { n } = await db('counter').first()
          await new Promise(setImmediate)
          await db('counter').update({ n: n + 1 })
        })
        await db('counter').increment('alone')
      }
      await connections.close()`,
  })
  const { db } = await boot({}, { root: project.root })
  await db.schema.createTable('counter', (table) => [table.integer('n'), table.integer('alone')])
  await db('counter').insert({ n: 0, alone: 0 })
  const workers = [1, 2, 3, 4].map(() => project.spawn(process.execPath, ['count.js']))
  await Promise.all(workers.map((worker) => worker.printed(/ready/)))
  for (const { child } of workers) child.stdin!.end('\n')
  for (const { done } of workers) expect(await done).toMatchObject({ code: 0, stderr: '' })
  expect([await db('counter'), await db.raw('pragma journal_mode')]).toEqual([
    [{ n: 800, alone: 800 }],
    [{ journal_mode: 'wal' }],
  ])
})
