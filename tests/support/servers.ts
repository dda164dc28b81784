import { envOf, fresh, type Env, type Kind } from './servers/fresh.ts'
import { findProgram, KINDS } from './servers/kinds.js'
import { TcpProxy } from './servers/proxy.ts'
import { Server } from './servers/server.js'

export interface Backend<K = Kind | 'sqlite'> {
  driver: K
  /** Variables for an empty database, or an unused key prefix: `bootApp({ env: await fresh() })`. */
  fresh: () => Promise<Env>
}

const disposals: (() => Promise<unknown>)[] = []
afterAll(() => Promise.all(disposals.splice(0).map((dispose) => dispose())))

/** `describe` for one backend, or `describe.skip` when the global setup announced it missing. */
export function describeOn<K extends Kind | 'sqlite'>(
  driver: K,
  title: string,
  suite: (backend: Backend<K>) => void,
) {
  const url = driver === 'sqlite' ? 'sqlite:' : process.env[KINDS[driver as Kind].variable]
  if (!url && process.env.CI) throw new Error(`There is no ${driver} server, and CI does not skip its tests.`)
  const group = url ? describe : describe.skip
  group(`${title} on ${driver}`, () => {
    suite({ driver, fresh: () => fresh(driver, url as string) })
  })
}

/** The same suite on SQLite, MariaDB and PostgreSQL. */
export function describeEachDatabase(
  title: string,
  suite: (backend: Backend<'sqlite' | 'mysql' | 'postgres'>) => void,
) {
  for (const driver of ['sqlite', 'mysql', 'postgres'] as const) describeOn(driver, title, suite)
}

/** A proxy to `stop()`, `start()`, `freeze()` and `thaw()`, whose `env` is the given one led through it. */
export async function startProxy(env: Env, service?: 'DB' | 'REDIS' | 'MEMCACHED') {
  const name = service ?? ['DB', 'REDIS', 'MEMCACHED'].find((each) => env[`${each}_PORT`])
  const proxy = new TcpProxy(env[`${name}_HOST`] as string, Number(env[`${name}_PORT`]))
  await proxy.start()
  disposals.push(() => proxy.stop())
  return Object.assign(proxy, {
    env: { ...env, [`${name}_HOST`]: '127.0.0.1', [`${name}_PORT`]: `${proxy.port}` },
  })
}

/** A server of the test's own, with the same four controls. Memcached restarts empty, and so does Redis unless `durable`. */
export async function startServer(kind: Kind, options?: { tls?: boolean; durable?: boolean }) {
  const missing = KINDS[kind].programs.find((program) => !findProgram(program))
  if (missing) throw new Error(`This test starts a server of its own, and needs ${missing} installed.`)
  const server = await Server.launch(kind, options)
  disposals.push(() => server.remove())
  return Object.assign(server, { env: envOf(kind, server.url) })
}
