#pragma once

#include <jni.h>

#include <array>
#include <string>

#include "jni/jdk_internals.h"
#include "jni/thread_fields.h"
#include "jni/types.h"

namespace tsjni {

struct StaticMethod {
  jclass owner = nullptr;
  jmethodID id = nullptr;
};

// Attaches the calling thread, as a daemon, if Java does not know it yet.
JNIEnv* attachTo(JavaVM* machine, const char* threadName);

// The process's JVM, and the classes and methods that C++ itself needs from it.
struct Vm {
  // False if an exception is pending.
  using BindNatives = bool (*)(JNIEnv* java, const Vm& vm);

  JavaVM* machine = nullptr;
  jclass object = nullptr;
  jclass string = nullptr;
  jclass classClass = nullptr;
  jclass opaque = nullptr;
  jclass bridge = nullptr;
  // The bridge's two classes whose natives are in C++.
  jclass addon = nullptr;
  jclass privates = nullptr;
  // In the order of kPrimitives.
  std::array<jclass, kPrimitives.size()> boxes{};
  std::array<jmethodID, kPrimitives.size()> unboxers{};
  std::array<jclass, kPrimitives.size()> arrays{};
  jmethodID stringFromLatin1 = nullptr;
  jmethodID bufferPosition = nullptr;
  jmethodID bufferLimit = nullptr;
  jmethodID bufferIsReadOnly = nullptr;
  jmethodID bufferByteAt = nullptr;
  JdkInternals jdk;
  ThreadFields thread;
  StaticMethod identityHash;
  StaticMethod encode;
  StaticMethod introduce;
  StaticMethod reviewWait;
  StaticMethod await;
  StaticMethod restoreContext;
  StaticMethod leaveContext;
  StaticMethod takeCaches;
  StaticMethod putCaches;
  StaticMethod noteLongTurn;
  StaticMethod nodeArguments;
  StaticMethod warmUp;
  StaticMethod load;

  // Null until a JVM is adopted.
  static const Vm* get();
  // Loads the bridge's Java classes from the runtime's folder, once. On failure an exception is pending.
  static const Vm* adopt(JNIEnv* java, const std::string& runtimeDirectory, BindNatives bindNatives);

  JNIEnv* attach(const char* threadName) const { return attachTo(machine, threadName); }

  // The value in a box of the primitive with this index in kPrimitives. False if an exception is pending.
  bool unbox(JNIEnv* java, size_t primitive, jobject box, jvalue* value) const;
};

}  // namespace tsjni
