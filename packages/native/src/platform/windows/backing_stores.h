#pragma once

#include <v8.h>

#include <memory>

// As in posix/backing_stores.h.
namespace tsjni {

bool probeSharedPointers(v8::Isolate* isolate, const char* id);
std::shared_ptr<void> retainStoreOf(v8::Local<v8::Value> buffer);
bool hasOtherOwners(const std::shared_ptr<void>& store);
v8::Local<v8::Value> bufferOver(v8::Isolate* isolate, void* data, size_t size, v8::BackingStore::DeleterCallback drop);

}  // namespace tsjni
