import { Plugin, type App, type Command } from '@atomicjs/core'
import type { Knex } from 'knex'
import { dbCommands } from './commands/db.ts'
import { migrationCommands } from './commands/migrations.ts'
import { seedCommands } from './commands/seeds.ts'
import { Connections } from './connections/connections.ts'
import { Migrator } from './migrator/migrator.ts'
import { migrationSources } from './migrator/sources.ts'
import { Models } from './model/models.ts'
import { databaseSettings } from './settings.ts'
import { afterCommit, outsideTransaction } from './sql/transactions.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly connections: Connections
    readonly db: Knex
    readonly migrator: Migrator
    /** A model's records in this application's database: `app.model(Post).find(id)`. */
    readonly model: Models['of']
    readonly factory: Models['factory']
    /** Commits when the work resolves and rolls back when it throws. Queries and models inside it join it. */
    readonly transaction: <T>(
      work: (trx: Knex.Transaction) => T | PromiseLike<T>,
      config?: Knex.TransactionConfig,
    ) => Promise<T>
    /** Runs work once the outermost transaction has committed, or at once if there is none. */
    readonly afterCommit: (work: () => unknown) => Promise<void>
    /** Runs work whose writes stay even if the current transaction rolls back. */
    readonly outsideTransaction: <T>(work: () => T | PromiseLike<T>) => Promise<T>
    /** Runs work whose reads all go to the primary, and never to a read replica. */
    readonly onPrimary: Connections['onPrimary']
    /** Runs work whose reads may go to a read replica, until it writes. */
    readonly onReplica: Connections['onReplica']
  }
}

/** Offers connections, transactions, migrations and models. Nothing is loaded or opened before its first use. */
export class DatabasePlugin extends Plugin {
  readonly name = 'DatabasePlugin'
  override readonly core = true
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [databaseSettings]
  override readonly commands: readonly Command[] = [...migrationCommands, ...dbCommands, ...seedCommands]

  override register(app: App): void {
    const connections = new Connections(app.settings(databaseSettings), {
      folder: app.paths.storage,
      health: app.health,
      warn: (message) => app.log.warn(message),
      report: (error) => app.errors.report(error, { during: 'the end of a transaction' }),
    })
    connections.monitor('database')
    app.provide('connections', () => connections)
    app.provide('db', () => connections.sql)
    app.provide('migrator', () => new Migrator({ db: app.db, sources: migrationSources(app) }))
    let models: Models | undefined
    const bound = (): Models => (models ??= createModels(app))
    app.provide('model', () => (model) => bound().of(model))
    app.provide('factory', () => (definition) => bound().factory(definition))
    app.provide('transaction', () => (work, config) => app.db.transaction(async (trx) => work(trx), config))
    app.provide('afterCommit', () => (work) => afterCommit(app.db, work))
    app.provide('outsideTransaction', () => (work) => outsideTransaction(app.db, work))
    app.provide('onPrimary', () => (work) => connections.onPrimary(work))
    app.provide('onReplica', () => (work) => connections.onReplica(work))
    const { replicaMiddleware } = connections
    if (replicaMiddleware) app.router.use(replicaMiddleware)
  }

  override shutdown(app: App): Promise<void> {
    return app.connections.close()
  }
}

function createModels(app: App): Models {
  const ignored = (model: string, fields: string[]): void =>
    app.log.warn(`${model} ignored fields that are not fillable. Pass your own as the second argument.`, {
      fields,
    })
  return new Models(app.db, {
    emit: (name, record) => app.events.emit(name, record),
    ignored: app.debug ? ignored : undefined,
  })
}
