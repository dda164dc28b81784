import { keys, OF_ONE_JOB, SHARED, withBullMq } from './shared.ts'

// BullMQ's scripts handle one job. In a batch, a third of their calls would only repeat an answer.
const SHORTCUTS = `
-- These count a job's children, and decide on an event.
instead.SCARD, instead.ZCARD = skip, skip
function instead.HGETALL(_, key) return call('HMGET', key, 'ats', 'name', 'data', 'history', 'stc', 'cancelRequestedAt') end

-- Gives the same answer to the same question about a key, until something else is done to that key.
local function settle(name, isFinal)
  local known = {}
  instead[base .. name] = function(command, key, ...)
    local kept, first = known[command], ...
    if kept and kept.first == first then return kept.answer end
    local answer = call(command, key, ...)
    if isFinal(command, answer, first) then known[command] = { first = first, answer = answer } else known = {} end
    return answer
  end
end
settle('meta', function(command) return command == 'HMGET' or command == 'HGET' end)
settle('delayed', function(command, answer) return command == 'ZRANGEBYSCORE' and #answer == 0 end)
settle('wait', function(command, answer) return command == 'RPOPLPUSH' and not answer end)
settle('marker', function(command, answer, score) return score == 0 end)`

export const WORKING = {
  /**
   * queue, now, worker, lease, wanted, a new token, then id, token, starts, state, result or history, and due time or
   * reason for each ending. Gives JSON of the states, the claimed jobs, and when to look again (-1 for no known time).
   */
  exchange: `${withBullMq('moveToFinished-14', 'moveToDelayed-11', 'moveToActive-11')}
local base, now, wanted = baseOf(ARGV[2]), ARGV[3], tonumber(ARGV[6])
local options = { name = ARGV[4], lockDuration = ARGV[5], keepJobs = {}, attempts = 0, maxMetricsSize = '' }
local finishing = ${keys('wait active prioritized events stalled limiter delayed paused meta pc - - metrics marker')}
local states, claims, nextAt = {}, {}, 0
${SHORTCUTS}

local function cancel(id)
  call('DEL', base .. id .. ':lock')
  call('LREM', base .. 'active', 1, id)
  return markCancelled(base, id, now)
end

local function take(fetched)
  if type(fetched) ~= 'table' or type(fetched[1]) ~= 'table' then
    nextAt = type(fetched) == 'table' and fetched[4] > 0 and fetched[4] or -1
    return
  end
  local id, starts, name, data, history, stalls, cancelling = fetched[2], unpack(fetched[1])
  if cancelling then return cancel(id) end
  claims[#claims + 1] = { id, options.token, starts, name or '', data or '', history or '', stalls or '0' }
end

local function finish(id, state, field, value, fetch)
  finishing[11], finishing[12] = base .. state, base .. id
  local reply = moveToFinished(finishing, { id, now, field, value, state, fetch and '1' or '0', base, options })
  if type(reply) == 'number' and reply < 0 then return nil end
  if fetch then take(reply) end
  return state
end

local function conclude(id, state, history, detail)
  if not holds(base, id, options.token) then return nil end
  call('HSET', base .. id, 'history', history, 'stc', '0')
  if state == 'failed' then return finish(id, state, 'failedReason', detail) end
  if state == 'cancelled' or call('HEXISTS', base .. id, 'cancelRequestedAt') == 1 then return cancel(id) end
  call('HSET', base .. id, 'dueAt', detail, 'progress', '')
  local keys = ${keys('marker active prioritized delayed job events meta stalled wait limiter pc')}
  moveToDelayed(keys, { base, detail, id, options.token, '0', '0' })
  return state
end

local function fetching() return nextAt == 0 and #claims < wanted end

for at = 8, #ARGV, 6 do
  local id, token, starts, state, text, detail = unpack(ARGV, at, at + 5)
  local reached
  options.token = token
  if state == 'completed' then reached = finish(id, state, 'returnvalue', text, fetching())
  else reached = conclude(id, state, text, detail) end
  -- The same ending may have been stored by a call whose reply was lost.
  local repeated = not reached and call('HGET', base .. id, 'ats') == starts and stateOf(base, id) == state
  states[#states + 1] = reached or (repeated and state ~= 'pending' and state) or ''
end

options.token = ARGV[7]
local keys = fetching() and ${keys('wait active prioritized events stalled limiter delayed paused meta pc marker')}
while fetching() do take(moveToActive(keys, { base, now, options })) end
return cjson.encode({ states, claims, nextAt })`,

  /** queue, now, the least time between checks. Gives the ids. The worker decides when a job was lost too often. */
  recover: `${withBullMq('moveStalledJobsToWait-9')}
local base = baseOf(ARGV[2])
local keys = ${keys('stalled wait active stalled-check meta paused marker events repeat')}
return moveStalledJobsToWait(keys, { '1e9', base, ARGV[3], ARGV[4] })`,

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
}
