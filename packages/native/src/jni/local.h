#pragma once

#include <jni.h>

#include <utility>

namespace tsjni {

// A local reference that ends with its scope. The loop's thread has no Java frame whose return would free it.
template <typename T = jobject>
class Local {
 public:
  Local(JNIEnv* java, jobject reference) : java_(java), reference_(static_cast<T>(reference)) {}
  ~Local() {
    if (reference_ != nullptr) java_->DeleteLocalRef(reference_);
  }
  Local(const Local&) = delete;
  Local& operator=(const Local&) = delete;

  T get() const { return reference_; }
  T release() { return std::exchange(reference_, nullptr); }
  explicit operator bool() const { return reference_ != nullptr; }

 private:
  JNIEnv* java_;
  T reference_;
};

// Frees all local references made during its life. With a capacity of zero it does nothing.
class LocalFrame {
 public:
  LocalFrame(JNIEnv* java, int capacity)
      : java_(capacity > 0 && java->PushLocalFrame(capacity) == 0 ? java : nullptr) {}
  ~LocalFrame() {
    if (java_ != nullptr) java_->PopLocalFrame(nullptr);
  }
  LocalFrame(const LocalFrame&) = delete;
  LocalFrame& operator=(const LocalFrame&) = delete;

 private:
  JNIEnv* java_;
};

inline bool threw(JNIEnv* java) { return java->ExceptionCheck() == JNI_TRUE; }

// Takes the pending exception, if any, out of the thread.
inline jthrowable takeException(JNIEnv* java) {
  jthrowable thrown = java->ExceptionOccurred();
  if (thrown != nullptr) java->ExceptionClear();
  return thrown;
}

// Most of JNI may not be used while an exception is pending. The one that was set aside wins over a later one.
class ExceptionSetAside {
 public:
  explicit ExceptionSetAside(JNIEnv* java) : java_(java), thrown_(java, threw(java) ? takeException(java) : nullptr) {}
  ~ExceptionSetAside() {
    if (!thrown_) return;
    java_->ExceptionClear();
    java_->Throw(thrown_.get());
  }

 private:
  JNIEnv* java_;
  Local<jthrowable> thrown_;
};

}  // namespace tsjni
