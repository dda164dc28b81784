import { DOWN_AFTER, launchGroup, onRedis, until } from './admin.js'
import { freePort, Server } from './server.js'

const SLOT_RANGES = [
  [0, 5460],
  [5461, 10_922],
  [10_923, 16_383],
]

/** A Redis Cluster of three primaries, each with a replica if asked. */
export class RedisCluster {
  primaries = []
  replicas = []

  static launch({ replicas = false } = {}) {
    return launchGroup(new RedisCluster(), async (cluster) => {
      for (const [index, range] of SLOT_RANGES.entries()) {
        const primary = await cluster.#addNode(cluster.primaries)
        await onRedis(primary, 'cluster', 'set-config-epoch', index + 1)
        await onRedis(primary, 'cluster', 'addslotsrange', ...range)
        if (replicas) await cluster.#addNode(cluster.replicas)
      }
      for (const [index, node] of cluster.nodes.entries()) {
        for (const { port, busPort } of cluster.nodes.slice(0, index))
          await onRedis(node, 'cluster', 'meet', '127.0.0.1', port, busPort)
      }
      for (const [index, replica] of cluster.replicas.entries()) {
        const id = await onRedis(cluster.primaries[index], 'cluster', 'myid')
        await until('a replica to find its primary', () => onRedis(replica, 'cluster', 'replicate', id))
      }
      await cluster.#untilWhole()
    })
  }

  get nodes() {
    return [...this.primaries, ...this.replicas]
  }

  /** The variables that point an application at the cluster. */
  get env() {
    return { REDIS_CLUSTER_NODES: this.url }
  }

  /** The primaries' addresses, divided by commas. */
  get url() {
    return this.primaries.map(({ port }) => `127.0.0.1:${port}`).join(',')
  }

  /**
   * Makes one primary's replica take over, and resolves once it has. It can be repeated.
   * `how` is 'ask' (`CLUSTER FAILOVER`), or 'stop' or 'freeze', which the other nodes must notice themselves.
   */
  async failover(index, how = 'ask') {
    await this.mend()
    const [old, next] = [this.primaries[index], this.replicas[index]]
    await this.#setDownAfter(how === 'ask' ? DOWN_AFTER.patient : DOWN_AFTER.quick)
    await (how === 'ask' ? onRedis(next, 'cluster', 'failover') : old[how]())
    await until('the replica to take over', async () => (await onRedis(next, 'role'))[0] === 'master')
    this.primaries[index] = next
    this.replicas[index] = old
  }

  /** Brings back the nodes that a failover stopped or froze. */
  async mend() {
    for (const node of this.nodes) await (node.running ? node.thaw() : node.start())
    await this.#untilWhole()
  }

  async remove() {
    await Promise.all(this.nodes.map((node) => node.remove()))
  }

  async #addNode(list) {
    const busPort = await freePort()
    const args = [
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      busPort,
      '--cluster-node-timeout',
      DOWN_AFTER.quick,
    ]
    list.push(Object.assign(await Server.launch('redis', { args }), { busPort }))
    return list.at(-1)
  }

  async #setDownAfter(ms) {
    for (const node of this.nodes) await onRedis(node, 'config', 'set', 'cluster-node-timeout', ms)
  }

  async #untilWhole() {
    for (const node of this.nodes) {
      await until('the cluster to form', async () => {
        const view = await onRedis(node, 'cluster', 'nodes')
        const following = view.match(/slave /g)?.length ?? 0
        const ok = /cluster_state:ok/.test(await onRedis(node, 'cluster', 'info'))
        return ok && following === this.replicas.length && !/fail|handshake/.test(view)
      })
    }
    for (const replica of this.replicas)
      await until('a replica to catch up', async () => (await onRedis(replica, 'role'))[3] === 'connected')
    await this.#setDownAfter(DOWN_AFTER.patient)
  }
}
