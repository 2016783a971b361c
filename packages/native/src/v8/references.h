#pragma once

#include <v8.h>

#include <bit>

#include "v8/locals.h"
#include "v8_api/references.h"

namespace tsjni {

class V8References final : public ReferenceApi {
 public:
  explicit V8References(v8::Isolate* isolate) : isolate_(isolate) {}

  void hold(Reference& reference, napi_value value, bool weakly) override {
    globalOf(reference).Reset(isolate_, local(value));
    if (weakly) globalOf(reference).SetWeak();
  }

  napi_value read(const Reference& reference) override {
    return wrapped(v8::Local<v8::Value>::New(isolate_, std::bit_cast<v8::Local<v8::Value>>(reference)));
  }

  bool refersTo(const Reference& reference, napi_value value) override {
    return std::bit_cast<v8::Local<v8::Value>>(reference) == local(value);
  }

  void drop(Reference& reference) override { globalOf(reference).Reset(); }

  bool identical(napi_value left, napi_value right) override { return local(left) == local(right); }

 private:
  // A Global is nothing but the address of its slot.
  static v8::Global<v8::Value>& globalOf(Reference& reference) {
    static_assert(sizeof(v8::Global<v8::Value>) == sizeof reference);
    return *reinterpret_cast<v8::Global<v8::Value>*>(&reference);
  }

  v8::Isolate* isolate_;
};

}  // namespace tsjni
