#include "runtime/seat.h"

#include <pthread.h>

#include <atomic>
#include <vector>

#include "runtime/realm.h"

namespace tsjni {
namespace {

// Room below V8's limit: HotSpot's guard pages (16 KB), the shadow zone that it wants free before it runs
// Java (80 KB), and the C++ frames by which V8 oversteps its limit.
constexpr uintptr_t kStackReserve = uintptr_t{128} * 1024;

using Seats = std::vector<Seat*>;
thread_local Seats* seats = nullptr;

void vacate(void* data) {
  const std::unique_ptr<Seats> owned(static_cast<Seats*>(data));
  seats = nullptr;
  latestSeat = nullptr;
  for (Seat* seat : *owned) {
    seat->realm->vacate(*seat);
    delete seat;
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

Seat* findOrCreate(Realm& realm) {
  static std::atomic<Gate::Id> lastId{0};
  if (seats == nullptr) {
    seats = new Seats();
    pthread_setspecific(exitKey(), seats);
  }
  for (Seat* seat : *seats) {
    if (seat->realm == &realm) return seat;
  }
  Seat* seat = seats->emplace_back(new Seat());
  seat->realm = &realm;
  seat->id = ++lastId;
  seat->stackLimit = stackLimitOfThread();
  return seat;
}

}  // namespace

Seat& findSeat(Realm& realm) {
  latestSeat = findOrCreate(realm);
  return *latestSeat;
}

Realm* enteredRealm() {
  if (seats == nullptr) return nullptr;
  for (const Seat* seat : *seats) {
    if (seat->holdsLock && seat->realm->engine().isCurrent()) return seat->realm;
  }
  return nullptr;
}

uintptr_t stackLimitOfThread() { return lowestStackAddress() + kStackReserve; }

}  // namespace tsjni
