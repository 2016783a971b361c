#include "runtime/thread_state.h"

#include <atomic>
#include <vector>

#include "jni/local.h"
#include "jni/vm.h"
#include "platform/system.h"
#include "runtime/realm.h"

namespace tsjni {
namespace {

// Room below V8's limit: HotSpot's three guard zones, the shadow zone that it wants free before it runs Java, and the
// C++ frames by which V8 oversteps its limit. Each is whole pages: 128 KB in all, or 384 KB where a page has 64.
uintptr_t stackReserve() {
  uintptr_t pages = 0;
  for (const uintptr_t kilobytes : {4, 8, 4, 80, 32}) pages += ((kilobytes * 1024) + pageSize() - 1) / pageSize();
  return pages * pageSize();
}

using Seats = std::vector<ThreadState*>;
thread_local Seats* seats = nullptr;

void vacate(void* data) {
  const std::unique_ptr<Seats> owned(static_cast<Seats*>(data));
  seats = nullptr;
  latestThreadState = nullptr;
  for (ThreadState* threadState : *owned) {
    threadState->realm->vacate(*threadState);
    delete threadState;
  }
  AddonLocals::beforeThreadEnd();
}

ThreadState* findOrCreate(Realm& realm) {
  static std::atomic<FairLock::Id> lastId{0};
  if (seats == nullptr) {
    seats = new Seats();
    atThreadEnd(vacate, seats);
  }
  for (ThreadState* threadState : *seats) {
    if (threadState->realm == &realm) return threadState;
  }
  ThreadState* threadState = seats->emplace_back(new ThreadState());
  threadState->realm = &realm;
  threadState->id = ++lastId;
  threadState->stackLimit = stackLimitOfThread();
  return threadState;
}

}  // namespace

ThreadState& findThreadState(Realm& realm) {
  latestThreadState = findOrCreate(realm);
  return *latestThreadState;
}

AddonLocals* localsOfEnteredRealm() {
  if (seats == nullptr) return nullptr;
  for (const ThreadState* threadState : *seats) {
    if (threadState->holdsLock && threadState->realm->v8().threads.isCurrent())
      return &threadState->realm->addonLocals();
  }
  return nullptr;
}

bool introduce(JNIEnv* java, ThreadState& threadState) {
  const StaticMethod& method = Vm::get()->introduce;
  threadState.introduced =
      java->CallStaticBooleanMethod(method.owner, method.id, threadState.id, threadState.isLoop) == JNI_TRUE;
  return !threw(java);
}

uintptr_t stackLimitOfThread() { return lowestStackAddress() + stackReserve(); }

}  // namespace tsjni
