#pragma once

#include <jni.h>

#include <string>

#include "jni/local.h"
#include "jni/lookups.h"
#include "this_system.h"

namespace tsjni {

// Null if an exception is pending.
inline jbyteArray toBytes(JNIEnv* java, const std::string& text) {
  const auto size = static_cast<jsize>(text.size());
  jbyteArray bytes = java->NewByteArray(size);
  if (bytes != nullptr) java->SetByteArrayRegion(bytes, 0, size, reinterpret_cast<const jbyte*>(text.data()));
  return bytes;
}

inline jobject charsetOfPaths(JNIEnv* java) {
  if constexpr (kPathCharset != nullptr) return java->NewStringUTF(kPathCharset);
  const auto property = [&](const char* key) {
    return makeWith(java, names::kGetProperty, Local(java, newText(java, key)).get());
  };
  // The JDK encodes its own paths by the first, which the public one equals unless the command line says otherwise.
  jobject own = isSwitchedOff("jdk-path-encoding") ? nullptr : property("sun.jnu.encoding");
  return Probes::note("jdk-path-encoding", own != nullptr) ? own : property("native.encoding");
}

// A path, or a message with paths in it. NewStringUTF wants Java's variant of UTF-8, and a path may hold any bytes.
// Null if an exception is pending.
inline jobject toSystemText(JNIEnv* java, const std::string& text) {
  const Local charset(java, charsetOfPaths(java));
  const Local bytes(java, threw(java) ? nullptr : toBytes(java, text));
  return makeWith(java, names::kStringFromCharset, bytes.get(), charset.get());
}

}  // namespace tsjni
