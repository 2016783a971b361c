#pragma once

#include <node_api.h>
#include <uv.h>

#include <atomic>
#include <cstdint>

#include "runtime/idle_time.h"

namespace tsjni {

class Realm;

uv_loop_t* loopOf(napi_env env);

// Makes Node's own event loop sleep without the lock. It is the same under both hosts.
class Loop {
 public:
  Loop(Realm& realm, napi_env env);

  // Called with the lock, before another thread gives it up: that thread may have added a timer or a socket.
  void wakeIfNeeded() {
    if (asleep_) wakeIfDueSooner();
  }
  void stop() { stopped_ = true; }
  void close();

 private:
  void sleep();
  void wakeIfDueSooner();

  Realm& realm_;
  uv_loop_t* loop_;
  IdleTime idleTime_;
  uv_prepare_t beforePoll_{};
  uv_idle_t skipPoll_{};
  uv_async_t alarm_{};
  bool asleep_ = false;
  std::atomic<bool> stopped_{false};
  uint64_t wakeTime_ = 0;
};

}  // namespace tsjni
