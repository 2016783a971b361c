#pragma once

#include <node_api.h>

namespace tsjni {

// What core needs to adapt Node's environment to the JVM.
class EnvironmentApi {
 public:
  virtual napi_value internalBinding(const char* name) = 0;
  virtual napi_value internalModule(const char* name) = 0;
  // The node::Environment.
  virtual void* address() = 0;
  // V8 remembers ICU's defaults.
  virtual void forgetTimeZone() = 0;
  virtual void forgetLocale() = 0;
  // Adds an own property that shows wherever the object's interceptors have none, and without calling them.
  virtual void defineBeneath(napi_value object, napi_value name, napi_value value) = 0;

 protected:
  ~EnvironmentApi() = default;
};

}  // namespace tsjni
