#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>

#include "v8_api/interrupts.h"

namespace tsjni {

using Clock = std::chrono::steady_clock;
inline constexpr Clock::time_point kNever = Clock::time_point::max();

// An alarm that interrupts the JavaScript of whoever holds the lock.
class Watchdog {
 public:
  // Null if the system refuses its thread. That starts ahead of need, since no limit would hold without it, and a
  // process may have none to spare later. It is never freed.
  static Watchdog* start();

  // Call it before any alarm. `onAlarm` runs in the interrupt. It may come late, when the alarm has been moved, so it
  // must look at the time.
  void connect(InterruptApi& interrupts, Callback onAlarm, void* data);

  void setAlarm(Clock::time_point time);
  void ringNow() { interrupts_->interrupt(onAlarm_, data_); }
  bool armed() const { return armed_; }
  // After this returns, the isolate is left alone.
  void close();

 private:
  Watchdog() = default;
  void watch();

  InterruptApi* interrupts_ = nullptr;
  Callback onAlarm_ = nullptr;
  void* data_ = nullptr;
  // Guarded by the fair lock.
  bool armed_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  Clock::time_point alarm_ = kNever;
  Clock::time_point nextWake_ = kNever;
  bool closed_ = false;
};

}  // namespace tsjni
