#include "runtime/watchdog.h"

#include <thread>

namespace tsjni {

void Watchdog::change(Clock::time_point deadline) {
  armed_ = deadline != kNever;
  if (!started_) std::thread([this] { watch(); }).detach();
  started_ = true;
  const std::lock_guard lock(mutex_);
  deadline_ = deadline;
  // Deadlines mostly move later, and the watcher then finds the new one when it wakes for the old.
  if (deadline < nextLook_) {
    nextLook_ = deadline;
    changed_.notify_one();
  }
}

void Watchdog::watch() {
  std::unique_lock lock(mutex_);
  for (;;) {
    const Clock::time_point now = Clock::now();
    if (deadline_ <= now) {
      deadline_ = kNever;
      stop(Stop::kTimeout);
    }
    if (nextLook_ <= now) nextLook_ = deadline_;
    if (nextLook_ == kNever) {
      changed_.wait(lock);
    } else {
      changed_.wait_until(lock, Clock::time_point(nextLook_));
    }
  }
}

void Watchdog::stop(Stop reason) {
  reason_ = reason;
  engine_.interrupt(onStop_, data_);
}

Stop Watchdog::cancel() {
  engine_.cancelTermination();
  return reason_.exchange(Stop::kNone);
}

}  // namespace tsjni
