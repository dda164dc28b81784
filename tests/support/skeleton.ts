import type { App, AppOptions } from '@atomicjs/core'
import { TestClient } from '@atomicjs/testing'
import createApp from '../../apps/skeleton/bootstrap.ts'
import { KEYS } from './app.ts'
import { makeFolder } from './folder.ts'

const started: App[] = []
afterAll(() => Promise.all(started.splice(0).map((app) => app.shutdown())))

/** The skeleton itself, migrated and listening, with storage of its own. Shut down after the test file. */
export async function serveSkeleton({ env, ...options }: AppOptions = {}) {
  const app = await createApp({
    ...options,
    envFile: false,
    env: { APP_ENV: 'test', PORT: '0', BCRYPT_ROUNDS: '4', STORAGE_PATH: makeFolder(), ...KEYS, ...env },
  })
  started.push(app)
  await app.migrator.migrate()
  const url = await app.listen()
  return { app, url, visitor: (headers?: Record<string, string>) => new TestClient(url, headers) }
}
