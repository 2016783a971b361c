#pragma once

#include <v8.h>

#include <cstdint>
#include <cstring>

namespace tsjni {

// V8 marks the whole isolate while one thread runs microtasks, and lets no other thread run any.
// A thread that gives up the lock after an `await` would so stall every promise. The queue itself
// is safe to re-enter, so the mark is lifted for that time.
//
// No API does this. The fields are looked for where Node 18 to 26 have them, and are only touched
// if they, and V8's public accessors, read exactly as a running queue does.
class MicrotaskPause {
 public:
  void begin(v8::MicrotaskQueue* queue) {
    if (!queue->IsRunningMicrotasks()) return;
    auto* marks = reinterpret_cast<unsigned char*>(queue) + kMarksOffset;
    Marks found{};
    std::memcpy(&found, marks, sizeof found);
    if (found.depth != queue->GetMicrotasksScopeDepth() || found.suppressions != 1 ||
        found.policy != static_cast<int32_t>(v8::MicrotasksPolicy::kExplicit) || found.running != 1) {
      return;
    }
    marks_ = marks;
    set(false);
    if (queue->IsRunningMicrotasks()) end();
  }

  void end() {
    if (marks_ == nullptr) return;
    set(true);
    marks_ = nullptr;
  }

 private:
  struct Marks {
    int32_t depth;
    int32_t suppressions;
    int32_t policy;
    unsigned char running;
  };
  static constexpr size_t kMarksOffset = 8 * sizeof(void*);

  void set(bool running) {
    const int32_t suppressions = running ? 1 : 0;
    std::memcpy(marks_ + offsetof(Marks, suppressions), &suppressions, sizeof suppressions);
    marks_[offsetof(Marks, running)] = running ? 1 : 0;
  }

  unsigned char* marks_ = nullptr;
};

}  // namespace tsjni
