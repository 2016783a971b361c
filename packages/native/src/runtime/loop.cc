#include "runtime/loop.h"

#include <array>
#include <limits>

#include "platform/process.h"
#include "platform/system.h"
#include "runtime/realm.h"

namespace tsjni {
namespace {

template <typename Handle>
uv_handle_t* handle(Handle& specific) {
  return reinterpret_cast<uv_handle_t*>(&specific);
}

}  // namespace

uv_loop_t* loopOf(napi_env env) {
  uv_loop_t* loop = nullptr;
  napi_get_uv_event_loop(env, &loop);
  return loop;
}

Loop::Loop(Realm& realm, napi_env env) : realm_(realm), loop_(loopOf(env)), idleTime_(loop_) {
  uv_prepare_init(loop_, &beforePoll_);
  uv_idle_init(loop_, &skipPoll_);
  uv_async_init(loop_, &alarm_, [](uv_async_t*) {});
  beforePoll_.data = this;
  uv_prepare_start(&beforePoll_, [](uv_prepare_t* prepare) { static_cast<Loop*>(prepare->data)->sleep(); });
  for (uv_handle_t* each : {handle(beforePoll_), handle(skipPoll_), handle(alarm_)}) uv_unref(each);
}

void Loop::sleep() {
  if (realm_.fairLock().closed()) return;
  realm_.endLoopTurn();
  realm_.aroundSleep(true);
  uv_update_time(loop_);
  const int wait = timeToSleep(loop_);
  if (wait != 0 || stopped_ || realm_.fairLock().contended()) {
    asleep_ = wait != 0;
    wakeTime_ = wait < 0 ? std::numeric_limits<uint64_t>::max() : uv_now(loop_) + static_cast<uint64_t>(wait);
    void* taken = nullptr;
    // Node 24 aborts if no handle scope is open around an Unlocker.
    realm_.v8().threads.inScope([&] {
      const Unlocked unlocked(realm_);
      const IdleTime::Period idle(idleTime_);
      taken = waitForEvent(loop_, wait);
      if (stopped_) sleepForever();
    });
    returnEvent(loop_, taken);
    asleep_ = false;
  }
  // libuv polls next, with the lock held, and would sleep there if a new watcher was all the work that it had.
  // An active idle handle keeps it from that.
  uv_idle_start(&skipPoll_, [](uv_idle_t* idle) { uv_idle_stop(idle); });
  realm_.aroundSleep(false);
  realm_.beginLoopTurn();
}

void Loop::wakeIfDueSooner() {
  const int wait = timeToSleep(loop_);
  if (wait < 0 || (wait > 0 && uv_now(loop_) + static_cast<uint64_t>(wait) >= wakeTime_)) return;
  asleep_ = false;
  uv_async_send(&alarm_);
}

void Loop::close() {
  for (uv_handle_t* each : {handle(beforePoll_), handle(skipPoll_), handle(alarm_)}) uv_close(each, nullptr);
}

}  // namespace tsjni
