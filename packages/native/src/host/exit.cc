#include "host/exit.h"

#include <atomic>
#include <chrono>
#include <semaphore>
#include <thread>
#include <tuple>

#include "jni/local.h"
#include "jni/vm.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

std::atomic<bool> launched{false};
std::atomic<bool> mainThreadRunsHooks{false};
std::atomic<bool> nodeIsExiting{false};
std::binary_semaphore halted{0};

void halt(int status) {
  JNIEnv* java = Vm::get()->attach("tsjni-exit");
  jclass runtime = java == nullptr ? nullptr : java->FindClass("java/lang/Runtime");
  if (runtime != nullptr) {
    jobject instance =
        java->CallStaticObjectMethod(runtime, java->GetStaticMethodID(runtime, "getRuntime", "()Ljava/lang/Runtime;"));
    if (!threw(java)) java->CallVoidMethod(instance, java->GetMethodID(runtime, "halt", "(I)V"), status);
  }
  halted.release();
}

// For a process in which only workers have used Java.
void runShutdownHooks() {
  JNIEnv* java = Vm::get()->attach("tsjni-hooks");
  jclass shutdown = java == nullptr ? nullptr : java->FindClass("java/lang/Shutdown");
  if (shutdown != nullptr) java->CallStaticVoidMethod(shutdown, java->GetStaticMethodID(shutdown, "shutdown", "()V"));
  if (java != nullptr) Vm::get()->machine->DetachCurrentThread();
}

void haltAndWait(int status) {
  if (nodeIsExiting.exchange(true)) return;
  if (!mainThreadRunsHooks) std::thread(runShutdownHooks).join();
  std::thread(halt, status).detach();
  std::ignore = halted.try_acquire_for(std::chrono::seconds(5));
}

}  // namespace

void JNICALL onJvmExit(jint status) {
  if (!nodeIsExiting) exitNow(status);
  // The JVM now rests at a safepoint, and Node's own exit handlers can finish: they restore the terminal.
  halted.release();
  sleepForever();
}

void haltJvmAtExit() {
  launched = true;
  atNodeExit(haltAndWait);
}

void leaveHooksToMainThread() { mainThreadRunsHooks = true; }

void haltJvmIfLaunched() {
  if (launched) haltAndWait(0);
}

}  // namespace tsjni
