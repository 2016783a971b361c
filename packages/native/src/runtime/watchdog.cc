#include "runtime/watchdog.h"

#include "platform/system.h"

namespace tsjni {

Watchdog* Watchdog::start() {
  auto* watchdog = new Watchdog();
  if (startThread("tsjni-watchdog", [watchdog] { watchdog->watch(); })) return watchdog;
  delete watchdog;
  return nullptr;
}

void Watchdog::connect(InterruptApi& interrupts, Callback onAlarm, void* data) {
  interrupts_ = &interrupts;
  onAlarm_ = onAlarm;
  data_ = data;
}

void Watchdog::setAlarm(Clock::time_point time) {
  armed_ = time != kNever;
  // Code that holds the lock only for moments would be gone again before the other thread wakes.
  const bool isDue = armed_ && time <= Clock::now();
  if (isDue) ringNow();
  const std::lock_guard lock(mutex_);
  alarm_ = isDue ? kNever : time;
  // Alarms mostly move later, and the watcher then finds the new one when it wakes for the old.
  if (alarm_ < nextWake_) {
    nextWake_ = alarm_;
    changed_.notify_one();
  }
}

void Watchdog::watch() {
  std::unique_lock lock(mutex_);
  while (!closed_) {
    const Clock::time_point now = Clock::now();
    if (alarm_ <= now) {
      alarm_ = kNever;
      ringNow();
    }
    if (nextWake_ <= now) nextWake_ = alarm_;
    if (nextWake_ == kNever) {
      changed_.wait(lock);
    } else {
      changed_.wait_until(lock, Clock::time_point(nextWake_));
    }
  }
}

void Watchdog::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  changed_.notify_one();
}

}  // namespace tsjni
