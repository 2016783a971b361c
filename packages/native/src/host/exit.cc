#include "host/exit.h"

#include <atomic>
#include <chrono>
#include <semaphore>
#include <tuple>

#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/vm.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

// It may be one that tsjni has refused.
JavaVM* machine = nullptr;
std::atomic<bool> launched{false};
std::atomic<bool> mainThreadRunsHooks{false};
std::atomic<bool> nodeIsExiting{false};
std::binary_semaphore hooksRan{0};
std::binary_semaphore halted{0};
// The JDK's private method that runs the hooks. Its id is null if there is none.
StaticMethod runHooks;

void halt(int status) {
  JNIEnv* java = attachTo(machine, "tsjni-exit");
  jobject runtime = java == nullptr ? nullptr : makeWith(java, names::kGetRuntime);
  jmethodID method = runtime == nullptr ? nullptr : findMethod(java, names::kHalt);
  if (method != nullptr) java->CallVoidMethod(runtime, method, status);
  halted.release();
}

// For a process in which only workers have used Java.
void runShutdownHooks() {
  JNIEnv* java = attachTo(machine, "tsjni-hooks");
  if (java != nullptr) {
    java->CallStaticVoidMethod(runHooks.owner, runHooks.id);
    machine->DetachCurrentThread();
  }
  hooksRan.release();
}

void haltAndWait(int status) {
  if (nodeIsExiting.exchange(true)) return;
  // Each of Java's hooks needs a thread too, so none could run without this one.
  if (!mainThreadRunsHooks && runHooks.id != nullptr && startThread("tsjni-hooks", runShutdownHooks))
    hooksRan.acquire();
  // Node's exit handlers would free what a JVM that still runs is using.
  if (!startThread("tsjni-exit", [status] { halt(status); })) exitNow(status);
  std::ignore = halted.try_acquire_for(std::chrono::seconds(5));
}

}  // namespace

void JNICALL onJvmExit(jint status) {
  if (!nodeIsExiting) exitNow(status);
  // The JVM now rests at a safepoint, and Node's own exit handlers can finish: they restore the terminal.
  halted.release();
  sleepForever();
}

void haltJvmAtExit(JNIEnv* java) {
  probeJdk(java, "jdk-shutdown-hooks", [&] {
    runHooks = {keepClass(java, findClass(java, names::kShutdown)), findMethod(java, names::kRunShutdownHooks)};
    return runHooks.id != nullptr;
  });
  java->GetJavaVM(&machine);
  launched = true;
  atNodeExit(haltAndWait);
}

void leaveHooksToMainThread() { mainThreadRunsHooks = true; }

void haltJvmIfLaunched() {
  if (launched) haltAndWait(0);
}

}  // namespace tsjni
