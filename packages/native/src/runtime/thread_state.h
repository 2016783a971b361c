#pragma once

#include <jni.h>

#include <algorithm>
#include <cstdint>
#include <memory>

#include "addon_locals.h"
#include "runtime/fair_lock.h"
#include "runtime/stops.h"
#include "runtime/task_scope.h"
#include "v8_api/threads.h"

namespace tsjni {

class Realm;

// What one thread is doing in one realm. It stays between calls, so that the next is quick.
struct ThreadState {
  Clock::time_point nextLook() const { return turn == nullptr ? deadline : std::min(deadline, turn->nextLook); }

  Realm* realm = nullptr;
  FairLock::Id id = 0;
  std::unique_ptr<V8Thread> v8;
  JNIEnv* java = nullptr;
  // JavaScript may use the stack down to here.
  uintptr_t stackLimit = 0;
  // Of the handlers under way.
  Clock::time_point deadline = kNever;
  // The innermost turn, if there is one that may be stopped.
  Turn* turn = nullptr;
  // Null while a handler is the innermost code that runs.
  TaskScope* tasks = nullptr;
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

// The calling thread's state in this realm. It is given up when the thread ends.
ThreadState& findThreadState(Realm& realm);
inline thread_local ThreadState* latestThreadState = nullptr;

inline ThreadState& threadStateIn(Realm& realm) {
  ThreadState* latest = latestThreadState;
  return latest != nullptr && latest->realm == &realm ? *latest : findThreadState(realm);
}

// Those of the realm whose JavaScript the calling thread is running, or null.
AddonLocals* localsOfEnteredRealm();

// Tells Java which thread a thread state belongs to, so that it can look for deadlocks. False if that threw.
bool introduce(JNIEnv* java, ThreadState& threadState);

// The lowest address that JavaScript may use on the calling thread's stack.
uintptr_t stackLimitOfThread();

}  // namespace tsjni
