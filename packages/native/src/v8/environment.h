#pragma once

#include <node.h>
#include <v8.h>

#include <tuple>

#include "v8/locals.h"
#include "v8/node_bindings.h"
#include "v8_api/environment.h"

namespace tsjni {

class V8Environment final : public EnvironmentApi {
 public:
  explicit V8Environment(v8::Isolate* isolate) : isolate_(isolate) {}

  napi_value internalBinding(const char* name) override { return wrapped(tsjni::internalBinding(isolate_, name)); }
  napi_value internalModule(const char* name) override { return wrapped(tsjni::internalModule(isolate_, name)); }
  void* address() override { return node::GetCurrentEnvironment(isolate_->GetCurrentContext()); }

  void forgetTimeZone() override {
    isolate_->DateTimeConfigurationChangeNotification(v8::Isolate::TimeZoneDetection::kSkip);
  }

  void forgetLocale() override { isolate_->LocaleConfigurationChangeNotification(); }

  void defineBeneath(napi_value object, napi_value name, napi_value value) override {
    const auto get = [](v8::Local<v8::Name> /*name*/, const v8::PropertyCallbackInfo<v8::Value>& info) {
      info.GetReturnValue().Set(info.Data());
    };
    std::ignore = local(object).As<v8::Object>()->SetNativeDataProperty(
        isolate_->GetCurrentContext(), local(name).As<v8::Name>(), get, nullptr, local(value));
  }

 private:
  v8::Isolate* isolate_;
};

}  // namespace tsjni
