#pragma once

#include <node_api.h>

#include <atomic>
#include <functional>
#include <memory>
#include <string>

#include "addon_locals.h"
#include "runtime/fair_lock.h"
#include "runtime/home_thread.h"
#include "runtime/lock_times.h"
#include "runtime/loop.h"
#include "runtime/stops.h"
#include "runtime/task_scope.h"
#include "runtime/thread_state.h"
#include "v8_api/v8_api.h"

namespace tsjni {

// One Node environment (the main one, or a worker's) that any thread may enter, one at a time.
// It is never freed: Java keeps pointers to its natives.
class Realm {
 public:
  struct Hooks {
    // Runs the pending ticks and microtasks.
    napi_value drain;
    napi_value onStop;
    // The file of tsjni's own JavaScript.
    std::string runtimeScript;
    Watchdog* watchdog;
  };

  Realm(napi_env env, const V8Api& v8, const Hooks& hooks);

  napi_env env() const { return env_; }
  const V8Api& v8() const { return v8_; }
  FairLock& fairLock() { return fairLock_; }
  AddonLocals& addonLocals() { return addonLocals_; }
  Stops& stops() { return stops_; }
  // The state of the thread that holds the lock.
  ThreadState& current() const { return *current_; }
  FairLock::Id loopId() const { return loopId_; }
  int64_t seats() const { return seats_.get(); }
  LockTimes& lockTimes() { return lockTimes_; }

  // False if the realm is closed, `keepWaiting` said no or the deadline has passed.
  bool lock(ThreadState& threadState, const FairLock::KeepWaiting& keepWaiting = nullptr,
            Clock::time_point deadline = kNever);
  bool tryLock(ThreadState& threadState);
  // `now` is in ticks.
  void unlock(int64_t now = Ticks::now());
  void vacate(ThreadState& threadState);

  // Runs what a handler left behind: ticks, microtasks and unhandled rejections. `request` is the one that this thread
  // serves.
  void drain(double request);
  // The loop's thread calls these around each iteration.
  void beginLoopTurn() { stops_.beginTurn(loopTurn_); }
  void endLoopTurn();
  // The loop's thread calls it with true before it may give up the lock, and with false when it goes on.
  std::function<void(bool)> aroundSleep = [](bool /*isBefore*/) {};

  // Runs `job`, which must not call Java, with the isolate on the home thread. The caller keeps the lock meanwhile.
  // False if the system refuses that thread, and the job has not run.
  [[nodiscard]] bool runOnHomeThread(const std::function<void()>& job);
  bool isOnHomeThread() const { return onHomeThread_; }

  // Calls one of the runtime's own functions. False if that threw.
  bool call(napi_ref function, size_t count, const napi_value* arguments);

  // The event loop never runs again. Calls that are under way still finish.
  void stopLoop() { loop_.stop(); }
  // Called by the loop's thread as the environment ends. No other thread enters after this.
  void close();

 private:
  void takeThreadState(ThreadState& threadState);
  bool lockToVacate(ThreadState& threadState);

  napi_env env_;
  V8Api v8_;
  FairLock fairLock_;
  Stops stops_;
  Loop loop_;
  AddonLocals addonLocals_;
  Turn loopTurn_;
  TaskScope loopTasks_{0};
  ThreadState* current_;
  FairLock::Id loopId_;
  napi_ref drain_ = nullptr;
  std::unique_ptr<HomeThread> homeThread_;
  std::unique_ptr<V8Thread> homeThreadState_;
  // The holder that the last ending thread has waited for in vain, or zero.
  std::atomic<FairLock::Id> stuckHolder_{0};
  Count seats_;
  LockTimes lockTimes_;
  bool onHomeThread_ = false;
};

// Gives up the lock for a while, with JavaScript frames still on this thread's stack.
class Unlocked {
 public:
  explicit Unlocked(Realm& realm, bool wanted = true) {
    if (wanted) giveUp(realm);
  }
  ~Unlocked() {
    if (threadState_ != nullptr) takeBack();
  }
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

 private:
  void giveUp(Realm& realm);
  void takeBack();

  ThreadState* threadState_ = nullptr;
  Stop stop_ = Stop::kNone;
};

}  // namespace tsjni
