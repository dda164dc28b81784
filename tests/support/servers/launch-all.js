import { findProgram, KINDS } from './kinds.js'
import { RedisCluster } from './redis-cluster.js'
import { Server } from './server.js'

/** Starts each installed server whose TEST_*_URL is unset, and resolves to them by that variable. */
export async function launchAll() {
  const wanted = Object.entries(KINDS).filter(([, { variable }]) => !process.env[variable])
  const installed = wanted.filter(([, { label, programs, variable }]) => {
    const missing = programs.find((program) => !findProgram(program))
    if (!missing) return true
    const notice = `${missing} is not installed and ${variable} is not set`
    if (process.env.CI) throw new Error(`${notice}, and CI does not skip the ${label} tests.`)
    process.stderr.write(`${notice}, so the ${label} tests are skipped.\n`)
    return false
  })

  const launches = new Map(installed.map(([name, { variable }]) => [variable, Server.launch(name)]))
  // A cluster takes over two seconds to form, which each test file would otherwise wait for.
  if (launches.has(KINDS.redis.variable)) launches.set('TEST_REDIS_CLUSTER_NODES', RedisCluster.launch())
  const results = await Promise.allSettled(launches.values())
  const failed = results.find(({ status }) => status === 'rejected')
  if (!failed) return new Map([...launches.keys()].map((variable, index) => [variable, results[index].value]))
  for (const { value } of results) await value?.remove()
  throw failed.reason
}
