#include "runtime/fair_lock.h"

#include <algorithm>

#include "this_system.h"

namespace tsjni {
namespace {

constexpr std::chrono::microseconds kSlice{600};
constexpr std::chrono::microseconds kPoll{150};
constexpr std::chrono::milliseconds kPatienceInterval{100};

}  // namespace

bool FairLock::enter(Id who, bool urgent, const KeepWaiting& keepWaiting) {
  if (tryEnter(who)) return true;
  Waiter waiter;
  waiter.who = who;
  const int64_t ticket = ++waits_;
  waiter.ticket = urgent ? 0 : ticket;
  waiting_++;
  bool entered = false;
  // `keepWaiting` runs Java code, so the waiter steps out of the queue for it: it must not be handed the fair lock
  // there.
  do {
    entered = queue(waiter, Clock::now() + kPatienceInterval);
  } while (!entered && !closed() && (!keepWaiting || keepWaiting()));
  waiting_--;
  return entered;
}

bool FairLock::queue(Waiter& waiter, Clock::time_point until) {
  std::unique_lock lock(mutex_);
  const auto behind = std::ranges::find_if(queue_, [&](const Waiter* other) { return other->ticket > waiter.ticket; });
  const auto place = queue_.insert(behind, &waiter);
  while (holder() != waiter.who && !closed() && Clock::now() < until) {
    const bool first = queue_.front() == &waiter;
    const Clock::time_point next = first ? planNextTry(waiter, until) : until;
    if (first && tryEnter(waiter.who)) break;
    waiter.wake.wait_until(lock, next);
  }
  if (place == queue_.begin()) handOverWanted_ = false;
  queue_.erase(place);
  if (!queue_.empty()) queue_.front()->wake.notify_one();
  return holder() == waiter.who;
}

// The first waiter asks to be woken once. If it is overtaken, it polls, so that a busy holder makes
// no system call. When the slice is over, it asks to be handed the fair lock.
FairLock::Clock::time_point FairLock::planNextTry(Waiter& waiter, Clock::time_point until) {
  const Clock::time_point now = Clock::now();
  if (waiter.firstSince == Clock::time_point{}) {
    waiter.firstSince = now;
    wakeWanted_ = true;
    return now + kSlice;
  }
  if (now - waiter.firstSince < kSlice) {
    // A poll would leave a free lock unused until the system's next tick.
    if (!kHasFineTimers) wakeWanted_ = true;
    return now + kPoll;
  }
  handOverWanted_ = true;
  wakeWanted_ = true;
  return until;
}

void FairLock::leave() {
  if (handOverWanted_.load(std::memory_order_relaxed)) {
    const std::lock_guard lock(mutex_);
    handOverWanted_ = false;
    if (!queue_.empty()) {
      holder_ = queue_.front()->who;
      queue_.front()->wake.notify_one();
      return;
    }
  }
  holder_ = 0;
  if (wakeWanted_.load() && wakeWanted_.exchange(false)) {
    const std::lock_guard lock(mutex_);
    if (!queue_.empty()) queue_.front()->wake.notify_one();
  }
}

void FairLock::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  for (Waiter* waiter : queue_) waiter->wake.notify_one();
}

}  // namespace tsjni
