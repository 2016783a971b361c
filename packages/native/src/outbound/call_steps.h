#pragma once

#include <jni.h>

#include "jni/local.h"
#include "outbound/java_context.h"
#include "values/values.h"

// The steps that all calls to Java have, however their arguments come.
namespace tsjni {

inline constexpr int kSpareReferences = 16;

inline int referencesFor(const Member& member) {
  return (2 * static_cast<int>(member.arguments.size())) + kSpareReferences;
}

// The bridge's own calls only read their arrays.
inline SharedArrays* writeBackFor(const Member& member, SharedArrays& shared) {
  return member.releases ? &shared : nullptr;
}

// The class that a member needs, and a frame for the call's local references if it makes any.
class CallFrame {
 public:
  CallFrame(OutboundState& isolate, JNIEnv* java, const Member& member, bool usesReferences)
      : type_(member.needsClass() ? isolate.handles.strong(member.owner) : nullptr),
        lacksClass_(member.needsClass() && type_ == nullptr),
        frame_(java, usesReferences || lacksClass_ ? referencesFor(member) : 0) {
    if (!lacksClass_) return;
    type_ = isolate.handles.local(java, member.owner);
    lacksClass_ = type_ == nullptr;
  }

  // The class was unloaded, and a JavaScript exception is pending.
  bool failed() const { return lacksClass_; }
  jclass type() const { return static_cast<jclass>(type_); }

 private:
  jobject type_;
  bool lacksClass_;
  LocalFrame frame_;
};

inline jvalue perform(OutboundState& isolate, JNIEnv* java, const Member& member, jclass type, const jvalue* values) {
  isolate.mirrors.beforeJava(java);
  const RestoredContext context(isolate, java, member.releases);
  if (context.failed()) return kNothing;
  const Unlocked unlocked(isolate.realm, member.releases && isolate.realm.current().releasing);
  return member.use(java, type, values);
}

// Brings the arrays up to date. False if Java threw.
inline bool settle(OutboundState& isolate, JNIEnv* java, SharedArrays& shared) {
  const bool failed = threw(java);
  if (!shared.empty()) shared.writeToJs(java);
  isolate.mirrors.afterJava(java);
  return !failed;
}

inline napi_value resultOf(OutboundState& isolate, JNIEnv* java, const Member& member, SharedArrays& shared,
                           jvalue result) {
  napi_value value = nullptr;
  if (!shared.empty() && isDynamic(member.result)) value = shared.viewOf(java, result.l);
  return value != nullptr ? value : toJs(isolate, java, member.result, result, nullptr);
}

}  // namespace tsjni
