#pragma once

#include <atomic>
#include <cstdint>

namespace tsjni {

// A number that only the lock's holder changes, and that any thread may read. It costs what a plain one does.
class Count {
 public:
  int64_t get() const { return value_.load(std::memory_order_relaxed); }
  void set(int64_t value) { value_.store(value, std::memory_order_relaxed); }
  void add(int64_t amount = 1) { set(get() + amount); }

 private:
  std::atomic<int64_t> value_{0};
};

}  // namespace tsjni
