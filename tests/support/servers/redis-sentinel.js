import { DOWN_AFTER, launchGroup, onRedis, until } from './admin.js'
import { followRedis } from './replication.js'
import { Server } from './server.js'

const NAME = 'mymaster'

/** A Redis primary and one replica, watched by Sentinels. */
export class RedisSentinel {
  sentinels = []
  primary
  replica

  /** With a `password`, the Sentinels ask for it. */
  static launch({ sentinels = 1, durable = false, password = '' } = {}) {
    return launchGroup(new RedisSentinel(), async (group) => {
      group.primary = await Server.launch('redis', { durable })
      group.replica = await Server.launch('redis', { durable })
      await followRedis(group.replica, group.primary)
      const kind = sentinelKind(group.primary.port, Math.floor(sentinels / 2) + 1, password)
      while (group.sentinels.length < sentinels)
        group.sentinels.push(Object.assign(await Server.launch(kind), { password }))
      await group.#untilAbleToFailOver()
    })
  }

  /** The variables that point an application at the Sentinels. */
  get env() {
    return {
      REDIS_SENTINELS: this.sentinels.map(({ port }) => `127.0.0.1:${port}`).join(','),
      REDIS_SENTINEL_NAME: NAME,
      REDIS_SENTINEL_PASSWORD: this.sentinels[0].password,
    }
  }

  /**
   * Makes the replica the primary, and resolves once every Sentinel says so. It can be repeated.
   * `how` is 'ask' (`SENTINEL FAILOVER`), or 'stop' or 'freeze', which the Sentinels must notice themselves.
   */
  async failover(how = 'ask') {
    await this.mend()
    const [old, next] = [this.primary, this.replica]
    if (how === 'ask')
      await until('Sentinel to accept a failover', () =>
        onRedis(this.sentinels[0], 'sentinel', 'failover', NAME),
      )
    else await this.#setDownAfter(DOWN_AFTER.quick).then(() => old[how]())
    await this.#untilEachSays('the new primary', 'master', ({ port }) => Number(port) === next.port)
    this.primary = next
    this.replica = old
  }

  /** Brings the former primary back as a replica. The Sentinels would take about ten seconds over that. */
  async mend() {
    if (this.replica.running) this.replica.thaw()
    else await this.replica.start()
    await followRedis(this.replica, this.primary)
    await this.#untilAbleToFailOver()
    await this.#setDownAfter(DOWN_AFTER.patient)
  }

  async remove() {
    await Promise.all([...this.sentinels, this.primary, this.replica].map((server) => server?.remove()))
  }

  async #setDownAfter(ms) {
    for (const sentinel of this.sentinels)
      await onRedis(sentinel, 'sentinel', 'set', NAME, 'down-after-milliseconds', ms)
  }

  async #untilAbleToFailOver() {
    const peers = this.sentinels.length - 1
    await this.#untilEachSays(
      'the others',
      'master',
      (state) => Number(state['num-other-sentinels']) === peers,
    )
    await this.#untilEachSays('the replica', 'replicas', ({ flags }) => flags === 'slave')
  }

  async #untilEachSays(what, topic, holds) {
    for (const sentinel of this.sentinels) {
      await until(`a Sentinel to see ${what}`, async () => {
        const words = (await onRedis(sentinel, 'sentinel', topic, NAME)).flat()
        return holds(Object.fromEntries(words.flatMap((word, at) => (at % 2 ? [] : [[word, words[at + 1]]]))))
      })
    }
  }
}

function sentinelKind(primaryPort, quorum, password) {
  return {
    label: 'Sentinel',
    programs: ['redis-sentinel'],
    ready: /\+monitor/,
    url: (port) => `redis://127.0.0.1:${port}`,
    files: ({ port }) => ({
      'sentinel.conf': `bind 127.0.0.1
        port ${port}
        requirepass "${password}"
        sentinel monitor ${NAME} 127.0.0.1 ${primaryPort} ${quorum}
        sentinel down-after-milliseconds ${NAME} ${DOWN_AFTER.patient}
        sentinel failover-timeout ${NAME} 3000
        `,
    }),
    run: ({ folder }) => ['redis-sentinel', `${folder}/sentinel.conf`],
  }
}
