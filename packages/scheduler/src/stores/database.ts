import { outsideTransaction, type Connections, type Knex } from '@atomicjs/database'
import { up } from '../migrations/20260101000500_create_scheduled_tasks_table.ts'
import type { LastRun } from '../result.ts'
import type { Position, SchedulerStore, TaskRecord } from './store.ts'

interface Row {
  name: string
  schedule: string
  claimed_until: number
  next_run_at: number
  last_started_at: number
  last_result: string | null
}

/** The `scheduled_tasks` table, with one row for each task. */
export class DatabaseStore implements SchedulerStore {
  readonly #connections: Pick<Connections, 'sql'>

  constructor(connections: Pick<Connections, 'sql'>) {
    this.#connections = connections
  }

  /** Creates the table unless it exists, where there is no application to migrate it. */
  static async createTables(db: Knex): Promise<void> {
    if (!(await db.schema.hasTable('scheduled_tasks'))) await up(db)
  }

  async all(): Promise<TaskRecord[]> {
    const rows: Row[] = await this.#query((table) => table.select())
    return rows.map((row) => ({
      name: row.name,
      schedule: row.schedule,
      claimed: Number(row.claimed_until),
      nextRun: Number(row.next_run_at),
      lastRun: lastRunOf(row),
    }))
  }

  async add(name: string, position: Position): Promise<void> {
    const row = { name, ...columnsOf(position), last_started_at: 0 }
    await this.#query((table) => table.insert(row).onConflict('name').ignore())
  }

  async claim(name: string, position: Position): Promise<boolean> {
    const changed = await this.#query((table) =>
      table.where({ name }).where('claimed_until', '<', position.claimed).update(columnsOf(position)),
    )
    return changed > 0
  }

  async reset(name: string, claimed: number, position: Position): Promise<void> {
    await this.#query((table) => table.where({ name, claimed_until: claimed }).update(columnsOf(position)))
  }

  async record(name: string, { startedAt, ...result }: LastRun): Promise<void> {
    const changes = {
      last_started_at: startedAt.getTime(),
      last_result: JSON.stringify({ version: 1, result }),
    }
    await this.#query((table) =>
      table.where({ name }).where('last_started_at', '<=', changes.last_started_at).update(changes),
    )
  }

  /** A claim that a caller's rollback undid would let the slot run twice. */
  async #query<T>(build: (table: Knex.QueryBuilder<Row>) => PromiseLike<T>): Promise<T> {
    const db = this.#connections.sql
    return outsideTransaction(db, async () => build(db<Row>('scheduled_tasks')))
  }
}

function columnsOf({ schedule, claimed, nextRun }: Position): Partial<Row> {
  return { schedule, claimed_until: claimed, next_run_at: nextRun }
}

function lastRunOf(row: Row): LastRun | null {
  if (!row.last_result) return null
  const { result } = JSON.parse(row.last_result) as { result: Omit<LastRun, 'startedAt'> }
  return { ...result, startedAt: new Date(Number(row.last_started_at)) }
}
