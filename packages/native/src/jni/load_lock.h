#pragma once

#include <jni.h>

#include <string>

#include "jni/local.h"
#include "jni/lookups.h"

namespace tsjni {

// JDK 17 runs JNI_OnLoad under one lock for all native libraries. A load runs Java code and waits for other threads,
// and any of those may need a class whose initialiser loads a native library, as those of java.nio do. So while this
// lives, the thread has given that lock up for one of this library's own, which is what later JDKs take.
class OwnLoadLock {
 public:
  OwnLoadLock(JNIEnv* java, const std::string& path) : java_(java) {
    if (!mayBeShared(java) || !probe(java)) return;
    jobject shared = staticValue(java, names::kLoadedLibraryNames);
    jclass thread = findClass(java, names::kThread);
    jmethodID holdsLock = methodIn(java, thread, names::kHoldsLock);
    const bool isHeld = holdsLock != nullptr && java->CallStaticBooleanMethod(thread, holdsLock, shared) == JNI_TRUE;
    // Interned text is the same object for every stub and every thread.
    own_ = askObject(java, newText(java, nameFor(path).c_str()), names::kIntern);
    loading_ = staticValue(java, names::kLibrariesBeingLoaded);
    push_ = findMethod(java, names::kPush);
    // Another thread that found this library there would take it for loaded.
    library_ = isHeld ? askObject(java, loading_, names::kPop) : nullptr;
    if (library_ == nullptr) return;
    shared_ = shared;
    java->MonitorExit(shared_);
    java->MonitorEnter(own_);
  }

  ~OwnLoadLock() {
    if (shared_ == nullptr) return;
    const ExceptionSetAside aside(java_);
    java_->MonitorExit(own_);
    java_->MonitorEnter(shared_);
    java_->CallVoidMethod(loading_, push_, library_);
    threw(java_);
  }

  OwnLoadLock(const OwnLoadLock&) = delete;
  OwnLoadLock& operator=(const OwnLoadLock&) = delete;

  // JNI's version is 10 up to JDK 18.
  static bool mayBeShared(JNIEnv* java) { return java->GetVersion() == JNI_VERSION_10; }

  static bool probe(JNIEnv* java) {
    return probeJdk(java, "jdk-load-lock", [&] {
      return findField(java, names::kLoadedLibraryNames) != nullptr &&
             findField(java, names::kLibrariesBeingLoaded) != nullptr;
    });
  }

 private:
  // A path need not be valid as JNI's text.
  static std::string nameFor(const std::string& path) {
    return "tsjni loads " + std::to_string(std::hash<std::string>()(path));
  }

  JNIEnv* java_;
  // Null if nothing was given up.
  jobject shared_ = nullptr;
  jobject own_ = nullptr;
  jobject loading_ = nullptr;
  jobject library_ = nullptr;
  jmethodID push_ = nullptr;
};

}  // namespace tsjni
