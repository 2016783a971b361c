#pragma once

#include <v8.h>

#include <bit>

#include "v8_api/calls.h"

namespace tsjni {

using Slot = v8::internal::Address;
using v8::internal::Internals;

// A Local is the address of a slot. A small integer is nothing that the collector must see, so any slot will do.
inline v8::Local<v8::Value> integerIn(Slot& slot, v8::Isolate* isolate, int32_t value) {
  if (!v8::internal::SmiValuesAre32Bits()) return v8::Integer::New(isolate, value);
  slot = static_cast<Slot>(static_cast<uint32_t>(value)) << 32U;
  return std::bit_cast<v8::Local<v8::Value>>(&slot);
}

inline int32_t integerOf(v8::Local<v8::Value> value) {
  const Slot slot = *std::bit_cast<Slot*>(value);
  if (!Internals::HasHeapObjectTag(slot)) return Internals::SmiValue(slot);
  return value->IsInt32() ? value.As<v8::Int32>()->Value() : 0;
}

inline v8::Local<v8::Value> valueOf(v8::Isolate* isolate, char code, Scalar scalar, Slot& slot) {
  if (code == 'I') return integerIn(slot, isolate, scalar.i);
  switch (code) {
    case 'D':
      return v8::Number::New(isolate, scalar.d);
    case 'J':
      return v8::BigInt::New(isolate, scalar.j);
    case 'Z':
      return v8::Boolean::New(isolate, scalar.b != 0);
    case 'F':
      return v8::Number::New(isolate, scalar.f);
    case 'S':
      return integerIn(slot, isolate, scalar.s);
    default:
      return integerIn(slot, isolate, scalar.b);
  }
}

// TypeScript has checked the value. A handler that left a promise to wait for gives null, which becomes zero.
inline Scalar scalarOf(char code, v8::Local<v8::Value> value) {
  switch (code) {
    case 'D':
      return {.d = value->IsNumber() ? value.As<v8::Number>()->Value() : 0};
    case 'J':
      return {.j = value->IsBigInt() ? value.As<v8::BigInt>()->Int64Value() : 0};
    case 'Z':
      return {.j = value->IsTrue() ? 1 : 0};
    case 'F':
      return {.f = value->IsNumber() ? static_cast<float>(value.As<v8::Number>()->Value()) : 0};
    default:
      // On a little-endian machine, this also sets `b`, `s` and `i`.
      return {.j = integerOf(value)};
  }
}

}  // namespace tsjni
