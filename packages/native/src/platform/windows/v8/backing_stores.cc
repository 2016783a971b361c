// Node has Microsoft's C++ library, whose smart pointers are laid out and passed differently from this compiler's.
// scripts/platforms/windows/adapters.ts adapts all other functions, and binds the names here to those of node.exe.

#include "backing_stores.h"

#include <atomic>
#include <bit>
#include <cstdint>

#include "platform/internals.h"

namespace tsjni {
namespace {

using Store = v8::BackingStore;

// The counts of a shared pointer, as Microsoft's library has had them since 2015.
struct Counts {
  struct Functions {
    void (*destroyObject)(Counts*);
    void (*deleteCounts)(Counts*);
  };

  const Functions* functions;
  std::atomic<uint32_t> owners{1};
  std::atomic<uint32_t> observers{1};
};

struct ForeignPointer {
  Store* store;
  Counts* counts;
};

struct OwnCounts : Counts {
  std::unique_ptr<Store> store;
};

constexpr Counts::Functions kOwnFunctions{[](Counts* counts) { static_cast<OwnCounts*>(counts)->store.reset(); },
                                          [](Counts* counts) { delete static_cast<OwnCounts*>(counts); }};

void release(Counts* counts) {
  if (counts == nullptr || --counts->owners != 0) return;
  counts->functions->destroyObject(counts);
  if (--counts->observers == 0) counts->functions->deleteCounts(counts);
}

}  // namespace

// A class is returned through a pointer, which follows `this`. A callee destroys its arguments.
extern "C" {
void foreign_storeOfBuffer(void* buffer, ForeignPointer* result);
void foreign_storeOfSharedBuffer(void* buffer, ForeignPointer* result);
void foreign_newStore(Store** result, void* data, size_t size, Store::DeleterCallback drop, void* dropData);
void foreign_newBuffer(v8::Local<v8::Value>* result, v8::Isolate* isolate, ForeignPointer* store);
}

// Each pointer to a store must add one to the same count.
bool probeSharedPointers(v8::Isolate* isolate, const char* id) {
  return Probes::run(id, [&] {
    const v8::Local<v8::Value> buffer = v8::ArrayBuffer::New(isolate, 1);
    ForeignPointer first{};
    ForeignPointer second{};
    foreign_storeOfBuffer(std::bit_cast<void*>(buffer), &first);
    if (first.store == nullptr || first.counts == nullptr) return false;
    const uint32_t before = first.counts->owners;
    foreign_storeOfBuffer(std::bit_cast<void*>(buffer), &second);
    if (second.counts != first.counts || first.counts->owners != before + 1 || first.counts->observers != 1)
      return false;
    release(first.counts);
    release(second.counts);
    return true;
  });
}

// It points to the counts.
std::shared_ptr<void> retainStoreOf(v8::Local<v8::Value> buffer) {
  ForeignPointer pointer{};
  (buffer->IsSharedArrayBuffer() ? foreign_storeOfSharedBuffer : foreign_storeOfBuffer)(std::bit_cast<void*>(buffer),
                                                                                        &pointer);
  return std::shared_ptr<Counts>(pointer.counts, release);
}

bool hasOtherOwners(const std::shared_ptr<void>& store) {
  return store.use_count() > 1 || (store != nullptr && static_cast<const Counts*>(store.get())->owners > 1);
}

v8::Local<v8::Value> bufferOver(v8::Isolate* isolate, void* data, size_t size, Store::DeleterCallback drop) {
  ForeignPointer pointer{};
  foreign_newStore(&pointer.store, data, size, drop, nullptr);
  pointer.counts = new OwnCounts{{&kOwnFunctions}, std::unique_ptr<Store>(pointer.store)};
  v8::Local<v8::Value> buffer;
  foreign_newBuffer(&buffer, isolate, &pointer);
  return buffer;
}

}  // namespace tsjni
