#pragma once

#include <napi.h>

#include <atomic>

#include "inbound/inbound_state.h"
#include "jni/local.h"
#include "platform/internals.h"

namespace tsjni {

// The functions that `install` gives to JavaScript. Core's folder `addon` describes each.
class Operations {
 public:
  Operations(InboundState& isolate, Napi::Object target) : isolate_(isolate), target_(target) {}

  void add(const char* name, napi_callback callback) {
    napi_value function = nullptr;
    napi_create_function(isolate_.env, name, NAPI_AUTO_LENGTH, callback, static_cast<OutboundState*>(&isolate_),
                         &function);
    target_.Set(name, function);
  }

  // A body asks for as much of the isolate's state as it uses.
  template <typename State>
  void add(const char* name, Napi::Value (*body)(State&, const Napi::CallbackInfo&)) {
    InboundState& isolate = isolate_;
    addLambda(name, [&isolate, body](const Napi::CallbackInfo& info) { return body(isolate, info); });
  }

  // The body gets a frame for its local references, and may leave a Java exception pending.
  template <typename State>
  void add(const char* name, Napi::Value (*body)(State&, JNIEnv*, const Napi::CallbackInfo&)) {
    InboundState& isolate = isolate_;
    addLambda(name, [&isolate, body](const Napi::CallbackInfo& info) {
      JNIEnv* java = isolate.java();
      if (java == nullptr) return Napi::Value();
      const LocalFrame frame(java, 16);
      const Napi::Value result = body(isolate, java, info);
      return threw(java) ? Napi::Value(isolate.env, isolate.raise(java)) : result;
    });
  }

 private:
  template <typename Lambda>
  void addLambda(const char* name, Lambda lambda) {
    target_.Set(name, Napi::Function::New(isolate_.env, lambda, name));
  }

  InboundState& isolate_;
  Napi::Object target_;
};

void addClassOperations(Operations& operations);
void addHandleOperations(Operations& operations);
void addThreadOperations(Operations& operations);
void addContextOperations(Operations& operations);
void addHostOperations(Operations& operations);
void addSourceMapOperations(Operations& operations);
void addInternalsOperations(Operations& operations);

// The library that implements V8Api, which is the same for all isolates.
inline std::atomic<void*> v8Library{nullptr};

// A local reference to the object behind a handle. Null, with a JavaScript exception pending, if it was released.
inline jobject objectOf(ValueState& isolate, JNIEnv* java, const Napi::Value& handle) {
  return isolate.handles.local(java, isolate.handles.slotOf(handle));
}

inline int32_t integer(const Napi::Value& value) { return value.As<Napi::Number>().Int32Value(); }
inline bool flag(const Napi::Value& value) { return value.As<Napi::Boolean>().Value(); }
inline std::string text(const Napi::Value& value) { return value.As<Napi::String>().Utf8Value(); }

inline uint32_t nodeMajorOf(napi_env env) { return Napi::VersionManagement::GetNodeVersion(env)->major; }

inline Napi::Value refuse(napi_env env, const Essential& missing) {
  Napi::Error::New(env, missing.refusal(kUseKnownNode)).ThrowAsJavaScriptException();
  return {};
}

inline napi_ref keep(const Napi::Value& value) {
  napi_ref reference = nullptr;
  napi_create_reference(value.Env(), value, 1, &reference);
  return reference;
}

}  // namespace tsjni
