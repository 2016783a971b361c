#pragma once

#include <node_api.h>

#include <chrono>
#include <memory>

#include "runtime/engine.h"
#include "runtime/gate.h"
#include "runtime/loop.h"
#include "runtime/seat.h"
#include "runtime/watchdog.h"

namespace tsjni {

// One Node environment (the main one, or a worker's) that any thread may enter, one at a time.
// It is never freed: Java keeps pointers to its natives.
class Realm {
 public:
  struct Hooks {
    // Runs the pending ticks and microtasks.
    napi_value drain;
    // Is told when code outside a handler was stopped.
    napi_value onStop;
    napi_value onInterrupt;
  };

  Realm(napi_env env, std::unique_ptr<Engine> engine, const Hooks& hooks);

  napi_env env() const { return env_; }
  Engine& engine() const { return *engine_; }
  Gate& gate() { return gate_; }
  Watchdog& watchdog() { return watchdog_; }
  // The seat of the thread that holds the lock.
  Seat& current() const { return *current_; }
  Gate::Id loopId() const { return loopId_; }
  int seats() const { return seats_; }

  // False if the realm is closed or patience ran out.
  bool lock(Seat& seat, const Gate::Patience& patience = nullptr);
  bool tryLock(Seat& seat);
  void unlock();
  void vacate(Seat& seat);

  // Runs what a handler left behind: ticks, microtasks and unhandled rejections.
  void drain();
  // Limits the time of all JavaScript that runs outside a handler. Zero is no limit.
  void limitTurns(std::chrono::milliseconds limit) { turnLimit_ = limit; }
  bool limitsTurns() const { return turnLimit_.count() != 0; }
  void beginTurn();
  void endTurn();

  // Has whatever JavaScript is running call `onInterrupt`. It needs no lock.
  void interrupt();

  // The event loop never runs again. Calls that are under way still finish.
  void stopLoop() { loop_.stop(); }
  // Called by the loop's thread as the environment ends. No other thread enters after this.
  void close();

 private:
  void takeSeat(Seat& seat);
  void stopScript();
  void reportStop();
  bool call(napi_ref function, size_t count, const napi_value* arguments);

  napi_env env_;
  std::unique_ptr<Engine> engine_;
  Gate gate_;
  Watchdog watchdog_;
  Loop loop_;
  Seat* current_;
  Gate::Id loopId_;
  napi_ref drain_ = nullptr;
  napi_ref onStop_ = nullptr;
  napi_ref onInterrupt_ = nullptr;
  std::chrono::milliseconds turnLimit_{0};
  int seats_ = 0;
  bool loopTerminated_ = false;
};

// Gives up the lock for a while, with JavaScript frames still on this thread's stack.
class Unlocked {
 public:
  explicit Unlocked(Realm& realm, bool wanted = true);
  ~Unlocked();
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

 private:
  Seat* seat_ = nullptr;
  Stop stop_ = Stop::kNone;
};

}  // namespace tsjni
