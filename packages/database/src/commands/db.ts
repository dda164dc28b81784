import { createHash } from 'node:crypto'
import { defineCommand, type Command, type Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { countRows, listTables } from '../sql/catalog.ts'
import { truncate } from './truncate.ts'

const MAX_LIMIT = 10_000
// Named one by one, so that a hash or token which an application adds is never printed.
const USER_COLUMNS = ['uuid', 'name', 'email', 'roles', 'created_at']

const json = { type: 'boolean', about: 'Prints JSON.' } as const
const limit = { type: 'number', default: 50, about: `How many to list, up to ${MAX_LIMIT}.` } as const

export const dbCommands: readonly Command[] = [
  defineCommand({
    name: 'db/tables',
    about: 'Lists the tables, with their numbers of rows.',
    options: { json },
    async run({ app: { db }, options, terminal }) {
      const rows = []
      for (const table of await listTables(db)) rows.push({ table, rows: await countRows(db(table)) })
      print(terminal, options.json, rows, 'There are no tables. Run migrations/migrate.')
    },
  }),
  defineCommand({
    name: 'db/truncate',
    about: 'Deletes every row of some tables.',
    args: { tables: { about: 'As db/tables lists them.', variadic: true } },
    options: { force: { type: 'boolean', about: 'Does not ask first.' } },
    run: ({ app, args, options, terminal }) => truncate(app.db, args.tables, terminal, options.force),
  }),
  defineCommand({
    name: 'db/users',
    about: 'Lists the newest accounts in the users table.',
    options: { limit, json },
    async run({ app: { db }, options, terminal }) {
      const existing = await db('users').columnInfo()
      const columns = ['id', ...USER_COLUMNS.filter((column) => column in existing)]
      const rows = await db('users').select(columns).orderBy('id', 'desc').limit(checked(options.limit))
      print(terminal, options.json, rows, 'There are no users. Make some with seed/users.')
    },
  }),
  defineCommand({
    name: 'db/sessions',
    about: 'Lists the live sessions in the sessions table, without their ids or contents.',
    options: { limit, json },
    async run({ app: { db }, options, terminal }) {
      const live: { id: string; user_id: string | null; expires_at: number }[] = await db('sessions')
        .select('id', 'user_id', 'expires_at')
        .where('expires_at', '>', Date.now())
        .orderBy('expires_at', 'desc')
        .limit(checked(options.limit))
      const rows = live.map(({ id, user_id, expires_at }) => ({
        fingerprint: createHash('sha256').update(id).digest('hex').slice(0, 12),
        user_id,
        expires_at: new Date(expires_at),
      }))
      print(terminal, options.json, rows, 'There are no live sessions in the database.')
    },
  }),
]

function checked(count: number): number {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_LIMIT) return count
  throw new AtomicError(`--limit is ${count}. It must be a whole number from 1 to ${MAX_LIMIT}.`)
}

function print(terminal: Terminal, asJson: boolean, rows: object[], empty: string): void {
  if (asJson) terminal.json(rows)
  else terminal.table(rows, empty)
}
