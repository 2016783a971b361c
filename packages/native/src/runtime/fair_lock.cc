#include "runtime/fair_lock.h"

#include <algorithm>
#include <utility>

#include "this_system.h"

namespace tsjni {
namespace {

constexpr std::chrono::microseconds kLongestSlice{600};
constexpr std::chrono::microseconds kAllSlices{4000};
constexpr std::chrono::microseconds kPoll{150};
constexpr std::chrono::milliseconds kPatienceInterval{100};

}  // namespace

bool FairLock::enter(Id who, bool urgent, const KeepWaiting& keepWaiting, Clock::time_point deadline) {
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
    entered = queue(waiter, std::min(deadline, Clock::now() + kPatienceInterval));
  } while (!entered && !closed() && Clock::now() < deadline && (!keepWaiting || keepWaiting()));
  waiting_--;
  return entered;
}

void FairLock::beginSlice() {
  sliceEnd_ = queue_.empty() ? kNobodyWaits
                             : Clock::now() + std::min(kLongestSlice, kAllSlices / static_cast<int>(queue_.size()));
}

bool FairLock::queue(Waiter& waiter, Clock::time_point until) {
  std::unique_lock lock(mutex_);
  const auto behind = std::ranges::find_if(queue_, [&](const Waiter* other) { return other->ticket > waiter.ticket; });
  const auto place = queue_.insert(behind, &waiter);
  if (queue_.size() == 1) beginSlice();
  while (holder() != waiter.who && !closed() && Clock::now() < until) {
    const bool first = queue_.front() == &waiter;
    const Clock::time_point next = first ? planNextTry(waiter, until) : until;
    if (first && tryEnter(waiter.who)) break;
    waiter.wake.wait_until(lock, next);
  }
  queue_.erase(place);
  if (queue_.empty() || holder() == waiter.who) beginSlice();
  if (!queue_.empty()) queue_.front()->wake.notify_one();
  return holder() == waiter.who;
}

// The first waiter asks to be woken once. If it is overtaken, it polls, so that a busy holder makes
// no system call. When the slice is over, the holder hands the fair lock over.
FairLock::Clock::time_point FairLock::planNextTry(Waiter& waiter, Clock::time_point until) {
  const Clock::time_point now = Clock::now();
  const bool isOver = now >= sliceEnd_.load();
  const bool polls = std::exchange(waiter.wasWoken, true) && !isOver;
  // Without fine timers, a poll would leave a free lock unused until the system's next tick.
  if (!polls || !kHasFineTimers) wakeWanted_ = true;
  return polls ? std::min(until, now + kPoll) : until;
}

void FairLock::leave() {
  if (const Clock::time_point end = sliceEnd_.load(std::memory_order_relaxed);
      end != kNobodyWaits && Clock::now() >= end) {
    const std::lock_guard lock(mutex_);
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
