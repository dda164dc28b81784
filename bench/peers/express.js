import { RedisStore } from 'connect-redis'
import { Eta } from 'eta'
import express from 'express'
import session from 'express-session'
import helmet from 'helmet'
import knex from 'knex'
import { createClient } from 'redis'
import { ITEMS, PORT, ROUTES, SECRET, VIEWS } from '../site/work.js'

const client = await createClient({ url: process.env.REDIS_URL }).connect()
const db = knex({ client: 'pg', connection: process.env.DATABASE_URL })
const eta = new Eta({ views: VIEWS, cache: true })

const app = express()
app.use(helmet())
app.use(
  session({ store: new RedisStore({ client }), secret: SECRET, resave: false, saveUninitialized: false }),
)

app.get('/json', (req, res) => res.json({ hello: 'world' }))
app.get('/start', (req, res) => {
  req.session.name = 'visitor'
  res.send('ok')
})
app.get('/page', (req, res) =>
  res.send(eta.render('page.atom.eta', { name: req.session.name, items: ITEMS })),
)
app.get('/row/:id', async (req, res) => res.json(await db('items').where({ id: req.params.id }).first()))
for (const path of ROUTES) app.get(path, (req, res) => res.json({ id: req.params.id }))

app.listen(PORT, '127.0.0.1')
