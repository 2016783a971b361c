#include "realm_functions.h"

#include <windows.h>

#include <bit>
#include <cstdint>

#include "platform/system.h"

namespace tsjni {
namespace {

// Zero where nothing can be read.
uintptr_t wordAt(uintptr_t address) {
  constexpr uintptr_t kLowestAddress = 0x10000;
  uintptr_t word = 0;
  if (address >= kLowestAddress && address % sizeof word == 0)
    ReadProcessMemory(GetCurrentProcess(), std::bit_cast<const void*>(address), &word, sizeof word, nullptr);
  return word;
}

// Each of V8's objects starts with its map, which is an object too. Three steps lead from any to the map of all maps.
uintptr_t lastMapOf(uintptr_t slot) {
  uintptr_t object = wordAt(slot);
  for (int step = 0; step < 3; step++) object = wordAt(object - v8::internal::kHeapObjectTag);
  return object;
}

}  // namespace

// A Global is the address of a slot, as a Local is. The realm has one for each function, near its end.
v8::Local<v8::Function> RealmFunction::in(v8::Isolate* isolate, const void* realm) const {
  const v8::Local<v8::Value> wanted = v8::String::NewFromUtf8(isolate, name).ToLocalChecked();
  const uintptr_t lastMap = lastMapOf(std::bit_cast<uintptr_t>(v8::Object::New(isolate)));
  const auto* words = static_cast<const uintptr_t*>(realm);
  for (size_t i = sizeOfAllocation(const_cast<void*>(realm)) / sizeof *words; i-- > 0;) {
    if (lastMapOf(words[i]) != lastMap) continue;
    const auto value = std::bit_cast<v8::Local<v8::Value>>(words[i]);
    if (value->IsFunction() && value.As<v8::Function>()->GetName()->StrictEquals(wanted))
      return value.As<v8::Function>();
  }
  return {};
}

}  // namespace tsjni
