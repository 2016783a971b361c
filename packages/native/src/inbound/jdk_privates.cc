#include "inbound/jdk_privates.h"

#include <string>

#include "jni/load_lock.h"
#include "jni/lookups.h"
#include "jni/thread_locals.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

bool hasTaskRunner(JNIEnv* java) {
  static const bool found =
      probeJdk(java, "jdk-task-runner", [&] { return findField(java, names::kTaskRunner) != nullptr; });
  return found;
}

bool hasDefaultZone(JNIEnv* java) {
  static const bool found =
      probeJdk(java, "jdk-default-zone", [&] { return findField(java, names::kDefaultZone) != nullptr; });
  return found;
}

// These two go by reflection. JNI would initialise the classes, and so make pools before the application has set them
// up.
bool hasScheduler(JNIEnv* java) {
  static const bool found = probeJdk(java, "jdk-virtual-scheduler", [&] {
    jobject owner = loadClass(java, names::kScheduler.owner);
    return askObject(java, owner, names::kDeclaredField, newText(java, names::kScheduler.name)) != nullptr;
  });
  return found;
}

bool hasSignalWork(JNIEnv* java) {
  static const bool found = probeJdk(java, "jdk-signal-work", [&] {
    jobject owner = loadClass(java, names::kSignalPoolWork.owner);
    return askObject(java, owner, names::kDeclaredMethod, newText(java, names::kSignalPoolWork.name), jobject{}) !=
           nullptr;
  });
  return found;
}

// Null too if the field has another type.
jobject readField(JNIEnv* java, jobject owner, const JavaField& wanted) {
  jfieldID field = findField(java, wanted);
  java->ExceptionClear();
  return field == nullptr ? nullptr : java->GetObjectField(owner, field);
}

jobject JNICALL runnerOf(JNIEnv* java, jclass /*privates*/, jobject task) {
  return hasTaskRunner(java) ? readField(java, task, names::kTaskRunner) : nullptr;
}

jobject JNICALL schedulerOf(JNIEnv* java, jclass /*privates*/, jobject thread) {
  return hasScheduler(java) ? readField(java, thread, names::kScheduler) : nullptr;
}

jboolean JNICALL signalWork(JNIEnv* java, jclass /*privates*/, jobject pool) {
  jmethodID method = hasSignalWork(java) ? findMethod(java, names::kSignalPoolWork) : nullptr;
  java->ExceptionClear();
  if (method == nullptr) return JNI_FALSE;
  java->CallVoidMethod(pool, method);
  return JNI_TRUE;
}

jobject JNICALL chosenTimeZone(JNIEnv* java, jclass /*privates*/) {
  if (!hasDefaultZone(java)) return makeWith(java, names::kGetDefaultZone);
  return staticValue(java, names::kDefaultZone);
}

jobject JNICALL backtraceOf(JNIEnv* java, jclass /*privates*/, jobject thrown) {
  jfieldID field = Vm::get()->jdk.backtrace;
  return field == nullptr ? nullptr : java->GetObjectField(thrown, field);
}

void JNICALL dropThreadLocals(JNIEnv* java, jclass /*privates*/) {
  const ThreadFields& known = Vm::get()->thread;
  jobject thread = java->CallStaticObjectMethod(known.type, known.current);
  if (threw(java)) return;
  exchangeThreadLocals(java, thread, nullptr);
  java->SetObjectField(thread, known.fields[1], nullptr);
}

// The JDK has ten slots, which run in order, and fills the first three. The second runs the application's hooks.
jboolean JNICALL runAfterShutdownHooks(JNIEnv* java, jclass /*privates*/, jobject task) {
  const auto add = [&] {
    jclass owner = findClass(java, names::kShutdown);
    jmethodID method = methodIn(java, owner, names::kAddShutdownStep);
    for (jint slot = 9; method != nullptr && slot >= 3; slot--) {
      java->CallStaticVoidMethod(owner, method, slot, JNI_TRUE, task);
      if (takeException(java) == nullptr) return true;
    }
    return false;
  };
  return probeJdk(java, "jdk-shutdown-slots", add) ? JNI_TRUE : JNI_FALSE;
}

jobject JNICALL reflect(JNIEnv* java, jclass /*privates*/, jclass owner, jstring name, jstring descriptor,
                        jboolean isStatic) {
  const std::string named = modifiedUtf8Of(java, name);
  const std::string described = modifiedUtf8Of(java, descriptor);
  if (described.starts_with('(')) {
    const auto find = isStatic == JNI_TRUE ? &JNIEnv::GetStaticMethodID : &JNIEnv::GetMethodID;
    jmethodID method = (java->*find)(owner, named.c_str(), described.c_str());
    return method == nullptr ? nullptr : java->ToReflectedMethod(owner, method, isStatic);
  }
  const auto find = isStatic == JNI_TRUE ? &JNIEnv::GetStaticFieldID : &JNIEnv::GetFieldID;
  jfieldID field = (java->*find)(owner, named.c_str(), described.c_str());
  return field == nullptr ? nullptr : java->ToReflectedField(owner, field, isStatic);
}

}  // namespace

bool bindJdkPrivates(JNIEnv* java, jclass privates) {
  return bindNative(java, privates, names::kRunnerOf, runnerOf) &&
         bindNative(java, privates, names::kSchedulerOf, schedulerOf) &&
         bindNative(java, privates, names::kSignalWork, signalWork) &&
         bindNative(java, privates, names::kChosenTimeZone, chosenTimeZone) &&
         bindNative(java, privates, names::kBacktraceOf, backtraceOf) &&
         bindNative(java, privates, names::kDropThreadLocals, dropThreadLocals) &&
         bindNative(java, privates, names::kRunAfterShutdownHooks, runAfterShutdownHooks) &&
         bindNative(java, privates, names::kReflect, reflect);
}

void probeJdkPrivates(JNIEnv* java) {
  hasTaskRunner(java);
  hasDefaultZone(java);
  if (OwnLoadLock::mayBeShared(java)) OwnLoadLock::probe(java);
  if (!isJava21OrLater(java)) return;
  hasScheduler(java);
  hasSignalWork(java);
}

}  // namespace tsjni
