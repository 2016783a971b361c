#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <list>
#include <mutex>

namespace tsjni {

// The lock in front of V8's own, which is unfair, cannot time out and does not tell who holds it.
// A running thread may overtake sleeping ones, which keeps throughput up, but only for one time slice. The more threads
// wait, the shorter that is, so that all the overtaking adds only a few milliseconds to a wait.
class FairLock {
 public:
  using Clock = std::chrono::steady_clock;
  // Names a thread. Zero is nobody.
  using Id = int64_t;
  // Asked ten times a second during a wait. False gives up.
  using KeepWaiting = std::function<bool()>;

  bool tryEnter(Id who) {
    Id nobody = 0;
    return holder_.compare_exchange_strong(nobody, who);
  }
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
    bool wasWoken = false;
    std::condition_variable wake;
  };

  static constexpr Clock::time_point kNobodyWaits = Clock::time_point::max();

  void beginSlice();
  bool queue(Waiter& waiter, Clock::time_point until);
  Clock::time_point planNextTry(Waiter& waiter, Clock::time_point until);

  std::atomic<Id> holder_{0};
  std::atomic<bool> wakeWanted_{false};
  std::atomic<Clock::time_point> sliceEnd_{kNobodyWaits};
  std::atomic<bool> closed_{false};
  std::atomic<int> waiting_{0};
  std::atomic<int64_t> waits_{0};
  std::mutex mutex_;
  std::list<Waiter*> queue_;
};

}  // namespace tsjni
