// Each script's first argument is the key prefix. Beside BullMQ's keys there are `<prefix>-names`, the set of
// queues; `<prefix>-index`, with "id queue name" for each job; and each queue's `cancelled`.
import { createRequire } from 'node:module'

export const SHARED = `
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

export const OF_ONE_JOB = `${SHARED}local base, id = baseOf(ARGV[2]), ARGV[3]\n`

const HELPER = /^local rcall = .*|^local (?:\w+ = )?function\b[^]*?^end\b/gm
const load = createRequire(import.meta.url)

// The scripts get tables where they expect packed ones. A function in `instead` answers their calls of a command,
// or their calls on a key. Nothing here reads the event stream.
const SURROUNDINGS = `
local cmsgpack = { unpack = function(value) return value end }
local function skip() return 0 end
local instead = { XADD = skip, XTRIM = skip }
local redis = { call = function(command, key, ...)
  return (instead[command] or instead[key] or call)(command, key, ...)
end }

local function onFirstUse(make)
  local script
  return function(keys, args)
    script = script or make()
    return script(keys, args)
  end
end`

/**
 * BullMQ's own scripts as Lua functions, so that one call can run several behind one check.
 * Their arguments are not a public interface, which is why the package pins BullMQ's exact version.
 */
export function withBullMq(...files: string[]): string {
  const functions = files.map((file) => {
    const [script] = Object.values(load(`bullmq/dist/cjs/scripts/${file}.js`) as object) as [
      { name: string; content: string },
    ]
    // Kept outside its body, its dozens of helpers are made once a batch at most.
    const helpers = script.content.match(HELPER)?.join('\n')
    const body = script.content.replace(HELPER, '')
    return `local ${script.name} = onFirstUse(function()\n${helpers}\nreturn function(KEYS, ARGV)\n${body}\nend end)`
  })
  return [SHARED, SURROUNDINGS, ...functions].join('\n')
}

/** A Lua list of keys of the queue at `base`. The name `job` stands for the job `id`. */
export function keys(names: string): string {
  return `{ ${names
    .split(' ')
    .map((name) => (name === 'job' ? 'base .. id' : `base .. '${name}'`))
    .join(', ')} }`
}
