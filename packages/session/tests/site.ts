import { DatabasePlugin } from '@atomicjs/database'
import { SessionPlugin } from '@atomicjs/session'
import { TestClient } from '@atomicjs/testing'
import { serveApp } from '../../../tests/support/app.ts'

export const COOKIE = 'atomic_session'

/** An application with sessions, where `run` makes one request that does something to its session. */
export async function serveSite(env = {}, setUp = (_app): unknown => undefined) {
  const actions = []
  const events = []
  const site = await serveApp(
    async (app) => {
      if (app.config.get('SESSION_CONFIG.driver') === 'database') await app.migrator.migrate()
      app.events.on('session', (payload: object, { name }) => void events.push({ name, ...payload }))
      app.router.route('GET /run/@index', async (req, res) => {
        const value = await actions[req.params.index](req.session, req, res)
        if (!res.headersSent) res.json({ value })
      })
      await setUp(app)
    },
    { plugins: [DatabasePlugin, SessionPlugin], env: { SESSION_DRIVER: 'memory', ...env } },
  )
  const send = (action, client = site.client, headers = {}) =>
    client.get(`/run/${actions.push(action) - 1}`, { headers })
  const run = async (action, client = site.client, headers = {}) => {
    const response = await send(action, client, headers)
    expect(response.status).toBe(200)
    return response.json.value
  }
  /** Another browser, with a copy of a client's cookies if one is given. */
  const browser = (like?: TestClient, headers = {}) => {
    const client = new TestClient(site.url, headers)
    for (const [name, value] of like?.cookies ?? []) client.cookies.set(name, value)
    return client
  }
  /** Starts a request, and resolves once its session is loaded to a function that lets it go on. */
  const paused = async (action, client = site.client) => {
    const loaded = gate()
    const resume = gate()
    const response = send(async (...args) => {
      loaded.open()
      await resume.opened
      return action(...args)
    }, client)
    await loaded.opened
    return () => (resume.open(), response)
  }
  return { ...site, send, run, browser, paused, events }
}

export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}
