import { App } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { RealtimePlugin } from '@atomicjs/realtime'
import { SessionPlugin } from '@atomicjs/session'
import { answer } from './workload.js'

const plugins = [DatabasePlugin, SessionPlugin, RealtimePlugin]
const app = await new App({ root: new URL('.', import.meta.url), envFile: false, plugins }).boot()
await app.migrator.migrate()

const broadcast = (data) => app.broadcast('news', 'item', data)
app.sockets.route('/ws').public('news')
for (const path of ['/memory', '/send/@count']) {
  app.router.route(`GET ${path}`, async (req, res) => res.json(await answer(req.path, broadcast)))
}
await app.listen()
