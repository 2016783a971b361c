#pragma once

#include <cstdint>

namespace tsjni {

// The heap's size in bytes, for threads without the lock. It is measured after each collection too.
class HeapGaugeApi {
 public:
  // Only this one needs the lock.
  virtual void measure() = 0;
  virtual int64_t used() const = 0;
  virtual int64_t limit() const = 0;

 protected:
  ~HeapGaugeApi() = default;
};

}  // namespace tsjni
