import { driverOf, prefixOf, type Knex } from '@atomicjs/database'

// Completes a batch of jobs and claims the next. Planning this costs as much as running it, and a function
// keeps its plan. The settings hold it to the indexes, even if it is first called on an empty table.
const SWAP = `create or replace function ??(
  moment bigint, ids text[], tokens text[], results text[], wanted_queue text,
  after_turn integer, after_at bigint, after_id text, wanted integer, lease bigint, new_token text, claimant text
) returns table (id text, name text, payload text, history text, turn smallint, at bigint)
language plpgsql set plan_cache_mode = force_generic_plan set jit = off
set enable_seqscan = off set enable_bitmapscan = off set enable_hashjoin = off set enable_mergejoin = off
as $$
#variable_conflict use_column
begin
  return query with done as (
    update "queue_jobs" j set state = 'completed', at = moment, dedupe = null, result = d.result
    from unnest(ids, tokens, results) d (id, token, result)
    where j.id = d.id and j.token = d.token returning j.id
  ), chosen as materialized (
    select id, turn, at from "queue_jobs"
    where state = 'pending' and queue = wanted_queue and (turn, at, id) > (after_turn, after_at, after_id)
    order by turn, at, id limit wanted for update skip locked
  ), claimed as (
    update "queue_jobs" j set state = 'running', turn = 0, token = new_token, worker = claimant, started_at = moment,
      at = (extract(epoch from statement_timestamp()) * 1000)::bigint + lease
    from chosen c where j.id = c.id returning j.id::text, j.name::text, j.payload, j.history, c.turn, c.at
  )
  select * from claimed union all select id::text, null, null, null, null, null from done order by 5, 6, 1;
end $$`

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('queue_jobs', (table) => {
    table.string('id', 36).primary()
    table.string('queue', 64).notNullable()
    table.string('state', 16).notNullable()
    // The negated priority while the job is due, and 0 otherwise.
    table.smallint('turn').notNullable()
    // When the job is due, when its lease ends, or when it finished.
    table.bigInteger('at').notNullable()
    table.string('name', 100).notNullable()
    table.smallint('priority').notNullable()
    table.string('dedupe', 43).nullable().unique()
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
  if (driverOf(db) === 'postgres') await db.raw(SWAP, [`${prefixOf(db)}queue_swap`])
}

export async function down(db: Knex): Promise<void> {
  if (driverOf(db) === 'postgres') await db.raw('drop function if exists ??', [`${prefixOf(db)}queue_swap`])
  for (const table of ['queue_outbox', 'queue_workers', 'queue_jobs']) await db.schema.dropTable(table)
}
