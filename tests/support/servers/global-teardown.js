export default async function tearDown() {
  await Promise.all([...globalThis.testServers.values()].map((server) => server.remove()))
}
