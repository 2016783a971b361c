#pragma once

#include <napi.h>

#include "jni/local.h"
#include "jni/side.h"

namespace tsjni {

// The functions that `install` gives to JavaScript. Core's addon.ts describes each.
class Operations {
 public:
  Operations(Side& side, Napi::Object target) : side_(side), target_(target) {}

  using Plain = Napi::Value (*)(Side&, const Napi::CallbackInfo&);
  using WithJava = Napi::Value (*)(Side&, JNIEnv*, const Napi::CallbackInfo&);

  void add(const char* name, napi_callback callback) {
    napi_value function = nullptr;
    napi_create_function(side_.env, name, NAPI_AUTO_LENGTH, callback, &side_, &function);
    target_.Set(name, function);
  }

  void add(const char* name, Plain body) {
    Side& side = side_;
    addLambda(name, [&side, body](const Napi::CallbackInfo& info) { return body(side, info); });
  }

  // The body gets a frame for its local references, and may leave a Java exception pending.
  void add(const char* name, WithJava body) {
    Side& side = side_;
    addLambda(name, [&side, body](const Napi::CallbackInfo& info) {
      JNIEnv* java = side.java();
      if (java == nullptr) return Napi::Value();
      const LocalFrame frame(java, 16);
      const Napi::Value result = body(side, java, info);
      return threw(java) ? Napi::Value(side.env, side.raise(java)) : result;
    });
  }

 private:
  template <typename Lambda>
  void addLambda(const char* name, Lambda lambda) {
    target_.Set(name, Napi::Function::New(side_.env, lambda, name));
  }

  Side& side_;
  Napi::Object target_;
};

void addClassOperations(Operations& operations);
void addHandleOperations(Operations& operations);
void addThreadOperations(Operations& operations);
void addContextOperations(Operations& operations);
void addHostOperations(Operations& operations);

// A local reference to the object behind a handle. Null, with a JavaScript exception pending, if it was released.
inline jobject objectOf(Side& side, JNIEnv* java, const Napi::Value& handle) {
  return side.handles.local(java, side.handles.slotOf(handle));
}

inline int32_t integer(const Napi::Value& value) { return value.As<Napi::Number>().Int32Value(); }
inline bool flag(const Napi::Value& value) { return value.As<Napi::Boolean>().Value(); }
inline std::string text(const Napi::Value& value) { return value.As<Napi::String>().Utf8Value(); }

inline napi_ref keep(const Napi::Value& value) {
  napi_ref reference = nullptr;
  napi_create_reference(value.Env(), value, 1, &reference);
  return reference;
}

}  // namespace tsjni
