#pragma once

#include <jni.h>

#include <atomic>
#include <cstdint>
#include <mutex>

#include "platform/count.h"
#include "platform/ticks.h"

namespace tsjni {

// How long threads wait for one realm's lock, and how long they hold it. All is in ticks.
class LockTimes {
 public:
  // What was long about one thread's turn. Each is zero otherwise.
  struct LongTurn {
    int64_t waited = 0;
    int64_t held = 0;

    explicit operator bool() const { return waited != 0 || held != 0; }
    // Tells Java's flight recorder. The thread must have given the lock up.
    void report(JNIEnv* java) const;
  };

  // The first library's load holds the lock for long, and need not pay for loading the recorder's classes.
  static inline std::atomic<bool> isReporting{false};

  // These two need no lock. A wait that has `failed` is reported by the caller.
  int64_t beginWait();
  LongTurn endWait(int64_t start, bool failed);

  void taken() { since_.set(Ticks::now()); }
  int64_t heldSince() const { return since_.get(); }
  LongTurn givenUp(int64_t now) {
    const int64_t length = Ticks::between(since_.get(), now);
    since_.set(0);
    held_.add(length);
    return length > kAnyLong || longWait_ != 0 ? takeLongTurn(length) : LongTurn{};
  }

  // Both count what is under way too, and never shrink.
  int64_t waitedNanos();
  int64_t heldNanos();

 private:
  // Less than 20 ms on any counter.
  static constexpr int64_t kAnyLong = 250'000;

  LongTurn takeLongTurn(int64_t held);

  Count since_;
  Count held_;
  int64_t longWait_ = 0;
  std::mutex mutex_;
  // The ends of all waits less their starts, and the number that have yet to end. The first wraps around.
  uint64_t waitBalance_ = 0;
  uint64_t waits_ = 0;
  int64_t mostWaited_ = 0;
  int64_t mostHeld_ = 0;
};

}  // namespace tsjni
