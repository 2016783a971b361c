#pragma once

#include <jni.h>

#include <algorithm>
#include <string>

#include "jni/java_names.h"
#include "jni/local.h"
#include "platform/internals.h"

namespace tsjni {

// These use what java_names.inc lists, off the paths of calls. While an exception is pending, each does nothing and
// gives null or false, so a run of them needs only one look at its end. Those that take no class are for the JDK's.

inline jmethodID methodIn(JNIEnv* java, jclass owner, const JavaMethod& method) {
  if (threw(java)) return nullptr;
  return method.isStatic ? java->GetStaticMethodID(owner, method.name, method.descriptor)
                         : java->GetMethodID(owner, method.name, method.descriptor);
}

inline jstring newText(JNIEnv* java, const char* text) { return threw(java) ? nullptr : java->NewStringUTF(text); }

// As Class.forName and ClassLoader.loadClass take it.
inline jstring binaryNameOf(JNIEnv* java, JavaClass type) {
  std::string name = type.name;
  std::ranges::replace(name, '/', '.');
  return newText(java, name.c_str());
}

// FindClass, so no exception may be pending. Within JNI_OnLoad, JDK 17 first reads which library is being loaded. That
// can throw beside another thread's load, since this one has given up the JDK's lock, as load_lock.h says. The JDK's
// own classes need no such answer.
inline jclass findClassNamed(JNIEnv* java, const char* name) {
  if (jclass found = java->FindClass(name)) return found;
  const Local<jthrowable> thrown(java, takeException(java));
  const Local<jclass> thrownType(java, java->GetObjectClass(thrown.get()));
  const Local<jclass> classType(java, java->GetObjectClass(thrownType.get()));
  jmethodID forName = methodIn(java, classType.get(), names::kForName);
  const Local text(java, binaryNameOf(java, {name}));
  jobject found =
      text ? java->CallStaticObjectMethod(classType.get(), forName, text.get(), JNI_TRUE, jobject{}) : nullptr;
  if (!threw(java)) return static_cast<jclass>(found);
  java->ExceptionClear();
  java->Throw(thrown.get());
  return nullptr;
}

inline jclass findClass(JNIEnv* java, JavaClass type) {
  return threw(java) ? nullptr : findClassNamed(java, type.name);
}

// Makes a global reference of a local one.
inline jclass keepClass(JNIEnv* java, jobject type) {
  const Local found(java, type);
  return threw(java) ? nullptr : static_cast<jclass>(java->NewGlobalRef(type));
}

inline jmethodID findMethod(JNIEnv* java, const JavaMethod& method) {
  return methodIn(java, Local<jclass>(java, findClass(java, method.owner)).get(), method);
}

inline jfieldID findField(JNIEnv* java, const JavaField& field) {
  const Local<jclass> owner(java, findClass(java, field.owner));
  if (!owner) return nullptr;
  return field.isStatic ? java->GetStaticFieldID(owner.get(), field.name, field.descriptor)
                        : java->GetFieldID(owner.get(), field.name, field.descriptor);
}

inline jobject staticValue(JNIEnv* java, const JavaField& field) {
  const Local<jclass> owner(java, findClass(java, field.owner));
  jfieldID id = findField(java, field);
  return id == nullptr ? nullptr : java->GetStaticObjectField(owner.get(), id);
}

// As JNI takes names.
inline std::string modifiedUtf8Of(JNIEnv* java, jstring text) {
  std::string bytes(java->GetStringUTFLength(text), '\0');
  java->GetStringUTFRegion(text, 0, java->GetStringLength(text), bytes.data());
  return bytes;
}

// For a constructor, or a static method that gives an object.
template <typename... Arguments>
jobject makeWith(JNIEnv* java, const JavaMethod& method, Arguments... arguments) {
  const Local<jclass> owner(java, findClass(java, method.owner));
  jmethodID id = methodIn(java, owner.get(), method);
  if (id == nullptr) return nullptr;
  jobject result = method.isStatic ? java->CallStaticObjectMethod(owner.get(), id, arguments...)
                                   : java->NewObject(owner.get(), id, arguments...);
  return threw(java) ? nullptr : result;
}

// For an instance method that gives an object.
template <typename... Arguments>
jobject askObject(JNIEnv* java, jobject receiver, const JavaMethod& method, Arguments... arguments) {
  jmethodID id = findMethod(java, method);
  jobject result = id == nullptr ? nullptr : java->CallObjectMethod(receiver, id, arguments...);
  return threw(java) ? nullptr : result;
}

// Unlike FindClass, this does not initialise it.
inline jobject loadClass(JNIEnv* java, JavaClass type) {
  return makeWith(java, names::kForName, Local(java, binaryNameOf(java, type)).get(), JNI_FALSE, jobject{});
}

inline bool bindNative(JNIEnv* java, jobject owner, std::string name, std::string descriptor, void* function) {
  if (owner == nullptr || threw(java)) return false;
  const JNINativeMethod method{name.data(), descriptor.data(), function};
  return java->RegisterNatives(static_cast<jclass>(owner), &method, 1) == JNI_OK;
}

template <typename Function>
bool bindNative(JNIEnv* java, jobject owner, const JavaMethod& method, Function* function) {
  return bindNative(java, owner, method.name, method.descriptor, reinterpret_cast<void*>(function));
}

inline void throwNew(JNIEnv* java, JavaClass thrown, const char* message) {
  const Local<jclass> type(java, findClassNamed(java, thrown.name));
  if (type) java->ThrowNew(type.get(), message);
}

// From that release on, JNI's version is the JDK's.
inline bool isJava21OrLater(JNIEnv* java) { return java->GetVersion() >= 0x150000; }

// Probes a private part of the JDK. It is missing if that throws. No exception may be pending before, and none is
// after.
template <typename Probe>
bool probeJdk(JNIEnv* java, const char* id, Probe isAsAssumed) {
  const LocalFrame frame(java, 32);
  return Probes::run(id, [&] {
    const bool found = isAsAssumed();
    return takeException(java) == nullptr && found;
  });
}

}  // namespace tsjni
