#pragma once

#include "v8_api/callback.h"

namespace tsjni {

// The collector, and the heap's limit.
class HeapApi {
 public:
  virtual void collect() = 0;
  // Once `callback` has been told of a full heap, the limit stays raised until `restoreHeapLimit`.
  virtual void onHeapLimit(Callback callback, void* data) = 0;
  virtual void restoreHeapLimit() = 0;

 protected:
  ~HeapApi() = default;
};

}  // namespace tsjni
