#include "runtime/idle_time.h"

#include <utility>

#include "platform/internals.h"

namespace tsjni {

IdleTime::IdleTime(uv_loop_t* loop) {
  // The fields start with a word of flags. From libuv 1.45 on, a uv_metrics_t of sixteen words follows.
  constexpr unsigned kWithMetrics = (1U << 16U) | (45U << 8U);
  auto* words = static_cast<uint64_t*>(loop->internal_fields);
  auto* counts = reinterpret_cast<Counts*>(words + (uv_version() >= kWithMetrics ? 17 : 1));
  const auto probe = [&] {
    const uint64_t total = uv_metrics_idle_time(loop);
    if (counts->since != 0 || counts->total != total) return false;
    counts->total++;
    const bool follows = uv_metrics_idle_time(loop) == total + 1;
    counts->total--;
    return follows;
  };
  if (Probes::run("uv-idle-time", probe)) counts_ = counts;
}

IdleTime::Period::Period(IdleTime& time) : time_(time) {
  Counts* counts = time_.counts_;
  if (counts == nullptr) return;
  uv_mutex_lock(&counts->lock);
  counts->since = uv_hrtime();
  uv_mutex_unlock(&counts->lock);
}

IdleTime::Period::~Period() {
  Counts* counts = time_.counts_;
  if (counts == nullptr) return;
  uv_mutex_lock(&counts->lock);
  counts->total += uv_hrtime() - std::exchange(counts->since, 0);
  uv_mutex_unlock(&counts->lock);
}

}  // namespace tsjni
