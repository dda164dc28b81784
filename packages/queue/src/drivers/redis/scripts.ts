// What BullMQ lacks: a deadline for adding, the cancelled state, a history, and listings across queues.
// Beside BullMQ's keys are `<prefix>-names`, `<prefix>-index` of "id queue name", and each queue's `cancelled`.

interface BullScript {
  name: string
  content: string
  keys: number
}

/**
 * Runs BullMQ's own scripts for adding jobs, all at once, and only before a deadline. A frozen server
 * runs what it had received when it wakes, by when the caller has been told that the push failed.
 */
export function addScript(scripts: BullScript[]): string {
  const definitions = scripts.map(
    ({ name, keys, content }) => `${name} = { ${keys}, function(KEYS, ARGV)\n${content}\nend }`,
  )
  return `
local scripts = { ${definitions.join(',\n')} }
local prefix, time = ARGV[1], redis.call('TIME')
local reply = { time[1] * 1000 + math.floor(time[2] / 1000) }
if reply[1] > tonumber(ARGV[2]) then return reply end
local at, named = 3, nil
while ARGV[at] do
  local id, queue, name, script, last = ARGV[at], ARGV[at + 1], ARGV[at + 2], scripts[ARGV[at + 3]], at + 4 + ARGV[at + 4]
  local stored = script[2]({ unpack(ARGV, at + 5, at + 4 + script[1]) }, { unpack(ARGV, at + 5 + script[1], last) })
  if stored == id then redis.call('ZADD', prefix .. '-index', 0, id .. ' ' .. queue .. ' ' .. name) end
  if queue ~= named then redis.call('SADD', prefix .. '-names', queue) end
  reply[#reply + 1], named, at = stored, queue, last + 1
end
return reply`
}

const SHARED = `
local call, prefix = redis.call, ARGV[1]
local function baseOf(queue) return prefix .. ':' .. queue .. ':' end
local function isActive(base, id) return call('LPOS', base .. 'active', id) ~= false end

local function stateOf(base, id)
  for _, set in ipairs({ 'completed', 'prioritized', 'failed', 'delayed', 'cancelled' }) do
    if call('ZSCORE', base .. set, id) then return (set == 'prioritized' or set == 'delayed') and 'pending' or set end
  end
  if not isActive(base, id) then return 'pending' end
  return call('HEXISTS', base .. id, 'cancelRequestedAt') == 1 and 'cancel_requested' or 'running'
end

local function releaseKey(base, id)
  local key = call('HGET', base .. id, 'deid')
  if key and call('GET', base .. 'de:' .. key) == id then call('DEL', base .. 'de:' .. key) end
end

local function unqueue(base, id)
  return call('ZREM', base .. 'prioritized', id) + call('ZREM', base .. 'delayed', id) + call('LREM', base .. 'wait', 1, id) > 0
end

local function markCancelled(base, id, now)
  releaseKey(base, id)
  call('ZADD', base .. 'cancelled', now, id)
  call('HSET', base .. id, 'finishedOn', now)
  return 'cancelled'
end

local function forget(base, id)
  call('ZREMRANGEBYLEX', prefix .. '-index', '[' .. id, '(' .. id .. '!')
  return call('DEL', base .. id, base .. id .. ':lock')
end

local function holds(base, id, token) return call('GET', base .. id .. ':lock') == token end
`

const OF_ONE_JOB = `${SHARED}local base, id = baseOf(ARGV[2]), ARGV[3]\n`

export const SCRIPTS = {
  /** id. Gives the queue, the state and the hash. */
  find: `${SHARED}
local id = ARGV[2]
local entry = call('ZRANGEBYLEX', prefix .. '-index', '[' .. id, '(' .. id .. '!')[1]
if not entry then return nil end
local queue = string.match(entry, ' (%S+) ')
return { queue, stateOf(baseOf(queue), id), call('HGETALL', baseOf(queue) .. id) }`,

  /** state, queue, name, limit, before. Gives where to go on, then ids. One call does a bounded amount of work. */
  list: `${SHARED}
local state, queue, name, limit, before, most = ARGV[2], ARGV[3], ARGV[4], tonumber(ARGV[5]), ARGV[6], 2000
local sets = ({ pending = { 'prioritized', 'delayed' }, running = {}, cancel_requested = {} })[state] or { state }
local list = ({ pending = 'wait', running = 'active', cancel_requested = 'active' })[state]
local queues = queue ~= '' and { queue } or call('SMEMBERS', prefix .. '-names')

-- A rare state is read from its own sets, where the index would have to be searched to its end.
local function rareEntries()
  local size, entries = 0, {}
  for _, each in ipairs(queues) do
    for _, set in ipairs(sets) do size = size + call('ZCARD', baseOf(each) .. set) end
    if list then size = size + call('LLEN', baseOf(each) .. list) end
  end
  if size > most and #sets > 0 then return nil end
  for _, each in ipairs(queues) do
    local groups = { list and call('LRANGE', baseOf(each) .. list, 0, -1) or {} }
    for _, set in ipairs(sets) do groups[#groups + 1] = call('ZRANGE', baseOf(each) .. set, 0, -1) end
    for _, ids in ipairs(groups) do
      for _, id in ipairs(ids) do
        local jobName = id < before and call('HGET', baseOf(each) .. id, 'name')
        if jobName then entries[#entries + 1] = id .. ' ' .. each .. ' ' .. jobName end
      end
    end
  end
  table.sort(entries, function(a, b) return a > b end)
  return entries
end

local function inState(base, id)
  if state == '' then return true end
  if list then return stateOf(base, id) == state end
  return call('ZSCORE', base .. state, id)
end

local rare = state ~= '' and rareEntries()
local entries = rare or call('ZREVRANGEBYLEX', prefix .. '-index', '(' .. before, '-', 'LIMIT', 0, most)
local reply = { '' }
for _, entry in ipairs(entries) do
  local id, itsQueue, itsName = string.match(entry, '(%S+) (%S+) (%S+)')
  if (queue == '' or queue == itsQueue) and (name == '' or name == itsName) and inState(baseOf(itsQueue), id) then
    reply[#reply + 1] = id
    if #reply > limit then return reply end
  end
end
if not rare and #entries == most then reply[1] = string.match(entries[most], '%S+') end
return reply`,

  /** queue, now. Gives due, delayed, running, cancel_requested, cancelled, completed, failed and the oldest due time. */
  counts: `${SHARED}
local base, oldest, stopping = baseOf(ARGV[2]), 0, 0
local function consider(id)
  local job = id and call('HMGET', base .. id, 'dueAt', 'timestamp', 'opts')
  if not job or not job[2] then return end
  local dueAt = tonumber(job[1]) or job[2] + (cjson.decode(job[3]).delay or 0)
  if oldest == 0 or dueAt < oldest then oldest = dueAt end
end
-- BullMQ scores a delayed job as its time * 2^12, and a waiting one as its priority * 2^32 + a counter.
local ripe = string.format('(%.0f', (ARGV[3] + 1) * 4096)
local overdue = call('ZCOUNT', base .. 'delayed', 0, ripe)
consider(call('ZRANGEBYSCORE', base .. 'delayed', 0, ripe, 'LIMIT', 0, 1)[1])
consider(call('LINDEX', base .. 'wait', -1))
local first = call('ZRANGE', base .. 'prioritized', 0, 0, 'WITHSCORES')
while first[1] do
  consider(first[1])
  local from = string.format('%.0f', (math.floor(first[2] / 2 ^ 32) + 1) * 2 ^ 32)
  first = call('ZRANGEBYSCORE', base .. 'prioritized', from, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)
end
local active = call('LRANGE', base .. 'active', 0, -1)
for _, id in ipairs(active) do stopping = stopping + call('HEXISTS', base .. id, 'cancelRequestedAt') end
local function size(set) return call('ZCARD', base .. set) end
return { size('prioritized') + call('LLEN', base .. 'wait') + overdue, size('delayed') - overdue,
  #active - stopping, stopping, size('cancelled'), size('completed'), size('failed'), oldest }`,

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
call('HINCRBY', base .. id, 'ats', 1)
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

  /** queue, lease, then id, token and number of starts for each job. A lock that only ran out is taken again. */
  renew: `${SHARED}
local base, reply = baseOf(ARGV[2]), {}
for at = 4, #ARGV, 3 do
  local id, token = ARGV[at], ARGV[at + 1]
  local job = call('HMGET', base .. id, 'ats', 'cancelRequestedAt')
  if job[1] == ARGV[at + 2] and (holds(base, id, token) or isActive(base, id)) then
    call('SET', base .. id .. ':lock', token, 'PX', ARGV[3])
    reply[#reply + 1] = job[2] and 'cancel_requested' or 'held'
  else
    reply[#reply + 1] = 'lost'
  end
end
return reply`,

  /** queue, id, token, then fields and their values. */
  write: `${OF_ONE_JOB}
if holds(base, id, ARGV[4]) then call('HSET', base .. id, unpack(ARGV, 5)) end`,

  /** queue, id, token, state, now, history. Cancels the job if it should not go on, and gives the state it is bound for. */
  conclude: `${OF_ONE_JOB}
local state = ARGV[5]
if not holds(base, id, ARGV[4]) then return nil end
call('HSET', base .. id, 'history', ARGV[7])
call('HDEL', base .. id, 'stc')
if state == 'pending' and call('HEXISTS', base .. id, 'cancelRequestedAt') == 1 then state = 'cancelled' end
if state ~= 'cancelled' then return state end
call('DEL', base .. id .. ':lock')
call('LREM', base .. 'active', 1, id)
return markCancelled(base, id, ARGV[6])`,
}
