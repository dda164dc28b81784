import { pathToFileURL } from 'node:url'
import { Ambient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { driverOf, type Statement } from '../sql/client.ts'
import type { MigrationFile } from './discover.ts'
import { Ledger } from './ledger.ts'

type Direction = 'up' | 'down'

/** One direction of one migration, ready to run. */
export interface Step {
  name: string
  batch: number
  direction: Direction
  change: (db: Knex) => unknown
  transaction: boolean
}

const CHANGES_NOTHING = /^\s*(select|show|pragma|set|explain)\b/i
const MAX_LISTED = 20

export async function loadStep(
  { name, file }: MigrationFile,
  direction: Direction,
  batch: number,
): Promise<Step> {
  const module = (await import(pathToFileURL(file).href).catch((cause: Error) => {
    throw new AtomicError(`The migration ${name} could not be loaded, so nothing was run: ${cause.message}`, {
      cause,
    })
  })) as Partial<Record<Direction, Step['change']>> & { transaction?: boolean }
  const change = module[direction]
  if (typeof change === 'function')
    return { name, batch, direction, change, transaction: module.transaction !== false }
  throw new AtomicError(
    `The migration ${name} has no ${direction}(), so nothing was run. Add "export async function ${direction}(db: Knex)".`,
  )
}

/**
 * The migration is marked as partial inside its own transaction. A rollback removes the mark with everything
 * else, but where changes are committed early, as MySQL does at each change of schema, the mark stays with them.
 */
export async function runStep(
  db: Knex,
  { name, batch, direction, change, transaction }: Step,
  confirmLock: () => unknown,
): Promise<void> {
  const ledger = new Ledger(db)
  const [before, after] =
    direction === 'up' ? (['pending', 'applied'] as const) : (['applied', 'pending'] as const)
  const done: string[] = []
  const work = async (handle: Knex): Promise<void> => {
    await confirmLock()
    await ledger.set(name, batch, 'partial')
    await recordingChanges(db, done, () => change(handle))
    await confirmLock()
    await ledger.set(name, batch, after)
  }

  try {
    if (!transaction) await work(db)
    else await (driverOf(db) === 'sqlite' ? withoutCascades(db, work) : db.transaction(work))
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).replace(
      / Run "atomic migrations\/migrate".*/,
      '',
    )
    const subject = direction === 'up' ? `The migration ${name}` : `Rolling back ${name}`
    // If the connection is gone the outcome is unknown here, and the next run finds it in the table.
    const marked = await ledger.isPartial(name).catch(() => undefined)
    if (marked === undefined)
      throw new AtomicError(`${subject} was cut off: ${reason} Then run migrations/status.`, { cause })
    if (marked && done.length > 0) {
      const listed = done.slice(0, MAX_LISTED).map((sql) => `  ${sql.slice(0, 300)}`)
      if (done.length > MAX_LISTED) listed.push(`  and ${done.length - MAX_LISTED} more`)
      const lines = [
        `${subject} failed and is partly applied: ${reason}`,
        'These statements had already run:',
        ...listed,
      ]
      throw new AtomicError([...lines, recovery(name)].join('\n'), { cause })
    }
    if (marked) await ledger.set(name, batch, before)
    throw new AtomicError(`${subject} failed and changed nothing: ${reason}`, { cause })
  }
}

export function recovery(name: string): string {
  return [
    `Either remove by hand what its up() makes, then run: atomic migrations/resolve ${name} --as pending`,
    `or complete by hand what its up() makes, then run: atomic migrations/resolve ${name} --as applied`,
  ].join('\n')
}

/** Collects the statements with which the work, and nothing else in the process, has changed something. */
async function recordingChanges(db: Knex, done: string[], work: () => unknown): Promise<void> {
  const own = new Ambient<true>()
  const note = (_response: unknown, { sql }: Statement): void => {
    if (own.current && !CHANGES_NOTHING.test(sql)) done.push(sql)
  }
  db.on('query-response', note)
  await own.run(true, work).finally(() => db.off('query-response', note))
}

/** With foreign keys on, rebuilding a SQLite table would delete its children. They are checked at the end instead. */
async function withoutCascades(db: Knex, work: (trx: Knex) => Promise<void>): Promise<void> {
  const orphans = (): Promise<{ table: string; parent: string }[]> => db.raw('pragma foreign_key_check')
  await db.raw('pragma foreign_keys = off')
  try {
    await db.transaction(async (trx) => {
      const before = (await orphans()).length
      await work(trx)
      const after = await orphans()
      if (after.length <= before) return
      throw new AtomicError(
        `it would leave rows of ${after.at(-1)?.table} without their row in ${after.at(-1)?.parent}. ` +
          'On SQLite a migration\'s deletes do not cascade: delete those rows too, or add "export const transaction = false".',
      )
    })
  } finally {
    await db.raw('pragma foreign_keys = on')
  }
}
