#pragma once

#include <v8.h>

#include <bit>
#include <cstdint>
#include <cstring>
#include <vector>

namespace tsjni {

// Node uses the isolate's own queue of microtasks. Its virtual functions are avoided, since compilers number them
// differently.

// The first fields of V8's microtask queue, which no API shows.
struct MicrotaskRing {
  intptr_t size;
  intptr_t capacity;
  intptr_t start;
  // The collector treats these as roots.
  v8::internal::Address* tasks;

  // Null unless queueing a task changes the fields as it does in Node 18 to 26.
  static MicrotaskRing* find(v8::Isolate* isolate, v8::MicrotaskQueue* queue) {
    auto* ring = reinterpret_cast<MicrotaskRing*>(reinterpret_cast<unsigned char*>(queue) + sizeof(void*));
    const intptr_t before = ring->size;
    enqueueNothing(isolate);
    const bool fits = ring->size == before + 1 && ring->size <= ring->capacity && ring->start >= 0 &&
                      ring->start < ring->capacity && std::has_single_bit(static_cast<uintptr_t>(ring->capacity));
    return fits && v8::internal::Internals::HasHeapObjectTag(ring->at(before)) ? ring : nullptr;
  }

  static void enqueueNothing(v8::Isolate* isolate) {
    isolate->EnqueueMicrotask([](void* /*data*/) {}, nullptr);
  }

  v8::internal::Address& at(intptr_t index) const { return tasks[(start + index) % capacity]; }
};

// V8 empties the whole queue when it terminates one microtask, and the others are other callers' work.
class RescuedMicrotasks {
 public:
  RescuedMicrotasks(v8::Isolate* isolate, MicrotaskRing* ring) : isolate_(isolate), ring_(ring) {}

  void takeOut() {
    // A Local is the address of a slot.
    for (intptr_t i = 0; i < ring_->size; i++) {
      tasks_.emplace_back(isolate_, std::bit_cast<v8::Local<v8::Value>>(&ring_->at(i)));
    }
    ring_->size = 0;
  }

  // V8 makes room for each task, which then takes the place of the one that does nothing.
  void putBack() {
    for (const v8::Global<v8::Value>& task : tasks_) {
      const v8::HandleScope scope(isolate_);
      MicrotaskRing::enqueueNothing(isolate_);
      ring_->at(ring_->size - 1) = *std::bit_cast<v8::internal::Address*>(task.Get(isolate_));
    }
    tasks_.clear();
  }

 private:
  v8::Isolate* isolate_;
  MicrotaskRing* ring_;
  std::vector<v8::Global<v8::Value>> tasks_;
};

// V8 marks the whole isolate while one thread runs microtasks, and lets no other thread run any.
// A thread that gives up the lock after an `await` would so stall every promise. The queue itself
// is safe to re-enter, so the mark is lifted for that time.
//
// No API does this. The fields are looked for where Node 18 to 26 have them, and are only touched
// if they, and V8's public accessors, read exactly as a running queue does.
class MicrotaskPause {
 public:
  // Whether the fields follow V8's public API, and that follows them. It runs no task.
  static bool hasKnownMarks(v8::Isolate* isolate, v8::MicrotaskQueue* queue) {
    const Marks before = marksOf(queue);
    const bool isRunning = v8::MicrotasksScope::IsRunningMicrotasks(isolate);
    if (!agrees(before, isolate) || before.running != (isRunning ? 1 : 0)) return false;
    {
      const v8::Isolate::SuppressMicrotaskExecutionScope suppressed(isolate, queue);
      if (marksOf(queue).suppressions != before.suppressions + 1) return false;
    }
    unsigned char& running = addressOfMarks(queue)[offsetof(Marks, running)];
    running = isRunning ? 0 : 1;
    const bool follows = v8::MicrotasksScope::IsRunningMicrotasks(isolate) != isRunning;
    running = before.running;
    return follows;
  }

  void begin(v8::Isolate* isolate, v8::MicrotaskQueue* queue) {
    if (!v8::MicrotasksScope::IsRunningMicrotasks(isolate)) return;
    const Marks found = marksOf(queue);
    if (!agrees(found, isolate) || found.suppressions != 1 || found.running != 1) return;
    marks_ = addressOfMarks(queue);
    set(false);
    if (v8::MicrotasksScope::IsRunningMicrotasks(isolate)) end();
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

  static unsigned char* addressOfMarks(v8::MicrotaskQueue* queue) {
    return reinterpret_cast<unsigned char*>(queue) + kMarksOffset;
  }

  static Marks marksOf(v8::MicrotaskQueue* queue) {
    Marks marks{};
    std::memcpy(&marks, addressOfMarks(queue), sizeof marks);
    return marks;
  }

  static bool agrees(const Marks& marks, v8::Isolate* isolate) {
    return marks.depth == v8::MicrotasksScope::GetCurrentDepth(isolate) &&
           marks.policy == static_cast<int32_t>(v8::MicrotasksPolicy::kExplicit);
  }

  void set(bool running) {
    const int32_t suppressions = running ? 1 : 0;
    std::memcpy(marks_ + offsetof(Marks, suppressions), &suppressions, sizeof suppressions);
    marks_[offsetof(Marks, running)] = running ? 1 : 0;
  }

  unsigned char* marks_ = nullptr;
};

}  // namespace tsjni
