// The built skeleton with its default plugins and settings, plus the routes under test.
import { Plugin } from '@atomicjs/core'
import { Model } from '@atomicjs/database'
import createApp from '../../dist/apps/skeleton/bootstrap.js'
import { ITEMS, ROUTES } from './work.js'

class Item extends Model {
  static table = 'items'
  static timestamps = false
}

class BenchPlugin extends Plugin {
  name = 'BenchPlugin'
  root = new URL('.', import.meta.url)

  boot(app) {
    const { router } = app
    router.route('GET /json', (req, res) => res.json({ hello: 'world' }))
    for (const path of ROUTES) router.route(`GET ${path}`, (req, res) => res.json({ id: req.params.id }))
    router.route('GET /start', (req, res) => {
      req.session.set('name', 'visitor')
      res.send('ok')
    })
    router.route('GET /page', (req, res) =>
      res.render('bench/page', { name: req.session.get('name'), items: ITEMS }),
    )
    router.route('GET /row/:id', async (req, res) => res.json(await app.model(Item).find(req.params.id)))
  }
}

const app = await createApp({ plugins: [BenchPlugin], envFile: false })
await app.migrator.migrate()
await app.listen()
