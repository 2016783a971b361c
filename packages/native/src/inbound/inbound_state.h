#pragma once

#include <atomic>

#include "outbound/outbound_state.h"

namespace tsjni {

// Core's call-context.ts has the same flags.
enum EntranceFlag : unsigned { kOutermost = 1, kCapturesContext = 2 };

// What the next handler's entry reads, and the last one has written. JavaScript sees it as an array of doubles.
struct Entrance {
  double flags = 0;
  double request = 0;
};

// What calls from Java need of one isolate.
struct InboundState : OutboundState {
  using OutboundState::OutboundState;

  Entrance entrance;
  // Calls of stateless natives that have chosen this realm. It is read without the lock.
  std::atomic<int> callers{0};
};

}  // namespace tsjni
