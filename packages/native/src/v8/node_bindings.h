#pragma once

#include <v8.h>

#include "platform/internals.h"
#include "realm_functions.h"

namespace tsjni {

inline v8::Local<v8::String> stringOf(v8::Isolate* isolate, const char* text) {
  return v8::String::NewFromUtf8(isolate, text, v8::NewStringType::kInternalized).ToLocalChecked();
}

// Undefined if `owner` is no object, or has no such property.
inline v8::Local<v8::Value> propertyOf(v8::Isolate* isolate, v8::Local<v8::Value> owner, const char* name) {
  v8::Local<v8::Value> value = v8::Undefined(isolate);
  if (!owner->IsObject()) return value;
  return owner.As<v8::Object>()->Get(isolate->GetCurrentContext(), stringOf(isolate, name)).FromMaybe(value);
}

// Calls one of the two functions with which Node's own modules load things. Node keeps them in its realm, and no API
// gives them. Undefined if this Node hides them, or the call throws.
inline v8::Local<v8::Value> loadInternal(v8::Isolate* isolate, const RealmFunction& loader, const char* name) {
  constexpr int kRealmIndex = 38;
  const v8::TryCatch ignored(isolate);
  const v8::Local<v8::Value> nothing = v8::Undefined(isolate);
  const v8::Local<v8::Context> context = isolate->GetCurrentContext();
  if (context->GetNumberOfEmbedderDataFields() <= kRealmIndex) return nothing;
#if V8_MAJOR_VERSION >= 14
  const void* realm = context->GetAlignedPointerFromEmbedderData(kRealmIndex, v8::kEmbedderDataTypeTagDefault);
#else
  const void* realm = context->GetAlignedPointerFromEmbedderData(kRealmIndex);
#endif
  const v8::Local<v8::Function> function = realm == nullptr ? v8::Local<v8::Function>() : loader.in(isolate, realm);
  if (function.IsEmpty()) return nothing;
  v8::Local<v8::Value> argument = stringOf(isolate, name);
  return function->Call(context, nothing, 1, &argument).FromMaybe(nothing);
}

// As `require(name)` in Node's own modules.
inline v8::Local<v8::Value> internalModule(v8::Isolate* isolate, const char* name) {
  static const bool isOff = isSwitchedOff("node-builtin-require");
  return isOff ? v8::Undefined(isolate).As<v8::Value>() : loadInternal(isolate, kBuiltinRequire, name);
}

// As `internalBinding(name)` there. Node 18 has no such realm, but still gives the main ones to `process.binding`.
inline v8::Local<v8::Value> internalBinding(v8::Isolate* isolate, const char* name) {
  const v8::Local<v8::Value> found = loadInternal(isolate, kBindingLoader, name);
  if (!found->IsUndefined() || V8_MAJOR_VERSION > 10) return found;
  const v8::TryCatch ignored(isolate);
  const v8::Local<v8::Context> context = isolate->GetCurrentContext();
  const v8::Local<v8::Value> process = propertyOf(isolate, context->Global(), "process");
  v8::Local<v8::Value> argument = stringOf(isolate, name);
  return propertyOf(isolate, process, "binding")
      .As<v8::Function>()
      ->Call(context, process, 1, &argument)
      .FromMaybe(found);
}

inline bool hasBindingLoader(v8::Isolate* isolate) { return internalBinding(isolate, "async_wrap")->IsObject(); }

// Only Node 20 has no other way to hook `import`.
inline void probeBuiltinRequire(v8::Isolate* isolate) {
  if (V8_MAJOR_VERSION == 11) Probes::note("node-builtin-require", internalModule(isolate, "events")->IsFunction());
}

// The elements of one of the typed arrays that Node shares with its JavaScript. Null if there are fewer than `count`.
template <typename Element>
Element* elementsOf(v8::Local<v8::Value> array, size_t count) {
  if (!array->IsTypedArray()) return nullptr;
  const v8::Local<v8::TypedArray> view = array.As<v8::TypedArray>();
  if (view->Length() < count || view->ByteLength() != view->Length() * sizeof(Element)) return nullptr;
  return reinterpret_cast<Element*>(static_cast<unsigned char*>(view->Buffer()->Data()) + view->ByteOffset());
}

}  // namespace tsjni
