#pragma once

#include <v8.h>

#include <bit>
#include <vector>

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

  void link(napi_value holder, std::span<const napi_value> values) override {
    const auto object = local(holder).As<v8::Object>();
    const v8::Local<v8::Context> context = isolate_->GetCurrentContext();
    std::vector<v8::Local<v8::Value>> all{object->GetPrivate(context, linkKey()).FromMaybe(local(holder))};
    for (napi_value each : values) all.push_back(local(each));
    static_cast<void>(
        object->SetPrivate(context, linkKey(), v8::Array::New(isolate_, all.data(), all.size())).IsJust());
  }

  // Deleting the property would make the object a slow dictionary.
  void unlink(napi_value holder) override {
    static_cast<void>(local(holder)
                          .As<v8::Object>()
                          ->SetPrivate(isolate_->GetCurrentContext(), linkKey(), v8::Undefined(isolate_))
                          .IsJust());
  }

 private:
  v8::Local<v8::Private> linkKey() const {
    return v8::Private::ForApi(isolate_, v8::String::NewFromUtf8Literal(isolate_, "tsjni.link"));
  }

  // A Global is nothing but the address of its slot.
  static v8::Global<v8::Value>& globalOf(Reference& reference) {
    static_assert(sizeof(v8::Global<v8::Value>) == sizeof reference);
    return *reinterpret_cast<v8::Global<v8::Value>*>(&reference);
  }

  v8::Isolate* isolate_;
};

}  // namespace tsjni
