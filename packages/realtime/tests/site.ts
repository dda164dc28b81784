import { HttpError } from '@atomicjs/errors'
import { DatabasePlugin } from '@atomicjs/database'
import { RealtimePlugin } from '@atomicjs/realtime'
import { SessionPlugin } from '@atomicjs/session'
import { TestClient } from '@atomicjs/testing'
import { serveApp } from '../../../tests/support/app.ts'
import { openSocket } from './peers.ts'

/** An application with sockets at /ws and a channel of each kind. Give two the same `env` for two servers. */
export async function serveSite(env = {}, setUp = (_sockets, _app): unknown => undefined) {
  const site = await serveApp(
    async (app) => {
      await app.migrator.migrate()
      app.router.alias('member', (req, _res, next) =>
        next(req.session.userId ? undefined : new HttpError(401)),
      )
      app.router.route('GET /in/@user', (req, res) => (req.session.setUser(req.params.user), res.end()))
      app.router.route('GET /out', (req, res) => (req.session.invalidate(), res.end()))
      app.sockets
        .route('/ws')
        .public('news')
        .private('users.@id', (socket, { id }) => socket.userId === id)
        .presence(
          'rooms.@room',
          (socket, { room }) => room !== 'locked' && { name: socket.userId.toUpperCase() },
        )
      await setUp(app.sockets, app)
    },
    {
      plugins: [DatabasePlugin, SessionPlugin, RealtimePlugin],
      env: { BROADCAST_POLL_INTERVAL: '0.01', ...env },
    },
  )
  /** A browser signed in as this user. */
  const signIn = async (user: string) => {
    const client = new TestClient(site.url)
    await client.get(`/in/${user}`)
    return { client, headers: { cookie: `atomic_session=${client.cookies.get('atomic_session')}` } }
  }
  const open = (path = '/ws', { client: _client, ...options }: any = {}) =>
    openSocket(site.url + path, options)
  return { ...site, signIn, open }
}
