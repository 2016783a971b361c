#pragma once

#include <jni.h>

#include <array>
#include <string>

#include "jni/types.h"

namespace tsjni {

struct StaticMethod {
  jclass owner = nullptr;
  jmethodID id = nullptr;
};

// The process's JVM, and the classes and methods that C++ itself needs from it.
struct Vm {
  JavaVM* machine = nullptr;
  jclass object = nullptr;
  jclass string = nullptr;
  jclass classClass = nullptr;
  jclass opaque = nullptr;
  jclass bridge = nullptr;
  jclass addon = nullptr;
  // In the order of kPrimitives.
  std::array<jclass, kPrimitives.size()> boxes{};
  std::array<jfieldID, kPrimitives.size()> boxValues{};
  std::array<jclass, kPrimitives.size()> arrays{};
  // Private fields of String. Null in a JDK that has others.
  jfieldID stringBytes = nullptr;
  jfieldID stringCoder = nullptr;
  jmethodID stringFromLatin1 = nullptr;
  // The constructor that takes such bytes as they are. Null too if the JVM keeps no strings in one byte.
  jmethodID stringFromOwnBytes = nullptr;
  // A private field of Throwable. Null in a JDK that has another.
  jfieldID backtrace = nullptr;
  StaticMethod identityHash;
  // The JVM's function behind that method, which needs no call into Java. Null if it exports none.
  jint(JNICALL* directIdentityHash)(JNIEnv*, jobject) = nullptr;
  StaticMethod encode;
  StaticMethod introduce;
  StaticMethod checkWait;
  StaticMethod await;
  StaticMethod restoreContext;
  StaticMethod leaveContext;
  StaticMethod nodeArguments;
  StaticMethod warmUp;
  StaticMethod load;

  // Null until a JVM is adopted.
  static const Vm* get();
  // Loads the bridge's Java classes from the runtime's folder, once. On failure an exception is pending.
  static const Vm* adopt(JNIEnv* java, const std::string& runtimeDirectory);

  // Attaches the calling thread, as a daemon, if Java does not know it yet.
  JNIEnv* attach(const char* threadName) const;
};

}  // namespace tsjni
