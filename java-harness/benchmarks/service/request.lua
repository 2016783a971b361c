-- wrk's arguments after `--`: the body of each response, and that of each request, if it has one.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(arguments)
  expected, wrong = arguments[1], 0
  if arguments[2] then
    wrk.method, wrk.body, wrk.headers["Content-Type"] = "POST", arguments[2], "application/json"
  end
end

function response(status, _, body)
  if status ~= 200 or body ~= expected then wrong = wrong + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do failed = failed + thread:get("wrong") end
  print(string.format('{"failed":%d,"perSecond":%f,"p50":%f,"p99":%f}', failed,
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3))
end
