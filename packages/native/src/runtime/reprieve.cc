#include "runtime/reprieve.h"

#include <algorithm>
#include <vector>

namespace tsjni {
namespace {

constexpr std::chrono::milliseconds kLongest{30};
// A collection, a call to Java or a busy machine can use up that time in one step. tsjni's own work is short, so it
// gets this many steps in any case.
constexpr int kFewestLooks = 50;
constexpr int kMostFrames = 64;

}  // namespace

bool Reprieve::isGranted(const Run& run, Clock::time_point now, bool isLateHandler) {
  if (since_ == kNever || run != run_) {
    run_ = run;
    since_ = now;
    looks_ = 0;
  }
  const bool hasTime = now - since_ < kLongest;
  const bool hasLooks = looks_++ < kFewestLooks;

  // Reading frames takes time, which the code that is to finish would lack.
  const std::vector<ScriptFrame> top = interrupts_.frames(1);
  if (top.empty()) return false;
  if (const Owner owner = ownerOf(top[0]); owner != Owner::kRuntime) return owner == Owner::kNode && hasTime;

  std::vector<Owner> callers;
  for (const ScriptFrame& frame : interrupts_.frames(kMostFrames)) {
    if (const Owner owner = ownerOf(frame); owner != Owner::kRuntime) callers.push_back(owner);
  }
  // A handler that has spent its time in Java must not go on to its next call, nor return as if it were in time.
  if (callers.empty() ? isLateHandler : callers[0] == Owner::kProgram) return false;
  return hasTime || (hasLooks && std::ranges::count(callers, Owner::kProgram) == 0);
}

Reprieve::Owner Reprieve::ownerOf(const ScriptFrame& frame) const {
  if (frame.script == runtimeScript_ || frame.script.starts_with("node:internal/tsjni/")) return Owner::kRuntime;
  return frame.script.starts_with("node:") ? Owner::kNode : Owner::kProgram;
}

}  // namespace tsjni
