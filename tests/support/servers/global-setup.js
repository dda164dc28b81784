import { launchAll } from './launch-all.js'

export default async function setUp() {
  globalThis.testServers = await launchAll()
  for (const [variable, server] of globalThis.testServers) process.env[variable] = server.url
}
