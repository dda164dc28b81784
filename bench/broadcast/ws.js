import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { answer, messageOf } from './workload.js'

// The very copy that Atomic uses.
const { WebSocketServer } = createRequire(new URL('../../packages/realtime/package.json', import.meta.url))(
  'ws',
)

const server = createServer((req, res) => {
  void answer(req.url, broadcast).then((result) => res.end(JSON.stringify(result)))
})
const sockets = new WebSocketServer({ server })
sockets.on('connection', (socket) => socket.on('message', () => socket.send('joined')))
server.listen(process.env.PORT, '127.0.0.1')

// The quickest way that ws offers: encoded once, not once for each client.
function broadcast(data) {
  const bytes = Buffer.from(messageOf(data))
  for (const socket of sockets.clients) {
    if (socket.readyState === socket.OPEN) socket.send(bytes, { binary: false })
  }
}
