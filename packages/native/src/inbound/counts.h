#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "inbound/inbound_state.h"

namespace tsjni {

// Neither of these needs the lock.

// By the names of `Counts` in core's addon/lock.ts. The heap is as it was last measured.
std::vector<std::pair<const char*, int64_t>> countsOf(InboundState& isolate);
// A line "calls errors nanos name" for each handler that has been called, summed over all isolates and loads.
std::string describeHandlerCounts();

}  // namespace tsjni
