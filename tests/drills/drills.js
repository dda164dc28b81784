import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { onMysql, until } from '../support/servers/admin.js'
import { Server } from '../support/servers/server.js'

const childrenOf = ({ pid }) => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ')

async function restart(site, instance, signal) {
  const code = await instance.exit(signal)
  if (signal === 'SIGTERM' && code !== 0) throw new Error(`The instance exited with ${code} on SIGTERM.`)
  await site.answering(instance.start())
}

export async function outage(server, seconds) {
  await server.stop()
  await sleep(seconds * 1000)
  await server.start()
}

export async function freeze(server, seconds) {
  server.freeze()
  await sleep(seconds * 1000)
  server.thaw()
}

/** `mayFail` lists the statuses that requests may get meanwhile. `maxMs` bounds how long they may take. */
const DRILLS = [
  {
    name: 'Reload an instance',
    mayFail: [],
    async run({ instances: [clustered] }) {
      const before = childrenOf(clustered)
      clustered.signal('SIGHUP')
      await until('the workers to be replaced', () =>
        childrenOf(clustered).every((pid) => !before.includes(pid)),
      )
    },
  },
  {
    name: 'SIGTERM each instance',
    mayFail: [],
    async run(site) {
      for (const instance of site.instances) await restart(site, instance, 'SIGTERM')
    },
  },
  { name: 'SIGKILL an instance', mayFail: [502], run: (site) => restart(site, site.instances[1], 'SIGKILL') },
  {
    name: 'SIGKILL a queue worker',
    mayFail: [],
    async run({ workers: [worker] }) {
      await worker.exit('SIGKILL')
      worker.start()
    },
  },
  {
    name: 'Kill and restart Redis',
    mayFail: [503],
    maxMs: 2000,
    run: (site, seconds) => outage(site.servers.redis, seconds),
  },
  {
    name: 'Kill and restart MariaDB',
    mayFail: [503],
    maxMs: 2000,
    run: (site, seconds) => outage(site.servers.mariadb, seconds),
  },
  {
    name: 'Freeze Redis',
    mayFail: [503],
    maxMs: 2000,
    run: (site, seconds) => freeze(site.servers.redis, seconds),
  },
]

export const SINGLE_SERVERS = {
  name: 'MariaDB and Redis',
  drills: DRILLS,
  /** The memory and the schedule are checked on this site alone, as they take minutes. */
  soak: true,
  async launch(servers) {
    servers.redis = await Server.launch('redis', { durable: true })
    servers.mariadb = await Server.launch('mysql', { durable: true })
    await onMysql(servers.mariadb.url, 'create database drills')
    return {
      env: { DATABASE_URL: new URL('/drills', servers.mariadb.url).href, REDIS_URL: servers.redis.url },
    }
  },
}
