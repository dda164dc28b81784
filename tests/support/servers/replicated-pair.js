import { launchGroup, until } from './admin.js'
import { TcpProxy } from './proxy.js'
import { REPLICATION } from './replication.js'

/** A primary, its asynchronous replica, and an address that leads to whichever is the primary, as a managed service's does. */
export class ReplicatedPair {
  primary
  replica
  address
  #steps

  /** `kind` is redis, postgres or mysql. */
  static launch(kind, { durable = false } = {}) {
    return launchGroup(new ReplicatedPair(), async (pair) => {
      const steps = (pair.#steps = REPLICATION[kind])
      pair.primary = await steps.launchPrimary({ durable })
      pair.replica = await steps.launchReplica(pair.primary, { durable })
      await steps.follow(pair.replica, pair.primary)
      await pair.caughtUp()
      pair.address = new TcpProxy('127.0.0.1', pair.primary.port)
      await pair.address.start()
    })
  }

  /** The application's URL for the address that follows the primary. */
  get url() {
    return this.urlOf(this.address)
  }

  /** The application's URL for one of the two servers. */
  urlOf({ port }) {
    return Object.assign(new URL(this.primary.url), this.#steps.account, { port }).href
  }

  /** Resolves once the replica has everything that was written before the call. */
  async caughtUp() {
    await until('the replica to catch up', () => this.#steps.caughtUp(this.replica, this.primary))
  }

  /** SQL only: the replica falls behind until `resumeReplication()`. */
  async pauseReplication() {
    await this.caughtUp()
    await this.#steps.pause(this.replica)
  }

  async resumeReplication() {
    await this.#steps.resume(this.replica)
    await this.caughtUp()
  }

  /** The primary refuses writes from now on, and keeps its connections open. */
  async demote() {
    await this.#steps.demote(this.primary, this.replica)
  }

  /** The replica takes writes, and new connections to the address reach it. The two swap names. */
  async promote() {
    const [old, next] = [this.primary, this.replica]
    await this.#steps.promote(next)
    this.address.leadTo(next.port)
    this.primary = next
    this.replica = old
  }

  /** A planned failover. The SQL servers can do it once. */
  async switchOver() {
    await this.caughtUp()
    await this.demote()
    await this.promote()
  }

  async remove() {
    await Promise.all([this.address?.stop(), this.primary?.remove(), this.replica?.remove()])
  }
}
