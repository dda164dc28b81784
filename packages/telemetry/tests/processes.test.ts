import { chmodSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fetchText, TestProject, until } from '../../cli/tests/project.ts'
import { TOKEN, valueOf } from './boot.ts'

const newProject = () =>
  new TestProject({
    'config/providers.js': `
      import { DatabasePlugin } from '@atomicjs/database'
      import { TelemetryPlugin } from '@atomicjs/telemetry'
      export default { plugins: [DatabasePlugin, TelemetryPlugin] }`,
    'routes/web.js': `
      import { createRequire } from 'node:module'
      export default (router) => {
        router.route('GET /pid/@n', (req, res) => res.send(String(process.pid)))
        router.route('GET /loaded', (req, res) => res.json(Object.keys(createRequire(import.meta.url).cache)))
      }`,
  })

test('reports the sum of all workers, which never falls when one is replaced', async () => {
  const project = newProject()
  const server = project.start('serve --workers 2', { env: { METRICS_TOKEN: TOKEN } })
  const url = await server.address()
  const scraped: number[] = []
  const scrape = async () => {
    const text = await (
      await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${TOKEN}`, connection: 'close' } })
    ).text()
    scraped.push(valueOf(text, 'http_requests_total{method="GET",route="/pid/:n",status="200"}') ?? 0)
    return { total: scraped.at(-1), processes: valueOf(text, 'atomic_web_processes') }
  }
  let sent = 0
  const pids = new Set<string | undefined>()
  const askUntil = async (workers: number) => {
    await until(async () => {
      // Two to a scrape, or the workers' taking turns would give all scrapes to one of them.
      for (const _ of [1, 2]) pids.add(await fetchText(`${url}/pid/${++sent}`))
      await scrape()
      return pids.size === workers
    })
    await until(async () => (await scrape()).total === sent)
  }

  await askUntil(2)
  process.kill(Number([...pids][0]), 'SIGKILL')
  await server.printed(/ended \(SIGKILL\)/)
  await askUntil(3)
  expect(await scrape()).toEqual({ total: sent, processes: 2 })
  expect(scraped).toEqual(scraped.toSorted((a, b) => a - b))
  expect(
    readdirSync(project.path('storage/metrics'), { recursive: true }).filter((name) =>
      String(name).endsWith('.json'),
    ),
  ).toHaveLength(2)
})

test('down and up have taken effect when they return, and a restart stays down without loading a driver', async () => {
  const project = newProject()
  expect(await project.run('down')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('migrations/migrate'),
  })
  await project.run('migrations/migrate')
  const url = await project.start('serve', { env: { MAINTENANCE_POLL: '0.05' } }).address()
  const status = async (site: string) =>
    (await fetch(`${site}/pid/1`, { headers: { connection: 'close' } })).status

  expect((await project.run('down --retry 30')).stdout).toMatch(/open http:\S+\/maintenance\/[\w-]{32}/)
  expect(await status(url)).toBe(503)
  const restarted = await project
    .start('serve', {
      env: { MAINTENANCE_POLL: '60', MAINTENANCE_EXCEPT: '/loaded', TELEMETRY_FLUSH_INTERVAL: '60' },
    })
    .address()
  expect(await status(restarted)).toBe(503)
  const loaded = await fetchText(`${restarted}/loaded`)
  expect([loaded?.includes('express'), loaded?.includes('knex')]).toEqual([true, false])

  expect((await project.run('up')).stdout).toContain('up again')
  expect(await status(url)).toBe(200)
})

test('doctor finds files in storage that cannot be written, and a disk that is nearly full', async () => {
  const locked = ['storage/logs/a.log', 'storage/logs/b.log', 'storage/note']
  const project = new TestProject({
    ...Object.fromEntries([...locked, 'storage/fine/file'].map((name) => [name, ''])),
    // Root may write anywhere, so it is held to the file's mode here.
    'config/providers.js': `
      import fs from 'node:fs/promises'
      import { syncBuiltinESMExports } from 'node:module'
      import { DatabasePlugin } from '@atomicjs/database'
      import { TelemetryPlugin } from '@atomicjs/telemetry'
      fs.statfs = async () => ({ bavail: 499_000, bsize: 1000 })
      if (process.getuid() === 0)
        fs.access = async (path) => { if (!((await fs.stat(path)).mode & 0o200)) throw new Error('denied') }
      syncBuiltinESMExports()
      export default { plugins: [DatabasePlugin, TelemetryPlugin] }`,
  })
  for (const name of locked) chmodSync(join(project.root, name), 0o444)
  const { stdout } = await project.run('doctor')
  expect(stdout.match(/^\w+ +storage: .*/gm)).toEqual(
    [/^fail.*logs\/a\.log.*chown/, /^fail.*storage\/note/, /^warn.*Only 499 MB/].map((line) =>
      expect.stringMatching(line),
    ),
  )
})
