import { Agent, get } from 'node:http'

const CONNECTIONS = 32
const SAMPLES = 5
/** A signed-in API call and page, a guest's page, a 404 and a plain JSON route. */
const MIX = [
  ['/api/me', 200, true],
  ['/dashboard', 200, true],
  ['/', 200],
  ['/api/missing', 404],
  ...Array(4).fill(['/api/health', 200]),
]

/** Sends `total` requests to one process, and reads its memory after a collection at each fifth of them. */
export async function soak(url, cookie, total) {
  const agent = new Agent({ keepAlive: true })
  const send = ([path, expected, signedIn], n) =>
    new Promise((resolve, reject) => {
      // A new query each time, so that anything keyed by URL would grow.
      get(
        `${url}${path}?n=${n}`,
        { agent, headers: signedIn ? { cookie } : {}, timeout: 15_000 },
        (response) => {
          if (response.statusCode !== expected) reject(new Error(`${path} answered ${response.statusCode}.`))
          response.resume().on('end', resolve)
        },
      )
        .on('timeout', () => reject(new Error(`${path} did not answer.`)))
        .on('error', reject)
    })

  const samples = []
  let sent = 0
  for (let part = 1; part <= SAMPLES; part++) {
    const connection = async () => {
      while (sent < (total * part) / SAMPLES) await send(MIX[sent % MIX.length], sent++)
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, connection))
    const { heapUsed, rss } = await (await fetch(`${url}/api/drill/memory`)).json()
    samples.push({ requests: sent, heap: heapUsed / 2 ** 20, rss: rss / 2 ** 20 })
  }
  agent.destroy()
  return samples
}
