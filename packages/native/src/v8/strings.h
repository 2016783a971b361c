#pragma once

#include <v8.h>

#include "platform/internals.h"
#include "v8/locals.h"
#include "v8_api/strings.h"

namespace tsjni {

class V8Strings final : public StringApi {
 public:
  explicit V8Strings(v8::Isolate* isolate) : isolate_(isolate) {}

  bool isOneByte(napi_value text) override { return local(text).As<v8::String>()->IsOneByte(); }

#if V8_MAJOR_VERSION >= 13
  bool lendString(napi_value text, ReadString read, void* data) override {
    if (!lends_) return false;
    const v8::String::ValueView view(isolate_, local(text).As<v8::String>());
    read(data, view.is_one_byte() ? static_cast<const void*>(view.data8()) : view.data16(), view.is_one_byte());
    return true;
  }
#else
  bool lendString(napi_value /*text*/, ReadString /*read*/, void* /*data*/) override { return false; }
#endif

 private:
  [[maybe_unused]] v8::Isolate* isolate_;
  [[maybe_unused]] bool lends_ = V8_MAJOR_VERSION >= 13 && Probes::fastPath("fast-lent-strings");
};

}  // namespace tsjni
