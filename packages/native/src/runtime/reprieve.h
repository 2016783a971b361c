#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "runtime/watchdog.h"
#include "v8_api/interrupts.h"

namespace tsjni {

// Puts a stop off for a moment, so that it lands in the program's code. Node's streams and timers would stay half
// changed otherwise, and so would what tsjni does to answer a waiting Java thread.
class Reprieve {
 public:
  // Tells one run of code from the next: the handler's deadline, and the start of the turn.
  using Run = std::pair<Clock::time_point, Clock::time_point>;

  Reprieve(InterruptApi& interrupts, std::string runtimeScript)
      : interrupts_(interrupts), runtimeScript_(std::move(runtimeScript)) {}

  const std::string& runtimeScript() const { return runtimeScript_; }

  // Whether the running code may go on until the next look. `isLateHandler` if a handler is past its deadline.
  bool isGranted(const Run& run, Clock::time_point now, bool isLateHandler);
  // The next stop has all its time again.
  void end() { since_ = kNever; }

 private:
  enum class Owner : uint8_t { kProgram, kNode, kRuntime };

  Owner ownerOf(const ScriptFrame& frame) const;

  InterruptApi& interrupts_;
  std::string runtimeScript_;
  Run run_;
  Clock::time_point since_ = kNever;
  int looks_ = 0;
};

}  // namespace tsjni
