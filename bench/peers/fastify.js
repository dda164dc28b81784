import { ServerResponse } from 'node:http'
import cookie from '@fastify/cookie'
import session from '@fastify/session'
import view from '@fastify/view'
import { RedisStore } from 'connect-redis'
import { Eta } from 'eta'
import Fastify from 'fastify'
import helmet from 'helmet'
import knex from 'knex'
import { createClient } from 'redis'
import { ITEMS, PORT, ROUTES, SECRET, VIEWS } from '../site/work.js'

const client = await createClient({ url: process.env.REDIS_URL }).connect()
const db = knex({ client: 'pg', connection: process.env.DATABASE_URL })
const text = { type: 'string' }
const returning = (properties) => ({ schema: { response: { 200: { type: 'object', properties } } } })

const app = Fastify()
// Worked out once, as Atomic's are. @fastify/helmet runs helmet for each request, which costs a third of the speed.
const probe = new ServerResponse({ method: 'GET', headers: {} })
helmet()({}, probe, () => {})
const headers = { ...probe.getHeaders() }
app.addHook('onRequest', (req, reply, done) => (reply.headers(headers), done()))

app.get('/json', returning({ hello: text }), (req, reply) => void reply.send({ hello: 'world' }))
for (const path of ROUTES)
  app.get(path, returning({ id: text }), (req, reply) => void reply.send({ id: req.params.id }))
app.get('/row/:id', returning({ id: { type: 'integer' }, title: text }), async (req) =>
  db('items').where({ id: req.params.id }).first(),
)

// In a scope of their own and not rolling, so that other routes and plain reads pay as little as they can.
await app.register(async (pages) => {
  await pages.register(cookie)
  await pages.register(session, {
    store: new RedisStore({ client, prefix: 'fastify:' }),
    secret: SECRET,
    cookie: { secure: false },
    rolling: false,
    saveUninitialized: false,
  })
  await pages.register(view, { engine: { eta: new Eta({ cache: true }) }, root: VIEWS, production: true })
  pages.get('/start', (req, reply) => {
    req.session.set('name', 'visitor')
    void reply.send('ok')
  })
  pages.get('/page', (req, reply) =>
    reply.viewAsync('page.atom.eta', { name: req.session.get('name'), items: ITEMS }),
  )
})

await app.listen({ port: PORT, host: '127.0.0.1' })
