#pragma once

#include <jni.h>

#include <array>

namespace tsjni {

// Where a Thread keeps its ThreadLocals, its InheritableThreadLocals and, from Java 21 on, its ScopedValues.
struct ThreadFields {
  // False, with an exception pending, if this JDK keeps any of them elsewhere.
  bool find(JNIEnv* java);

  jclass type = nullptr;
  jmethodID current = nullptr;
  // This and the last field are null before Java 21.
  jmethodID setScopedValueCache = nullptr;
  std::array<jfieldID, 3> fields{};
  // What each field holds in a new thread.
  std::array<jobject, 3> blanks{};
  // The ThreadLocal that lists the JDK's caches of native memory. Null if the first field does not hold those.
  jobject cacheRegistry = nullptr;
};

}  // namespace tsjni
