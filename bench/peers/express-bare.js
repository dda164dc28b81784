// The Express stack with no database, Redis or templates, for start-up time and idle memory.
import express from 'express'
import session from 'express-session'
import helmet from 'helmet'
import { PORT, SECRET } from '../site/work.js'

express()
  .use(helmet())
  .use(session({ secret: SECRET, resave: false, saveUninitialized: false }))
  .get('/json', (req, res) => res.json({ hello: 'world' }))
  .listen(PORT, '127.0.0.1')
