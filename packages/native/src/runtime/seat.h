#pragma once

#include <jni.h>

#include <cstdint>
#include <memory>

#include "runtime/engine.h"
#include "runtime/gate.h"
#include "runtime/watchdog.h"

namespace tsjni {

class Realm;

// What one thread is doing in one realm.
struct Seat {
  Realm* realm = nullptr;
  Gate::Id id = 0;
  std::unique_ptr<EngineSeat> engine;
  JNIEnv* java = nullptr;
  // JavaScript may use the stack down to here.
  uintptr_t stackLimit = 0;
  Watchdog::Clock::time_point deadline = Watchdog::kNever;
  // A future that the native under way must wait for, once its handler has returned. A global reference.
  jobject awaited = nullptr;
  // How many natives are under way.
  int depth = 0;
  bool isLoop = false;
  bool holdsLock = false;
  // Inside `blocking`: calls to Java give up the lock.
  bool releasing = false;
  // The native under way took the lock itself, so no JavaScript that relies on holding it lies below.
  bool mayWait = false;
  // Java knows which thread this is. Never true of a carrier of virtual threads, whose thread changes.
  bool introduced = false;
};

// The calling thread's seat. It is given up when the thread ends.
Seat& seatIn(Realm& realm);

}  // namespace tsjni
