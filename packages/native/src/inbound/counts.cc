#include "inbound/counts.h"

#include <array>
#include <map>

#include "inbound/replicas.h"

namespace tsjni {

std::vector<std::pair<const char*, int64_t>> countsOf(InboundState& isolate) {
  Realm& realm = isolate.realm;
  return {{"handles", isolate.handles.size()},
          {"heldForJava", isolate.handles.attachments()},
          {"callsFromJava", isolate.callsFromJava.get()},
          {"callsToJava", isolate.callsToJava.get()},
          {"lockWaits", realm.fairLock().waits()},
          {"lockWaitNanos", realm.lockTimes().waitedNanos()},
          {"lockHeldNanos", realm.lockTimes().heldNanos()},
          {"waitingThreads", realm.fairLock().waiting()},
          {"threads", realm.seats()},
          {"heapUsed", realm.v8().heapGauge.used()},
          {"heapLimit", realm.v8().heapGauge.limit()}};
}

std::string describeHandlerCounts() {
  std::map<std::string, std::array<int64_t, 3>> sums;
  for (const Native* native : allNatives()) {
    if (native->name.empty() || native->calls.get() == 0) continue;
    auto& [calls, errors, ticks] = sums[native->name];
    calls += native->calls.get();
    errors += native->errors.get();
    ticks += native->ticks.get();
  }
  std::string text;
  for (const auto& [name, sum] : sums) {
    for (const int64_t number : {sum[0], sum[1], Ticks::toNanos(sum[2])}) text += std::to_string(number) + ' ';
    text += name + '\n';
  }
  return text;
}

}  // namespace tsjni
