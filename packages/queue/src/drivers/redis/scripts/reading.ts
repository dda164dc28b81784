import { SHARED } from './shared.ts'

export const READING = {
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
  if name == '' or string.sub(entry, -#name - 1) == ' ' .. name then
    -- An id has 36 characters.
    local id, itsQueue = string.sub(entry, 1, 36), string.sub(entry, 38, string.find(entry, ' ', 38, true) - 1)
    if (queue == '' or queue == itsQueue) and inState(baseOf(itsQueue), id) then reply[#reply + 1] = id end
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
}
