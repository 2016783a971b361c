#include "runtime/thread_state.h"

#include <pthread.h>

#include <atomic>
#include <vector>

#include "runtime/realm.h"

namespace tsjni {
namespace {

// Room below V8's limit: HotSpot's guard pages (16 KB), the shadow zone that it wants free before it runs
// Java (80 KB), and the C++ frames by which V8 oversteps its limit.
constexpr uintptr_t kStackReserve = uintptr_t{128} * 1024;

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
}

// A thread_local's destructor would also run in exit(), and wait there for a lock that may never come.
pthread_key_t exitKey() {
  static const pthread_key_t key = [] {
    pthread_key_t created = 0;
    pthread_key_create(&created, vacate);
    return created;
  }();
  return key;
}

uintptr_t lowestStackAddress() {
  pthread_attr_t attributes;
  void* lowest = nullptr;
  size_t size = 0;
  pthread_getattr_np(pthread_self(), &attributes);
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<uintptr_t>(lowest);
}

ThreadState* findOrCreate(Realm& realm) {
  static std::atomic<FairLock::Id> lastId{0};
  if (seats == nullptr) {
    seats = new Seats();
    pthread_setspecific(exitKey(), seats);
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

Realm* enteredRealm() {
  if (seats == nullptr) return nullptr;
  for (const ThreadState* threadState : *seats) {
    if (threadState->holdsLock && threadState->realm->engine().isCurrent()) return threadState->realm;
  }
  return nullptr;
}

uintptr_t stackLimitOfThread() { return lowestStackAddress() + kStackReserve; }

}  // namespace tsjni
