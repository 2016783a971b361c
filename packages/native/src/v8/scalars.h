#pragma once

#include <v8.h>

#include "runtime/engine.h"

namespace tsjni {

inline v8::Local<v8::Value> valueOf(v8::Isolate* isolate, char code, Scalar scalar) {
  switch (code) {
    case 'I':
      return v8::Integer::New(isolate, scalar.i);
    case 'D':
      return v8::Number::New(isolate, scalar.d);
    case 'J':
      return v8::BigInt::New(isolate, scalar.j);
    case 'Z':
      return v8::Boolean::New(isolate, scalar.b != 0);
    case 'F':
      return v8::Number::New(isolate, scalar.f);
    case 'S':
      return v8::Integer::New(isolate, scalar.s);
    default:
      return v8::Integer::New(isolate, scalar.b);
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
      return {.j = value->IsInt32() ? value.As<v8::Int32>()->Value() : 0};
  }
}

}  // namespace tsjni
