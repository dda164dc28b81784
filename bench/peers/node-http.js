// The ceiling: no router, no security headers.
import { createServer } from 'node:http'
import { PORT } from '../site/work.js'

createServer((req, res) => {
  const body = JSON.stringify(req.url === '/json' ? { hello: 'world' } : { id: req.url.split('/')[2] })
  res.writeHead(200, {
    'Content-Type': 'application/json; charset=utf-8',
    'Content-Length': Buffer.byteLength(body),
  })
  res.end(body)
}).listen(PORT, '127.0.0.1')
