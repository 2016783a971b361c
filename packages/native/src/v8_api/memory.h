#pragma once

#include <node_api.h>

#include <cstddef>
#include <memory>

namespace tsjni {

// The memory of ArrayBuffers.
class MemoryApi {
 public:
  // Of a typed array, and gives how many. To ask for its memory would move a small one out of V8's heap.
  virtual size_t copyBytes(napi_value view, void* into, size_t most) = 0;
  // Keeps an ArrayBuffer's memory alive, even if the buffer is collected or transferred.
  virtual std::shared_ptr<void> retain(napi_value arrayBuffer) = 0;
  // Whether anything but this one result of `retain` still holds the memory.
  virtual bool isUsedElsewhere(const std::shared_ptr<void>& memory) = 0;
  // An ArrayBuffer that owns this memory. Any thread may be the one to call `drop`.
  // Without that, it owns nothing, and V8 does not count its bytes.
  virtual napi_value adoptMemory(void* data, size_t size, void (*drop)(void* data, size_t size, void* unused)) = 0;

 protected:
  ~MemoryApi() = default;
};

}  // namespace tsjni
