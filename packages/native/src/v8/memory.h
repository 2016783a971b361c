#pragma once

#include <v8.h>

#include <memory>

#include "backing_stores.h"
#include "v8/locals.h"
#include "v8_api/memory.h"

namespace tsjni {

class V8Memory final : public MemoryApi {
 public:
  explicit V8Memory(v8::Isolate* isolate) : isolate_(isolate) {}

  size_t copyBytes(napi_value view, void* into, size_t most) override {
    return local(view).As<v8::ArrayBufferView>()->CopyContents(into, most);
  }

  std::shared_ptr<void> retain(napi_value arrayBuffer) override { return retainStoreOf(local(arrayBuffer)); }
  bool isUsedElsewhere(const std::shared_ptr<void>& memory) override { return hasOtherOwners(memory); }

  napi_value adoptMemory(void* data, size_t size, v8::BackingStore::DeleterCallback drop) override {
    return wrapped(bufferOver(isolate_, data, size, drop == nullptr ? v8::BackingStore::EmptyDeleter : drop));
  }

 private:
  v8::Isolate* isolate_;
};

}  // namespace tsjni
