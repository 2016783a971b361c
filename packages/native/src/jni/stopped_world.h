#pragma once

#include <jni.h>
#include <jvmti.h>

#include <vector>

namespace tsjni {

// -Xcheck:jni does not see JVMTI make local references. It counts them when a frame is asked for more room than it has.
inline void allowForToolLocals(JNIEnv* java) { java->EnsureLocalCapacity(128); }

// Suspends all other Java threads for as long as it lives. Meanwhile this thread must run no Java code and make no Java
// object, since a suspended thread may hold any lock.
class StoppedWorld {
 public:
  StoppedWorld(JNIEnv* java, jvmtiEnv* tools);
  ~StoppedWorld();
  StoppedWorld(const StoppedWorld&) = delete;
  StoppedWorld& operator=(const StoppedWorld&) = delete;

  // False if the JVM refuses, as it does while a debugger has that right.
  bool isStopped() const { return isStopped_; }

 private:
  bool suspendPlatformThreads(jthread own);

  JNIEnv* java_;
  jvmtiEnv* tools_;
  // Global references.
  std::vector<jthread> suspended_;
  bool hasVirtualThreads_ = false;
  bool isStopped_ = false;
};

// An array that JVMTI has allocated.
template <typename T>
class ToolArray {
 public:
  explicit ToolArray(jvmtiEnv* tools) : tools_(tools) {}
  ~ToolArray() { tools_->Deallocate(reinterpret_cast<unsigned char*>(items)); }
  ToolArray(const ToolArray&) = delete;
  ToolArray& operator=(const ToolArray&) = delete;

  T* begin() const { return items; }
  T* end() const { return items + count; }

  jint count = 0;
  T* items = nullptr;

 private:
  jvmtiEnv* tools_;
};

}  // namespace tsjni
