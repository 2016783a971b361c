#pragma once

#include <node_api.h>

#include <chrono>
#include <cstdint>
#include <string>
#include <unordered_map>

#include "runtime/reprieve.h"
#include "runtime/watchdog.h"

namespace tsjni {

class Realm;

// Why JavaScript was stopped. `Stop` in core's addon/bindings.ts has the same numbers.
enum class Stop : uint8_t { kNone, kTimeout, kHeap };

// One run of code outside any handler: an iteration of the event loop, or the ticks and microtasks after a call.
struct Turn {
  Clock::time_point start;
  Clock::time_point lastLook;
  // Never, while nothing limits the turn.
  Clock::time_point nextLook = kNever;
  // By the id of a call's time limit: how long that call's code has run. Zero is code without one.
  std::unordered_map<double, Clock::duration> used;
};

// Stops JavaScript whose time or heap has run out, and leaves the isolate fit for all other callers.
//
// A handler has a deadline. The code after an `await` runs among other calls' code, and telling each switch would cost
// every promise. So a long turn is interrupted now and then, to see whose code is running.
class Stops {
 public:
  // onStop(reason, call, inHandler) runs after each stop, when the stopped code is gone.
  Stops(Realm& realm, Watchdog& watchdog, napi_value onStop, std::string runtimeScript);

  // Call it when the current thread has the lock anew, or has another deadline.
  void watch(Clock::time_point nextLook) {
    if (nextLook != kNever || watchdog_.armed()) plan(nextLook);
  }
  bool isQuiet() const { return !heapFull_ && reason_ == Stop::kNone && !watchdog_.armed(); }
  // Lets JavaScript run again. Tells why it was being stopped, if it was.
  Stop withdraw() { return heapFull_ || reason_ != Stop::kNone ? cancel() : Stop::kNone; }
  // Takes up again what `withdraw` gave, and a heap that has filled since. A time limit needs nothing: `watch` finds
  // that it has passed.
  void resume(Stop withdrawn) {
    if (withdrawn == Stop::kHeap || heapFull_) onHeapFull();
  }
  // Ends a stop that was withdrawn for good. `landed` is false if the code had finished by itself.
  void conclude(Stop stop, bool landed, bool inHandler);

  const std::string& runtimeScript() const { return reprieve_.runtimeScript(); }

  void guardHeap();
  // Limits all code in one turn that no call's limit covers. Zero is no limit.
  void limitTurns(std::chrono::milliseconds limit);
  // From now on, some calls have a time limit.
  void watchTurns();
  void beginTurn(Turn& turn);
  // True if code was stopped since the last time. Ticks and microtasks may then be left over.
  bool endTurn(Turn& turn);
  void close();

 private:
  void plan(Clock::time_point nextLook);
  Stop cancel();
  void onHeapFull();
  void look();
  bool isOverdue(Turn& turn, Clock::time_point now);
  void endStopOutsideHandler();

  Realm& realm_;
  Watchdog& watchdog_;
  Reprieve reprieve_;
  napi_ref onStop_ = nullptr;
  napi_ref stoppedCall_ = nullptr;
  std::chrono::milliseconds turnLimit_{0};
  // Set while JavaScript is being terminated.
  Stop reason_ = Stop::kNone;
  bool heapFull_ = false;
  bool watchesTurns_ = false;
  bool stoppedInTurn_ = false;
};

}  // namespace tsjni
