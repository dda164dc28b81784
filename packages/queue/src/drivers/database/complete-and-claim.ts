// The worker's busy path: complete a batch of jobs and claim the next, in each database's quickest form.
import { driverOf, prefixOf, type Knex } from '@atomicjs/database'
import type { Ending } from '../driver.ts'
import { CLOCKS, inChunks, type Row } from './table.ts'

export type Completion = Extract<Ending, { state: 'completed' }>
export type ClaimedRow = Pick<Row, 'id' | 'name' | 'payload' | 'history'>

export interface ClaimRequest {
  queue: string
  limit: number
  token: string
  worker: string
  lease: number
}

/** Resolves to the ids of the jobs that it completed, and the claimed rows in the order they should run. */
export type CompleteAndClaim = (
  done: readonly Completion[],
  request: ClaimRequest,
) => Promise<{ completed: string[]; rows: ClaimedRow[] }>

type RowWithPosition = ClaimedRow & Pick<Row, 'turn' | 'at'>
type PostgresReply = { rows: [{ reply: [completed: string[] | null, claimed: RowWithPosition[] | null] }] }

export function completeAndClaimFor(db: Knex): CompleteAndClaim {
  return { postgres: onPostgres, mysql: onMysql, sqlite: onSqlite }[driverOf(db)](db)
}

const FROM_THE_START = { turn: -1000, at: 0, id: '' }
/** How long a busy worker may overlook a job that belongs before its bookmark. */
const BOOKMARK_LIFE = 100

/**
 * PostgreSQL's index keeps a dead entry for each claimed job until a vacuum. To skip those, a busy worker
 * searches from a bookmark: the last job that it claimed.
 */
function onPostgres(db: Knex): CompleteAndClaim {
  // The SQL function queue_swap is created by the queue's migration.
  const sql = `select "${prefixOf(db)}queue_swap"(${'?, '.repeat(11)}?) as reply`
  let bookmark = FROM_THE_START
  let expires = 0
  return async (done, { queue, limit, token, worker, lease }) => {
    const now = Date.now()
    if (now >= expires) [bookmark, expires] = [FROM_THE_START, now + BOOKMARK_LIFE]
    const columns = [
      done.map(({ claim }) => claim.id),
      done.map(({ claim }) => claim.token),
      done.map(({ result }) => result ?? null),
    ]
    const bindings = [
      now,
      ...columns,
      queue,
      bookmark.turn,
      bookmark.at,
      bookmark.id,
      limit,
      lease,
      token,
      worker,
    ]
    const [{ reply }] = (await db.raw<PostgresReply>(sql, bindings as Knex.RawBinding[])).rows
    const [completed, rows] = [reply[0] ?? [], reply[1] ?? []]
    bookmark = (rows.length === limit && rows.at(-1)) || FROM_THE_START
    return { completed, rows }
  }
}

const SQLITE_CLAIM = `update \`queue_jobs\` set state = 'running', turn = 0, at = ?, token = ?, worker = ?, started_at = ?
where rowid in (select rowid from \`queue_jobs\` where state = 'pending' and queue = ? order by turn, at, id limit ?)
returning id, name, payload, history, priority`

/** SQLite has one writer at a time, so a single statement claims atomically. */
function onSqlite(db: Knex): CompleteAndClaim {
  return async (done, { queue, limit, token, worker, lease }) => {
    const completed = await complete(db, done)
    if (limit === 0) return { completed, rows: [] }
    const now = Date.now()
    const rows = await db.raw<(ClaimedRow & Pick<Row, 'priority'>)[]>(SQLITE_CLAIM, [
      now + lease,
      token,
      worker,
      now,
      queue,
      limit,
    ])
    return { completed, rows: rows.sort((a, b) => b.priority - a.priority || (a.id < b.id ? -1 : 1)) }
  }
}

const MYSQL_CHOOSE = `select id, name, payload, history from \`queue_jobs\`
where state = 'pending' and queue = ? order by turn, at, id limit ? for update skip locked`

function onMysql(db: Knex): CompleteAndClaim {
  return async (done, { queue, limit, token, worker, lease }) => {
    if (limit === 0) return { completed: await complete(db, done), rows: [] }
    return db.transaction(async (trx) => {
      const completed = await complete(trx, done)
      const [rows = []] = await trx.raw<[ClaimedRow[]]>(MYSQL_CHOOSE, [queue, limit])
      if (rows.length === 0) return { completed, rows }
      await trx.raw(
        `update \`queue_jobs\` set state = 'running', turn = 0, at = ${CLOCKS.mysql} + ?, token = ?, worker = ?, started_at = ?
        where id in (${marks(rows)})`,
        [lease, token, worker, Date.now(), ...rows.map(({ id }) => id)],
      )
      return { completed, rows }
    })
  }
}

async function complete(db: Knex, done: readonly Completion[]): Promise<string[]> {
  const completed: string[] = []
  for (const chunk of inChunks(done, ({ result }) => result?.length ?? 0)) {
    const byId = `case id ${'when ? then ? '.repeat(chunk.length)}end`
    const ids = chunk.map(({ claim }) => claim.id)
    const held = `id in (${marks(chunk)}) and token = ${byId}`
    const heldBindings = [...ids, ...chunk.flatMap(({ claim }) => [claim.id, claim.token])]
    const results = chunk.some(({ result }) => result)
      ? chunk.flatMap(({ claim, result }) => [claim.id, result ?? null])
      : []

    const response = await db.raw<{ changes: number } | [{ affectedRows: number }]>(
      `update \`queue_jobs\` set state = 'completed', at = ?, dedupe = null, result = ${results.length > 0 ? byId : 'null'} where ${held}`,
      [Date.now(), ...results, ...heldBindings],
    )
    const changed = Array.isArray(response) ? response[0]?.affectedRows : response.changes
    if (changed === chunk.length) completed.push(...ids)
    else completed.push(...((await db('queue_jobs').whereRaw(held, heldBindings).pluck('id')) as string[]))
  }
  return completed
}

function marks(items: readonly unknown[]): string {
  return '?, '.repeat(items.length).slice(0, -2)
}
