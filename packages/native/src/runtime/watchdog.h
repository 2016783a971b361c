#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>

#include "runtime/engine.h"

namespace tsjni {

// Why JavaScript was stopped. `Stop` in core's addon.ts has the same numbers.
enum class Stop : uint8_t { kNone, kTimeout, kHeap };

// Stops the JavaScript of whoever holds the lock, when its time or the heap runs out.
class Watchdog {
 public:
  using Clock = std::chrono::steady_clock;
  static constexpr Clock::time_point kNever = Clock::time_point::max();

  // `onStop` runs on the thread to be stopped, in the middle of its JavaScript, and must terminate that.
  Watchdog(Engine& engine, Engine::Callback onStop, void* data) : engine_(engine), onStop_(onStop), data_(data) {}

  // After this returns, an earlier deadline can no longer fire.
  void setDeadline(Clock::time_point deadline) {
    if (deadline != kNever || armed_) change(deadline);
  }
  void stop(Stop reason);
  // Lets JavaScript run again, and tells why it had been stopped.
  Stop recover() { return stopped() ? cancel() : Stop::kNone; }
  bool stopped() const { return reason_.load(std::memory_order_relaxed) != Stop::kNone; }

 private:
  Stop cancel();
  void change(Clock::time_point deadline);
  void watch();

  Engine& engine_;
  Engine::Callback onStop_;
  void* data_;
  std::atomic<Stop> reason_{Stop::kNone};
  // Guarded by the gate.
  bool armed_ = false;
  bool started_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  Clock::time_point deadline_ = kNever;
  Clock::time_point nextLook_ = kNever;
};

}  // namespace tsjni
