#include "inbound/bridge_natives.h"

#include <string>

#include "inbound/carriers.h"
#include "jni/vm.h"
#include "outbound/java_context.h"

namespace tsjni {
namespace {

jobject privateField(JNIEnv* java, jobject owner, const char* className, const char* name, const char* descriptor) {
  jclass type = java->FindClass(className);
  jfieldID field = type == nullptr ? nullptr : java->GetFieldID(type, name, descriptor);
  return field == nullptr ? nullptr : java->GetObjectField(owner, field);
}

jobject JNICALL runnerOf(JNIEnv* java, jclass /*owner*/, jobject task) {
  return privateField(java, task, "java/util/concurrent/FutureTask", "runner", "Ljava/lang/Thread;");
}

jobject JNICALL schedulerOf(JNIEnv* java, jclass /*owner*/, jobject thread) {
  return privateField(java, thread, "java/lang/VirtualThread", "scheduler", "Ljava/util/concurrent/Executor;");
}

jboolean JNICALL signalWork(JNIEnv* java, jclass /*owner*/, jobject pool) {
  jmethodID method = java->GetMethodID(java->GetObjectClass(pool), "signalWork", "()V");
  if (method == nullptr) {
    java->ExceptionClear();
    return JNI_FALSE;
  }
  java->CallVoidMethod(pool, method);
  return JNI_TRUE;
}

jobject JNICALL chosenTimeZone(JNIEnv* java, jclass /*owner*/) {
  jclass type = java->FindClass("java/util/TimeZone");
  jfieldID field = type == nullptr ? nullptr : java->GetStaticFieldID(type, "defaultTimeZone", "Ljava/util/TimeZone;");
  return field == nullptr ? nullptr : java->GetStaticObjectField(type, field);
}

jobject JNICALL backtraceOf(JNIEnv* java, jclass /*owner*/, jobject thrown) {
  jfieldID field = Vm::get()->backtrace;
  return field == nullptr ? nullptr : java->GetObjectField(thrown, field);
}

jobject JNICALL reflect(JNIEnv* java, jclass /*owner*/, jclass owner, jstring name, jstring descriptor,
                        jboolean isStatic) {
  const auto textOf = [java](jstring text) {
    std::string bytes(java->GetStringUTFLength(text), '\0');
    java->GetStringUTFRegion(text, 0, java->GetStringLength(text), bytes.data());
    return bytes;
  };
  const std::string named = textOf(name);
  const std::string described = textOf(descriptor);
  if (described.starts_with('(')) {
    const auto find = isStatic == JNI_TRUE ? &JNIEnv::GetStaticMethodID : &JNIEnv::GetMethodID;
    jmethodID method = (java->*find)(owner, named.c_str(), described.c_str());
    return method == nullptr ? nullptr : java->ToReflectedMethod(owner, method, isStatic);
  }
  const auto find = isStatic == JNI_TRUE ? &JNIEnv::GetStaticFieldID : &JNIEnv::GetFieldID;
  jfieldID field = (java->*find)(owner, named.c_str(), described.c_str());
  return field == nullptr ? nullptr : java->ToReflectedField(owner, field, isStatic);
}

jlong JNICALL virtualCallsBegun(JNIEnv* /*java*/, jclass /*owner*/) { return PinnedCarrier::begun; }
jlong JNICALL virtualCallsEnded(JNIEnv* /*java*/, jclass /*owner*/) { return PinnedCarrier::ended; }
void JNICALL captureContexts(JNIEnv* /*java*/, jclass /*owner*/) { contextHooks = true; }

}  // namespace

bool bindBridgeNatives(JNIEnv* java, jclass privates, jclass addon) {
  const auto bind = [&](jclass owner, std::string name, std::string descriptor, auto function) {
    const JNINativeMethod method{name.data(), descriptor.data(), reinterpret_cast<void*>(function)};
    return java->RegisterNatives(owner, &method, 1) == JNI_OK;
  };
  return bind(privates, "runnerOf", "(Ljava/util/concurrent/FutureTask;)Ljava/lang/Thread;", runnerOf) &&
         bind(privates, "schedulerOf", "(Ljava/lang/Thread;)Ljava/util/concurrent/Executor;", schedulerOf) &&
         bind(privates, "signalWork", "(Ljava/util/concurrent/ForkJoinPool;)Z", signalWork) &&
         bind(addon, "virtualCallsBegun", "()J", virtualCallsBegun) &&
         bind(addon, "virtualCallsEnded", "()J", virtualCallsEnded) &&
         bind(privates, "chosenTimeZone", "()Ljava/util/TimeZone;", chosenTimeZone) &&
         bind(privates, "backtraceOf", "(Ljava/lang/Throwable;)Ljava/lang/Object;", backtraceOf) &&
         bind(privates, "reflect", "(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/String;Z)Ljava/lang/reflect/Member;",
              reflect) &&
         bind(addon, "captureContexts", "()V", captureContexts);
}

}  // namespace tsjni
