import { driverOf, prefixOf, type Knex } from '@atomicjs/database'

// Completes a batch of jobs and claims the next. Planning this costs as much as running it, and a function
// keeps its plan. The settings hold it to the indexes, even if it is first called on an empty table.
const SWAP = `create or replace function ??(
  moment bigint, ids text[], tokens text[], results text[], wanted_queue text,
  after_turn integer, after_at bigint, after_id text, wanted integer, lease bigint, new_token text, claimant text
) returns json
language plpgsql set plan_cache_mode = force_generic_plan set jit = off
set enable_seqscan = off set enable_bitmapscan = off set enable_hashjoin = off set enable_mergejoin = off
as $$
declare
  completed json;
  claimed json;
  lease_end bigint := (extract(epoch from statement_timestamp()) * 1000)::bigint + lease;
begin
  with done as (
    update "queue_jobs" j set state = 'completed', at = moment, dedupe = null, result = d.result
    from unnest(ids, tokens, results) d (id, token, result)
    where j.id = d.id and j.token = d.token returning j.id
  ), chosen as materialized (
    select ctid as place, turn, at from "queue_jobs"
    where state = 'pending' and queue = wanted_queue and (turn, at, id) > (after_turn, after_at, after_id)
    order by turn, at, id limit wanted for update skip locked
  ), taken as (
    update "queue_jobs" j
    set state = 'running', turn = 0, at = lease_end, token = new_token, worker = claimant, started_at = moment
    from chosen c where j.ctid = c.place returning j.id, j.name, j.payload, j.history, c.turn, c.at
  )
  select (select json_agg(id) from done), (select json_agg(taken order by turn, at, id) from taken)
  into completed, claimed;
  return json_build_array(completed, claimed);
end $$`

export async function up(db: Knex): Promise<void> {
  const driver = driverOf(db)
  await db.schema.createTable('queue_jobs', (table) => {
    // PostgreSQL would compare these by the rules of a language, at each step through an index.
    const code = (name: string, length: number): Knex.ColumnBuilder =>
      driver === 'postgres'
        ? table.specificType(name, `varchar(${length}) collate "C"`)
        : table.string(name, length)
    code('id', 36).primary()
    code('queue', 64).notNullable()
    code('state', 16).notNullable()
    // The negated priority while the job is due, and 0 otherwise.
    table.smallint('turn').notNullable()
    // When the job is due, when its lease ends, or when it finished.
    table.bigInteger('at').notNullable()
    table.string('name', 100).notNullable()
    table.smallint('priority').notNullable()
    table.string('dedupe', 43).nullable()
    table.string('token', 36).nullable()
    table.string('worker', 100).nullable()
    table.bigInteger('started_at').nullable()
    table.bigInteger('cancel_requested_at').nullable()
    table.text('progress').nullable()
    table.text('history').nullable()
    table.text('result').nullable()
    table.text('payload').notNullable()
    // Every write pays for every index, so this one serves claims, delays, leases, counts and pruning.
    table.index(['state', 'queue', 'turn', 'at', 'id'])
    // Most jobs have no key, and then need no entry.
    table.unique(['dedupe'], driver === 'mysql' ? {} : { predicate: db.whereNotNull('dedupe') })
  })
  await db.schema.createTable('queue_workers', (table) => {
    table.string('id', 100).primary()
    table.text('report').notNullable()
    table.bigInteger('expires_at').notNullable()
  })
  await db.schema.createTable('queue_outbox', (table) => {
    table.string('id', 36).primary()
    table.string('dedupe', 43).nullable()
    table.bigInteger('created_at').notNullable()
    table.text('job').notNullable()
  })
  if (driver === 'postgres') await db.raw(SWAP, [`${prefixOf(db)}queue_swap`])
}

export async function down(db: Knex): Promise<void> {
  if (driverOf(db) === 'postgres') await db.raw('drop function if exists ??', [`${prefixOf(db)}queue_swap`])
  for (const table of ['queue_outbox', 'queue_workers', 'queue_jobs']) await db.schema.dropTable(table)
}
