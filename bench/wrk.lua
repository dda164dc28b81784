-- Prints one line of JSON. With an expected text as its argument, it also reads every body.
-- The path /row/1 goes round a thousand keys.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrong = 0
  local requests, sent = {}, 0
  for key = 1, wrk.path == '/row/1' and 1000 or 0 do requests[key] = wrk.format(nil, '/row/' .. key) end
  if #requests > 0 then
    request = function()
      sent = sent + 1
      return requests[sent % #requests + 1]
    end
  end
  if args[1] then
    response = function(_, _, body)
      if not body:find(args[1], 1, true) then wrong = wrong + 1 end
    end
  end
end

function done(summary, latency)
  local e = summary.errors
  local failed = e.connect + e.read + e.write + e.status + e.timeout + threads[1]:get('wrong')
  print(string.format('{"requests":%d,"seconds":%f,"p99":%f,"failed":%d}',
    summary.requests, summary.duration / 1e6, latency:percentile(99) / 1000, failed))
end
