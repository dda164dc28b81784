import { keys, OF_ONE_JOB, SHARED, withBullMq } from './shared.ts'

export const CHANGING = {
  /**
   * deadline, then id, queue, name, payload, priority, time, delay and key for each job. Gives the time, then the ids.
   * A frozen server runs what it had received when it wakes, and by then the caller has been told that the push failed.
   */
  add: `${withBullMq('addPrioritizedJob-9', 'addDelayedJob-6')}
local time = call('TIME')
local reply = { time[1] * 1000 + math.floor(time[2] / 1000) }
if reply[1] > tonumber(ARGV[2]) then return reply end
local queue, base, keys
for at = 3, #ARGV, 8 do
  local id, itsQueue, name, payload, priority, createdAt, delay, key = unpack(ARGV, at, at + 7)
  if itsQueue ~= queue then
    queue, base = itsQueue, baseOf(itsQueue)
    keys = ${keys('marker meta id prioritized delayed completed active events pc')}
    call('SADD', prefix .. '-names', queue)
  end
  local args, options, stored = { base, id, name, createdAt }, { priority = tonumber(priority) }, nil
  if key ~= '' then args[9], options.de = base .. 'de:' .. key, { id = key } end
  if delay == '0' then
    stored = addPrioritizedJob(keys, { args, payload, options })
  else
    options.delay = tonumber(delay)
    stored = addDelayedJob(${keys('marker meta id delayed completed events')}, { args, payload, options })
  end
  if stored == id then call('ZADD', prefix .. '-index', '0', id .. ' ' .. queue .. ' ' .. name) end
  reply[#reply + 1] = stored
end
return reply`,

  /** queue, id, now. */
  cancel: `${OF_ONE_JOB}
if unqueue(base, id) then
  call('HDEL', base .. id, 'processedOn')
  return markCancelled(base, id, ARGV[4])
end
if not isActive(base, id) then return nil end
call('HSETNX', base .. id, 'cancelRequestedAt', ARGV[4])
return 'cancel_requested'`,

  /** queue, id, state, now, history. Delays the job until now, and BullMQ queues it from there. */
  retry: `${OF_ONE_JOB}
if call('ZREM', base .. ARGV[4], id) == 0 then return 0 end
call('HDEL', base .. id, 'finishedOn', 'processedOn', 'failedReason', 'cancelRequestedAt', 'progress', 'stc')
call('HSET', base .. id, 'dueAt', ARGV[5], 'history', ARGV[6])
call('ZADD', base .. 'delayed', string.format('%.0f', ARGV[5] * 4096), id)
call('ZADD', base .. 'marker', 0, '0')
return 1`,

  /** queue, id. */
  delete: `${OF_ONE_JOB}
if isActive(base, id) then return 0 end
unqueue(base, id)
releaseKey(base, id)
for _, set in ipairs({ 'completed', 'failed', 'cancelled' }) do call('ZREM', base .. set, id) end
return forget(base, id)`,

  /** state, before. */
  prune: `${SHARED}
for _, queue in ipairs(call('SMEMBERS', prefix .. '-names')) do
  local base = baseOf(queue)
  local ids = call('ZRANGEBYSCORE', base .. ARGV[2], '-inf', ARGV[3], 'LIMIT', 0, 1000)
  for _, id in ipairs(ids) do forget(base, id) end
  if #ids > 0 then return call('ZREM', base .. ARGV[2], unpack(ids)) end
end
return 0`,
}
