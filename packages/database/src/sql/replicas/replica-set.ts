import type { Knex } from 'knex'
import { ConnectionError } from '../../connections/connection-error.ts'
import type { ResolvedSettings } from '../../connections/resolve-options.ts'
import { clientOf, type Builder, type Runner } from '../client.ts'
import { QueryError } from '../query-error.ts'
import type { ReadRouting } from './read-routing.ts'
import { Replica } from './replica.ts'
import { StatementClassifier } from './statements.ts'

// PostgreSQL's and MySQL's codes for a statement that ran out of time. It would be as slow on the primary.
const TIMED_OUT = /^(57014|ER_QUERY_TIMEOUT|ER_STATEMENT_TIMEOUT)$/

interface ReplicaSetOptions {
  routing: ReadRouting
  primary: Knex
  connect: (settings: ResolvedSettings) => Knex
  warn: (message: string) => void
}

/** Sends the reads that may go to a replica to each in turn, and to the primary when none can answer. */
export class ReplicaSet {
  readonly #routing: ReadRouting
  readonly #replicas: Replica[]
  readonly #statements: StatementClassifier
  #turn = 0

  constructor(settings: ResolvedSettings, { routing, primary, connect, warn }: ReplicaSetOptions) {
    this.#routing = routing
    this.#statements = new StatementClassifier(settings.primaryTables ?? [])
    this.#replicas = settings.replicaSettings.map((own) => {
      const label = [own.host, own.port].filter(Boolean).join(':')
      return new Replica(connect(own), primary, { label, maxLag: settings.replicaLag, warn })
    })
  }

  /** Lets the runner of a select outside any transaction use a replica, if the caller and the SQL allow it. */
  route(runner: Runner, builder: Builder): void {
    if (!this.#routing.allowsReplica) return
    const onPrimary = runner.run.bind(runner)
    runner.run = async () => {
      const { sql } = (builder as unknown as Knex.QueryBuilder).toSQL()
      const replica = this.#statements.suitsReplica(sql) ? await this.#choose() : undefined
      if (!replica) return onPrimary()
      try {
        return await clientOf(replica.db).runner(builder).run()
      } catch (error) {
        // A refused query may need a column that has yet to arrive, or have been cancelled in favour of replication.
        if (error instanceof ConnectionError) replica.setAside(error.message)
        else if (!(error instanceof QueryError) || TIMED_OUT.test(error.code ?? '')) throw error
        return onPrimary()
      }
    }
  }

  /** To be told of each statement that is sent to the primary. */
  noteStatement(sql: string): void {
    if (this.#statements.isReplicatedWrite(sql)) this.#routing.noteWrite()
  }

  async close(): Promise<void> {
    await Promise.all(this.#replicas.map(({ db }) => db.destroy()))
  }

  async #choose(): Promise<Replica | undefined> {
    const first = (this.#turn = (this.#turn + 1) % this.#replicas.length)
    for (const replica of [...this.#replicas.slice(first), ...this.#replicas.slice(0, first)])
      if (await replica.isUsable()) return replica
    return undefined
  }
}
