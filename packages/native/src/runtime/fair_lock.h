#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <list>
#include <memory>
#include <mutex>

namespace tsjni {

// The lock in front of V8's own, which is unfair, cannot time out and does not tell who holds it.
// A running thread may overtake sleeping ones, which keeps throughput up, but only for one time slice. The more threads
// wait, the shorter that is, so that all the overtaking adds only a few milliseconds to a wait. After the slice, others
// may still use the time in which the first waiter wakes up. Left unused, it would have every newcomer queue too.
class FairLock {
 public:
  using Clock = std::chrono::steady_clock;
  // Names a thread. Zero is nobody.
  using Id = int64_t;
  // Asked ten times a second during a wait. False gives up.
  using KeepWaiting = std::function<bool()>;

  bool tryEnter(Id who) { return outOfTurn_.load(std::memory_order_relaxed) != who && take(who); }
  // False if the fair lock was closed, `keepWaiting` said no or the deadline has passed. An urgent waiter goes to the
  // head of the queue.
  bool enter(Id who, bool urgent, const KeepWaiting& keepWaiting,
             Clock::time_point deadline = Clock::time_point::max());
  void leave();
  // Called by the holder, who keeps the fair lock for ever.
  void close();

  Id holder() const { return holder_.load(); }
  bool closed() const { return closed_.load(); }
  bool contended() const { return waiting_.load(std::memory_order_relaxed) > 0; }
  int waiting() const { return waiting_.load(); }
  int64_t waits() const { return waits_.load(); }

 private:
  struct Waiter {
    Id who = 0;
    int64_t ticket = 0;
    // The thread that has woken it last, on leaving.
    Id wokenBy = 0;
    bool wasOvertaken = false;
    // It is notified without the mutex, which the waiter would find taken, and by then the waiter may be gone.
    std::shared_ptr<std::condition_variable> wake = std::make_shared<std::condition_variable>();
  };

  static constexpr Clock::time_point kNobodyWaits = Clock::time_point::max();

  bool take(Id who) {
    Id nobody = 0;
    return holder_.compare_exchange_strong(nobody, who);
  }
  void beginSlice();
  void wakeFirst(std::unique_lock<std::mutex>& lock, Id waker);
  bool queue(Waiter& waiter, Clock::time_point until);
  Clock::time_point planNextTry(Waiter& waiter, Clock::time_point until);

  std::atomic<Id> holder_{0};
  // It has used up a slice, and its next turn comes after the first waiter's.
  std::atomic<Id> outOfTurn_{0};
  std::atomic<bool> wakeWanted_{false};
  std::atomic<Clock::time_point> sliceEnd_{kNobodyWaits};
  std::atomic<bool> closed_{false};
  std::atomic<int> waiting_{0};
  std::atomic<int64_t> waits_{0};
  std::mutex mutex_;
  std::list<Waiter*> queue_;
};

}  // namespace tsjni
