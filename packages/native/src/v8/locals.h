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

}  // namespace tsjni
