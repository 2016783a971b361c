#include "jni/stopped_world.h"

#include <array>
#include <bit>
#include <cstdint>

#include "jni/local.h"
#include "jni/lookups.h"

namespace tsjni {
namespace {

// JDK 21 has added these to JVMTI, and the headers of JDK 17 lack them.
constexpr uint32_t kFirstWithVirtualThreads = 21;
constexpr size_t kCanSupportVirtualThreads = 44;
constexpr size_t kSuspendAllVirtualThreads = 118;
constexpr size_t kResumeAllVirtualThreads = 119;

jvmtiError onAllVirtualThreads(jvmtiEnv* tools, size_t function, jint spared, const jthread* threads) {
  using Function = jvmtiError(JNICALL*)(jvmtiEnv*, jint, const jthread*);
  return reinterpret_cast<const Function*>(tools->functions)[function - 1](tools, spared, threads);
}

bool hasVirtualThreads(jvmtiEnv* tools) {
  jint version = 0;
  tools->GetVersionNumber(&version);
  return ((static_cast<uint32_t>(version) & uint32_t{JVMTI_VERSION_MASK_MAJOR}) >>
          uint32_t{JVMTI_VERSION_SHIFT_MAJOR}) >= kFirstWithVirtualThreads;
}

bool maySuspend(jvmtiEnv* tools) {
  std::array<uint64_t, 2> bits{hasVirtualThreads(tools) ? uint64_t{1} << kCanSupportVirtualThreads : 0, 0};
  auto wanted = std::bit_cast<jvmtiCapabilities>(bits);
  wanted.can_suspend = 1;
  return tools->AddCapabilities(&wanted) == JVMTI_ERROR_NONE;
}

// Null if this JDK does not tell.
jobject carrierOf(JNIEnv* java) {
  const Local<jclass> type(java, findClass(java, names::kThread));
  jmethodID method = methodIn(java, type.get(), names::kCurrentCarrierThread);
  jobject carrier = method == nullptr ? nullptr : java->CallStaticObjectMethod(type.get(), method);
  java->ExceptionClear();
  return carrier;
}

}  // namespace

StoppedWorld::StoppedWorld(JNIEnv* java, jvmtiEnv* tools) : java_(java), tools_(tools) {
  const LocalFrame frame(java, 16);
  jthread current = nullptr;
  if (!maySuspend(tools) || tools->GetCurrentThread(&current) != JVMTI_ERROR_NONE) return;
  jthread platform = hasVirtualThreads(tools) ? carrierOf(java) : current;
  if (platform == nullptr) return;
  if (hasVirtualThreads(tools)) {
    const jint spared = java->IsSameObject(current, platform) == JNI_TRUE ? 0 : 1;
    hasVirtualThreads_ = onAllVirtualThreads(tools, kSuspendAllVirtualThreads, spared, &current) == JVMTI_ERROR_NONE;
    if (!hasVirtualThreads_) return;
  }
  isStopped_ = suspendPlatformThreads(platform);
}

// A thread may start another before its turn comes.
bool StoppedWorld::suspendPlatformThreads(jthread own) {
  for (size_t before = SIZE_MAX; before != suspended_.size();) {
    before = suspended_.size();
    const LocalFrame frame(java_, 16);
    ToolArray<jthread> threads(tools_);
    if (tools_->GetAllThreads(&threads.count, &threads.items) != JVMTI_ERROR_NONE) return false;
    allowForToolLocals(java_);
    for (jthread thread : threads) {
      if (java_->IsSameObject(thread, own) == JNI_FALSE && tools_->SuspendThread(thread) == JVMTI_ERROR_NONE) {
        suspended_.push_back(java_->NewGlobalRef(thread));
      }
    }
  }
  return true;
}

StoppedWorld::~StoppedWorld() {
  for (jthread thread : suspended_) {
    tools_->ResumeThread(thread);
    java_->DeleteGlobalRef(thread);
  }
  jthread none = nullptr;
  if (hasVirtualThreads_) onAllVirtualThreads(tools_, kResumeAllVirtualThreads, 0, &none);
}

}  // namespace tsjni
