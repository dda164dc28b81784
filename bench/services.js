import { randomBytes } from 'node:crypto'
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Server } from '../tests/support/servers/server.js'

/** Runs work with a throw-away Redis, PostgreSQL and storage folder, given as variables. */
export async function withServices(work) {
  const cleanups = []
  try {
    const env = {
      STORAGE_PATH: mkdtempSync(join(tmpdir(), 'atomic-bench-')),
      APP_KEY: randomBytes(32).toString('base64'),
      APP_ENCRYPTION_KEY: randomBytes(32).toString('base64'),
    }
    cleanups.push(() => rm(env.STORAGE_PATH, { recursive: true, force: true }))
    for (const [variable, kind] of Object.entries({ REDIS_URL: 'redis', DATABASE_URL: 'postgres' })) {
      const server = await Server.launch(kind)
      cleanups.push(() => server.remove())
      env[variable] = server.url
    }
    return await work(env, cleanups)
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup()
  }
}
