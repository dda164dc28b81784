// Keeps the test servers running until interrupted. With the printed variables set, jest starts none.
import { launchAll } from './launch-all.js'

const servers = await launchAll()
for (const [variable, server] of servers) console.log(`export ${variable}=${server.url}`)
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => Promise.all([...servers.values()].map((server) => server.remove())))
}
