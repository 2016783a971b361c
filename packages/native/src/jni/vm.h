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
  // In the order of kPrimitives.
  std::array<jclass, kPrimitives.size()> boxes{};
  std::array<jfieldID, kPrimitives.size()> boxValues{};
  std::array<jclass, kPrimitives.size()> arrays{};
  // Private fields of String. Null in a JDK that has others.
  jfieldID stringBytes = nullptr;
  jfieldID stringCoder = nullptr;
  jmethodID stringFromLatin1 = nullptr;
  StaticMethod identityHash;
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
