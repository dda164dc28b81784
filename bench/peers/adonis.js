// The web starter kit's providers and middleware, in one file.
import 'reflect-metadata'
import { Ignitor } from '@adonisjs/core'
import { defineConfig as defineBodyParser } from '@adonisjs/core/bodyparser'
import { defineConfig as defineHttp } from '@adonisjs/core/http'
import { defineConfig as defineRedis } from '@adonisjs/redis'
import { defineConfig as defineSession, stores } from '@adonisjs/session'
import { defineConfig as defineShield } from '@adonisjs/shield'
import { ITEMS, ROUTES, SECRET } from '../site/work.js'

const redis = new URL(process.env.REDIS_URL)
const config = {
  app: { appKey: SECRET, http: defineHttp({ generateRequestId: true, cookie: { secure: false } }) },
  logger: { default: 'app', loggers: { app: { enabled: true, level: 'error' } } },
  bodyparser: defineBodyParser({}),
  redis: defineRedis({
    connection: 'main',
    connections: { main: { host: redis.hostname, port: redis.port } },
  }),
  session: defineSession({
    age: '2h',
    store: 'redis',
    stores: { redis: stores.redis({ connection: 'main' }) },
  }),
  shield: defineShield({
    csrf: { enabled: true, methods: ['POST', 'PUT', 'PATCH', 'DELETE'] },
    xFrame: { enabled: true, action: 'DENY' },
    hsts: { enabled: true, maxAge: '180 days' },
    contentTypeSniffing: { enabled: true },
  }),
}

const providers = [
  () => import('@adonisjs/core/providers/app_provider'),
  () => import('@adonisjs/core/providers/edge_provider'),
  () => import('@adonisjs/redis/redis_provider'),
  () => import('@adonisjs/session/session_provider'),
  () => import('@adonisjs/shield/shield_provider'),
]

async function addRoutes(app) {
  const router = await app.container.make('router')
  const { session, shield } = router.named({
    session: () => import('@adonisjs/session/session_middleware'),
    shield: () => import('@adonisjs/shield/shield_middleware'),
  })
  router.use([() => import('@adonisjs/core/bodyparser_middleware')])
  router.get('/json', () => ({ hello: 'world' }))
  // Sessions only on the pages, as every request that passes them writes to the store.
  router
    .group(() => {
      router.get('/start', (ctx) => {
        ctx.session.put('name', 'visitor')
        return 'ok'
      })
      router.get('/page', (ctx) => ctx.view.render('page', { name: ctx.session.get('name'), items: ITEMS }))
    })
    .use([session(), shield()])
  for (const path of ROUTES) router.get(path, ({ params }) => ({ id: params.id }))
}

await new Ignitor(new URL('.', import.meta.url))
  .tap((app) => {
    app.rcContents({ providers, directories: { views: 'views' } })
    app.useConfig(config)
    void app.booted(addRoutes)
  })
  .httpServer()
  .start()
