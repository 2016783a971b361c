#pragma once

#include <v8.h>

#include <memory>

// V8's functions that take or give a smart pointer.
namespace tsjni {

// Here Node has the same C++ library as tsjni, so there is nothing to probe.
inline bool probeSharedPointers(v8::Isolate* /*isolate*/, const char* /*id*/) { return true; }

// The buffer may be a shared one.
inline std::shared_ptr<void> retainStoreOf(v8::Local<v8::Value> buffer) {
  if (buffer->IsSharedArrayBuffer()) return buffer.As<v8::SharedArrayBuffer>()->GetBackingStore();
  return buffer.As<v8::ArrayBuffer>()->GetBackingStore();
}

inline bool hasOtherOwners(const std::shared_ptr<void>& store) { return store.use_count() > 1; }

inline v8::Local<v8::Value> bufferOver(v8::Isolate* isolate, void* data, size_t size,
                                       v8::BackingStore::DeleterCallback drop) {
  return v8::ArrayBuffer::New(isolate, v8::ArrayBuffer::NewBackingStore(data, size, drop, nullptr));
}

}  // namespace tsjni
