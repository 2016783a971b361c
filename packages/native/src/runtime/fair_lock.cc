#include "runtime/fair_lock.h"

#include <algorithm>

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
  outOfTurn_ = 0;
  sliceEnd_ = queue_.empty() ? kNobodyWaits
                             : Clock::now() + std::min(kLongestSlice, kAllSlices / static_cast<int>(queue_.size()));
}

// Gives the mutex up.
void FairLock::wakeFirst(std::unique_lock<std::mutex>& lock, Id waker) {
  if (queue_.empty()) return;
  queue_.front()->wokenBy = waker;
  const std::shared_ptr<std::condition_variable> wake = queue_.front()->wake;
  lock.unlock();
  wake->notify_one();
}

bool FairLock::queue(Waiter& waiter, Clock::time_point until) {
  std::unique_lock lock(mutex_);
  // The first waiter is waking up already. An urgent thread would get ahead of it for ever.
  if (outOfTurn_ == waiter.who && !queue_.empty()) take(queue_.front()->who);
  // The waiters are on their own threads' stacks, so each one that is looked at misses the cache.
  const auto isLater = [&](const Waiter* other) { return other->ticket > waiter.ticket; };
  const bool isLast = queue_.empty() || !isLater(queue_.back());
  const auto place = queue_.insert(isLast ? queue_.end() : std::ranges::find_if(queue_, isLater), &waiter);
  if (queue_.size() == 1) beginSlice();
  while (holder() != waiter.who && !closed() && Clock::now() < until) {
    const bool first = queue_.front() == &waiter;
    const Clock::time_point next = first ? planNextTry(waiter, until) : until;
    if (first && take(waiter.who)) break;
    waiter.wasOvertaken = waiter.wokenBy != 0;
    waiter.wake->wait_until(lock, next);
  }
  queue_.erase(place);
  const bool entered = holder() == waiter.who;
  if (queue_.empty() || entered) beginSlice();
  if (entered) {
    wakeWanted_ = !queue_.empty();
  } else {
    wakeFirst(lock, 0);
  }
  return entered;
}

// The first waiter is woken when the holder leaves. If that very thread has overtaken it, it polls, so that a busy
// holder makes no system call.
FairLock::Clock::time_point FairLock::planNextTry(Waiter& waiter, Clock::time_point until) {
  const Clock::time_point now = Clock::now();
  const bool polls = waiter.wokenBy != 0 && waiter.wokenBy == holder() && now < sliceEnd_.load();
  // Without fine timers, a poll would leave a free lock unused until the system's next tick.
  if (!polls || !kHasFineTimers) wakeWanted_ = true;
  return polls ? std::min(until, now + kPoll) : until;
}

void FairLock::leave() {
  const Id leaver = holder_.load(std::memory_order_relaxed);
  if (const Clock::time_point end = sliceEnd_.load(std::memory_order_relaxed);
      end != kNobodyWaits && Clock::now() >= end) {
    std::unique_lock lock(mutex_);
    const bool isAwaited = !queue_.empty();
    outOfTurn_ = isAwaited ? leaver : 0;
    holder_ = isAwaited && queue_.front()->wasOvertaken ? queue_.front()->who : 0;
    return wakeFirst(lock, leaver);
  }
  holder_ = 0;
  if (wakeWanted_.load() && wakeWanted_.exchange(false)) {
    std::unique_lock lock(mutex_);
    wakeFirst(lock, leaver);
  }
}

void FairLock::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  for (Waiter* waiter : queue_) waiter->wake->notify_one();
}

}  // namespace tsjni
