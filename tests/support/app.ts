import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { App, type AppOptions } from '@atomicjs/core'
import { TestClient } from '@atomicjs/testing'
import { makeFolder } from './folder.ts'

type Options = AppOptions & { files?: Record<string, string | Buffer>; userProvider?: object }

export const KEYS = { APP_KEY: 'k'.repeat(44), APP_ENCRYPTION_KEY: Buffer.alloc(32, 7).toString('base64') }

const booted: App[] = []
afterEach(() => Promise.all(booted.splice(0).map((app) => app.shutdown())))

/** An application in a temporary folder that sees none of the real environment. Shut down after the test. */
export function newApp({ files, env, ...options }: Options = {}) {
  const root = options.root ?? makeFolder(files)
  const app = new App({ ...options, root, env: { APP_ENV: 'test', PORT: '0', ...KEYS, ...env } })
  booted.push(app)
  return app
}

export function bootApp(options: Options = {}) {
  return newApp(options).boot(options.userProvider)
}

/** Boots, lets `setUp` add routes, and listens on a free port. */
export async function serveApp(setUp: (app: App) => unknown = () => {}, options: Options = {}) {
  const app = await bootApp(options)
  await setUp(app)
  const url = await app.listen()
  return { app, url, client: new TestClient(url) }
}

/** The parsed lines that an application has logged to a channel. */
export function logLines(app: App, channel = 'app'): any[] {
  const files = existsSync(app.paths.logs) ? readdirSync(app.paths.logs) : []
  return files
    .filter((name) => name.startsWith(`${channel}-`))
    .flatMap((name) => readFileSync(join(app.paths.logs, name), 'utf8').split('\n').filter(Boolean))
    .map((line) => JSON.parse(line))
}
