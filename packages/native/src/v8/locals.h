#pragma once

#include <node_api.h>
#include <v8.h>

#include <bit>
#include <cstring>

namespace tsjni {

// A napi_value is a Local.
inline v8::Local<v8::Value> local(napi_value value) { return std::bit_cast<v8::Local<v8::Value>>(value); }
inline napi_value wrapped(v8::Local<v8::Value> value) { return std::bit_cast<napi_value>(value); }

// A Local is the address of a slot, as a strong Global is.
template <typename T>
v8::Local<T> borrowed(const v8::Global<T>& global) {
  v8::Local<T> result;
  static_assert(sizeof result == sizeof global);
  std::memcpy(static_cast<void*>(&result), static_cast<const void*>(&global), sizeof result);
  return result;
}

// Whether handles are as this folder takes them to be, and a small integer is as scalars.h writes it.
inline bool hasKnownHandles(v8::Isolate* isolate, napi_value global) {
  using v8::internal::Address;
  const v8::Local<v8::Value> first = v8::Integer::New(isolate, 7);
  const v8::Local<v8::Value> second = v8::Integer::New(isolate, 7);
  // Handles that were the values themselves would be equal, and no address to read from.
  if (wrapped(first) == wrapped(second)) return false;
  const Address stored = *std::bit_cast<Address*>(first);
  if (stored != Address{7} << (v8::internal::SmiValuesAre32Bits() ? 32U : 1U)) return false;
  const v8::Global<v8::Value> kept(isolate, isolate->GetCurrentContext()->Global());
  return borrowed(kept) == kept.Get(isolate) && borrowed(kept) == local(global);
}

}  // namespace tsjni
