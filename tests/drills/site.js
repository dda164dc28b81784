import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import knex from 'knex'
import { until } from '../support/servers/admin.js'
import { freePort } from '../support/servers/server.js'
import { startNginx } from './nginx.js'
import { Program } from './program.js'

const ATOMIC = fileURLToPath(new URL('../../packages/cli/bin/atomic.js', import.meta.url))
const ROOT = fileURLToPath(new URL('site', import.meta.url))

/** Two instances, two queue workers and two schedulers behind nginx, on the servers of one set-up. All on loopback. */
export class Site {
  #folder = mkdtempSync(join(tmpdir(), 'atomic-drills-'))
  #programs = []
  #env

  /** What the set-up has started, by name. */
  servers = {}

  async start(setUp) {
    const { env, adminUrl = env.DATABASE_URL } = await setUp.launch(this.servers)
    await this.#createTables(adminUrl)
    const [port, ...ports] = [await freePort(), await freePort(), await freePort()]
    this.url = `http://127.0.0.1:${port}`
    this.#env = {
      PATH: process.env.PATH,
      APP_ENV: 'production',
      APP_KEY: randomBytes(32).toString('base64'),
      APP_ENCRYPTION_KEY: randomBytes(32).toString('base64'),
      DOMAIN: this.url,
      TRUST_PROXY: 'loopback',
      STORAGE_PATH: this.#folder,
      ...Object.fromEntries(
        ['SESSION', 'CACHE', 'QUEUE', 'MUTEX'].map((name) => [`${name}_DRIVER`, 'redis']),
      ),
      // Shorter than the defaults only so that the drills need not wait as long for a retry.
      QUEUE_LEASE: '5',
      QUEUE_BACKOFF: '2',
      QUEUE_ATTEMPTS: '5',
      ...env,
    }

    const migration = this.#atomic('migrations/migrate')
    if ((await migration.exit()) !== 0) throw new Error(migration.output)
    this.instances = [
      this.#atomic(`serve --workers 2 --port ${ports[0]}`),
      this.#atomic(`serve --port ${ports[1]}`),
    ]
    this.instances.forEach((instance, index) => (instance.url = `http://127.0.0.1:${ports[index]}`))
    this.workers = [this.#atomic('queue/worker'), this.#atomic('queue/worker')]
    this.schedulers = [this.#atomic('schedule/work'), this.#atomic('schedule/work')]
    this.#programs.push(startNginx(this.#folder, port, ports))
    for (const each of [...this.instances, this]) await this.answering(each)
  }

  answering({ url }) {
    return until(`${url} to answer`, async () => (await fetch(`${url}/api/health`)).ok)
  }

  /** Resolves once every instance answers its readiness check with this status. */
  async readiness(status) {
    for (const { url } of this.instances)
      await until(
        `readiness to be ${status}`,
        async () => (await fetch(`${url}/health/ready`)).status === status,
        5,
      )
  }

  get output() {
    return this.#programs.map(({ output }) => output.slice(-2000)).join('\n')
  }

  async remove() {
    await this.db?.destroy()
    await Promise.all(this.#programs.map((program) => program.exit('SIGTERM')))
    await Promise.all(Object.values(this.servers).map((server) => server.remove()))
    rmSync(this.#folder, { recursive: true, force: true })
  }

  #atomic(command) {
    const args = ['--expose-gc', ATOMIC, ...command.split(' ')]
    this.#programs.push(new Program(process.execPath, args, { cwd: ROOT, env: this.#env }).start())
    return this.#programs.at(-1)
  }

  async #createTables(url) {
    // Connections are not kept, so that the checks read whichever server is the primary by then.
    const pool = { min: 0, idleTimeoutMillis: 100, reapIntervalMillis: 100 }
    this.db = knex({ client: url.startsWith('mysql') ? 'mysql2' : 'pg', connection: url, pool })
    await this.db.schema
      .createTable('drill_notes', (table) => table.string('id').primary())
      .createTable('drill_runs', (table) => table.string('note'))
      .createTable('drill_slots', (table) => table.integer('minute'))
  }
}
