#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>

namespace tsjni {

// The processor's own counter. Each call reads it twice, and the system's clock would take three times as long.
class Ticks {
 public:
  static int64_t now() noexcept {
#ifdef __aarch64__
    int64_t count = 0;
    asm volatile("mrs %0, cntvct_el0" : "=r"(count));
    return count;
#else
    return static_cast<int64_t>(__builtin_ia32_rdtsc());
#endif
  }

  // The counters of two processors may differ a little.
  static int64_t between(int64_t start, int64_t end) { return end > start ? end - start : 0; }

  static int64_t toNanos(int64_t ticks) { return static_cast<int64_t>(static_cast<double>(ticks) * nanosPerTick()); }
  static int64_t ofNanos(double nanos) { return static_cast<int64_t>(nanos / nanosPerTick()); }

 private:
  using Clock = std::chrono::steady_clock;

  // It is measured over the time since the addon was loaded, and then stays, so that a sum never shrinks.
  static double nanosPerTick() {
    constexpr std::chrono::milliseconds kLongEnough{20};
    if (const double known = rate.load(std::memory_order_relaxed); known > 0) return known;
    const std::chrono::nanoseconds passed = Clock::now() - kFirstTime;
    const double measured =
        static_cast<double>(passed.count() + 1) / static_cast<double>(between(kFirstTick, now()) + 1);
    if (passed >= kLongEnough) rate = measured;
    return measured;
  }

  static inline const Clock::time_point kFirstTime = Clock::now();
  static inline const int64_t kFirstTick = now();
  static inline std::atomic<double> rate{0};
};

}  // namespace tsjni
