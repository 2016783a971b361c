#include "jni/thread_fields.h"

#include "jni/lookups.h"

namespace tsjni {
namespace {

constexpr Essential kThreadLocals{"jdk-thread-locals", "where this JDK keeps a thread's ThreadLocals",
                                  "one call could see another's"};
constexpr Essential kScopedValues{"jdk-scoped-values", "where this JDK keeps a thread's ScopedValues",
                                  "one call could see another's"};

// Whether emptying the field hides a variable of this kind, and filling it again brings that back.
bool hides(JNIEnv* java, jfieldID field, const JavaMethod& constructor) {
  jobject thread = makeWith(java, names::kCurrentThread);
  jobject variable = makeWith(java, constructor);
  jmethodID set = findMethod(java, names::kSetLocal);
  if (set == nullptr) return false;
  const auto swap = [&](jobject map) {
    const ExceptionSetAside aside(java);
    jobject before = java->GetObjectField(thread, field);
    java->SetObjectField(thread, field, map);
    return before;
  };
  jobject own = swap(nullptr);
  java->CallVoidMethod(variable, set, thread);
  jobject filled = swap(nullptr);
  const bool isHidden = askObject(java, variable, names::kGetLocal) == nullptr;
  swap(filled);
  const bool isBack = askObject(java, variable, names::kGetLocal) != nullptr;
  swap(own);
  return isHidden && isBack;
}

// From JDK 25 on, the caches have a map of their own.
bool findCacheRegistry(JNIEnv* java, ThreadFields& known) {
  constexpr jint kJni19 = 0x130000;
  const bool isOnCarrier = java->GetVersion() >= kJni19;
  jobject registry = staticValue(java, isOnCarrier ? names::kCarrierCacheRegistry : names::kCacheRegistry);
  if (registry != nullptr) {
    known.cacheRegistry = java->NewGlobalRef(registry);
    return true;
  }
  java->ExceptionClear();
  return findMethod(java, names::kTerminatingThreadLocals) != nullptr;
}

template <typename Probe>
bool require(JNIEnv* java, const Essential& internal, Probe probe) {
  if (probeJdk(java, internal.id, probe)) return true;
  throwNew(java, names::kUnsatisfiedLinkError, internal.refusal(kUseKnownJdk).c_str());
  return false;
}

}  // namespace

bool ThreadFields::find(JNIEnv* java) {
  type = keepClass(java, findClass(java, names::kThread));
  current = methodIn(java, type, names::kCurrentThread);
  const auto hasThreadLocals = [&] {
    fields[0] = findField(java, names::kThreadLocals);
    fields[1] = findField(java, names::kInheritableThreadLocals);
    return hides(java, fields[0], names::kNewThreadLocal) && hides(java, fields[1], names::kNewInheritableThreadLocal);
  };
  const auto hasScopedValues = [&] {
    fields[2] = findField(java, names::kScopedValueBindings);
    setScopedValueCache = methodIn(java, type, names::kSetScopedValueCache);
    // A new thread's bindings are this marker. Null would make the JDK search the stack for them.
    blanks[2] = type;
    jobject fresh =
        makeWith(java, names::kNewThread, jobject{}, jobject{}, newText(java, "tsjni-probe"), jlong{0}, JNI_FALSE);
    return fresh != nullptr && java->IsSameObject(java->GetObjectField(fresh, fields[2]), type) == JNI_TRUE;
  };
  if (current != nullptr) probeJdk(java, "jdk-thread-caches", [&] { return findCacheRegistry(java, *this); });
  return current != nullptr && require(java, kThreadLocals, hasThreadLocals) &&
         (!isJava21OrLater(java) || require(java, kScopedValues, hasScopedValues));
}

}  // namespace tsjni
