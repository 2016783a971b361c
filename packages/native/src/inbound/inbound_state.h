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
  struct Hooks {
    OutboundState::Hooks outbound;
    napi_value onResultLost;
  };

  InboundState(napi_env env, const V8Api& v8, const Hooks& hooks) : OutboundState(env, v8, hooks.outbound) {
    napi_create_reference(env, hooks.onResultLost, 1, &onResultLost);
  }

  // Is given what a handler has returned, if Java gets an exception in its place.
  napi_ref onResultLost = nullptr;
  Entrance entrance;
  // Calls of stateless natives that have chosen this realm. It is read without the lock.
  std::atomic<int> callers{0};
};

}  // namespace tsjni
