#pragma once

#include <jni.h>

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "platform/system.h"

// What the JDK's launcher library has on every system.
namespace tsjni {

template <typename Function>
Function* jliFunction(void* launcher, const char* name) {
  return reinterpret_cast<Function*>(symbolIn(launcher, name));
}

// These, and the two that the functions below call.
inline bool hasJliFunctions(void* launcher, std::initializer_list<const char*> names) {
  const auto has = [&](const char* name) { return symbolIn(launcher, name) != nullptr; };
  return has("JLI_InitArgProcessing") && has("JLI_Launch") && std::ranges::all_of(names, has);
}

inline void beginJavaArguments(void* launcher) {
  jliFunction<void(jboolean, jboolean)>(launcher, "JLI_InitArgProcessing")(JNI_FALSE, JNI_FALSE);
}

// JDK_JAVA_OPTIONS and @files have been read into the arguments.
inline int launchJava(void* launcher, std::vector<char*> arguments) {
  using Launch = int(int, char**, int, const char**, int, const char**, const char*, const char*, const char*,
                     const char*, jboolean, jboolean, jboolean, jint);
  const int count = static_cast<int>(arguments.size());
  arguments.push_back(nullptr);
  return jliFunction<Launch>(launcher, "JLI_Launch")(count, arguments.data(), 0, nullptr, 0, nullptr, "", "", "java",
                                                     "openjdk", JNI_FALSE, JNI_TRUE, JNI_FALSE, 0);
}

}  // namespace tsjni
