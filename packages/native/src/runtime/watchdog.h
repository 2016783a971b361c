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
  // `onAlarm` runs in the interrupt. It may come late, when the alarm has been moved, so it must look at the time.
  Watchdog(InterruptApi& interrupts, Callback onAlarm, void* data)
      : interrupts_(interrupts), onAlarm_(onAlarm), data_(data) {}

  void setAlarm(Clock::time_point time);
  void ringNow() { interrupts_.interrupt(onAlarm_, data_); }
  bool armed() const { return armed_; }
  // After this returns, the isolate is left alone.
  void close();

 private:
  void watch();

  InterruptApi& interrupts_;
  Callback onAlarm_;
  void* data_;
  // Guarded by the fair lock.
  bool armed_ = false;
  bool started_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  Clock::time_point alarm_ = kNever;
  Clock::time_point nextWake_ = kNever;
  bool closed_ = false;
};

}  // namespace tsjni
