#pragma once

#include <jni.h>

#include <string>

#include "jni/local.h"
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
  const Local<jclass> system(java, java->FindClass("java/lang/System"));
  const Local key(java, system ? java->NewStringUTF("sun.jnu.encoding") : nullptr);
  if (!key) return nullptr;
  jmethodID get = java->GetStaticMethodID(system.get(), "getProperty", "(Ljava/lang/String;)Ljava/lang/String;");
  return java->CallStaticObjectMethod(system.get(), get, key.get());
}

// A path, or a message with paths in it. NewStringUTF wants Java's variant of UTF-8, and a path may hold any bytes.
// Null if an exception is pending.
inline jobject toSystemText(JNIEnv* java, const std::string& text) {
  const Local charset(java, charsetOfPaths(java));
  const Local bytes(java, threw(java) ? nullptr : toBytes(java, text));
  const Local<jclass> string(java, bytes ? java->FindClass("java/lang/String") : nullptr);
  if (!string) return nullptr;
  jmethodID decode = java->GetMethodID(string.get(), "<init>", "([BLjava/lang/String;)V");
  jobject result = java->NewObject(string.get(), decode, bytes.get(), charset.get());
  return threw(java) ? nullptr : result;
}

}  // namespace tsjni
