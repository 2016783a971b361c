#pragma once

#include <array>
#include <cstddef>
#include <memory>

namespace tsjni {

// Uninitialised room for a number of values, on the stack when they are few. Re-entry keeps many alive at once.
template <typename T, size_t kInline>
class Buffer {
 public:
  explicit Buffer(size_t size) {
    if (size > kInline) spilled_ = std::unique_ptr<T, Free>(new T[size]);
  }

  T* data() { return spilled_ ? spilled_.get() : inline_.data(); }
  T& operator[](size_t index) { return data()[index]; }

 private:
  struct Free {
    void operator()(T* values) const { delete[] values; }
  };

  std::array<T, kInline> inline_;
  std::unique_ptr<T, Free> spilled_;
};

}  // namespace tsjni
