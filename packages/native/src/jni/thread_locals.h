#pragma once

#include <jni.h>

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {

// Gives the current thread another map of ThreadLocals, or none, and moves the JDK's own caches along. No exception may
// be pending, and none is after: a cache that fails to move is only made anew.
inline void exchangeThreadLocals(JNIEnv* java, jobject thread, jobject map) {
  const Vm& vm = *Vm::get();
  const bool mayHaveCaches =
      vm.thread.cacheRegistry != nullptr && Local(java, java->GetObjectField(thread, vm.thread.fields[0]));
  jobject taken = mayHaveCaches
                      ? java->CallStaticObjectMethod(vm.takeCaches.owner, vm.takeCaches.id, vm.thread.cacheRegistry)
                      : nullptr;
  const Local caches(java, taken);
  if (mayHaveCaches && threw(java)) java->ExceptionClear();
  java->SetObjectField(thread, vm.thread.fields[0], map);
  if (!caches) return;
  java->CallStaticVoidMethod(vm.putCaches.owner, vm.putCaches.id, caches.get());
  if (threw(java)) java->ExceptionClear();
}

}  // namespace tsjni
