#include "runtime/realm.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "platform/system.h"

namespace tsjni {

Realm::Realm(napi_env env, const V8Api& v8, const Hooks& hooks)
    : env_(env),
      v8_(v8),
      stops_(*this, *hooks.watchdog, hooks.onStop, hooks.runtimeScript),
      loop_(*this, env),
      current_(&threadStateIn(*this)),
      loopId_(current_->id) {
  napi_create_reference(env, hooks.drain, 1, &drain_);
  // A process's first stack may be unlimited.
  constexpr uintptr_t kMostStack = uintptr_t{4} << 20U;
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  current_->v8 = v8_.threads.adoptThreadState(std::max(current_->stackLimit, here - kMostStack));
  current_->isLoop = true;
  current_->turn = &loopTurn_;
  current_->tasks = &loopTasks_;
  current_->holdsLock = fairLock_.tryEnter(current_->id);
  lockTimes_.taken();
  addonLocals_.adoptLoadedAddons();
}

bool Realm::lock(ThreadState& threadState, const FairLock::KeepWaiting& keepWaiting, Clock::time_point deadline) {
  if (tryLock(threadState)) return true;
  const int64_t start = lockTimes_.beginWait();
  const bool entered = fairLock_.enter(threadState.id, threadState.isLoop, keepWaiting, deadline);
  if (const LockTimes::LongTurn turn = lockTimes_.endWait(start, !entered)) turn.report(threadState.java);
  if (entered) takeThreadState(threadState);
  return entered;
}

bool Realm::tryLock(ThreadState& threadState) {
  if (!fairLock_.tryEnter(threadState.id)) return false;
  takeThreadState(threadState);
  return true;
}

void Realm::takeThreadState(ThreadState& threadState) {
  if (threadState.v8) {
    threadState.v8->resume();
  } else {
    threadState.v8 = v8_.threads.createThreadState(threadState.stackLimit);
    seats_.add();
  }
  threadState.holdsLock = true;
  current_ = &threadState;
  lockTimes_.taken();
  addonLocals_.enter();
  stops_.watch(threadState.nextLook());
}

void Realm::unlock(int64_t now) {
  ThreadState& threadState = *current_;
  stops_.watch(kNever);
  // A stop that came too late for this thread must not hit the next one.
  if (const Stop late = stops_.withdraw(); late != Stop::kNone) {
    v8_.threads.inScope([&] { stops_.conclude(late, false, false); });
  }
  if (!threadState.isLoop) loop_.wakeIfNeeded();
  addonLocals_.leave();
  threadState.holdsLock = false;
  threadState.v8->suspend(!threadState.isLoop && threadState.depth == 0);
  const LockTimes::LongTurn turn = lockTimes_.givenUp(now);
  fairLock_.leave();
  if (turn) turn.report(threadState.java);
}

// The holder may be waiting for this thread to end, as the `java` command does for main. Under Windows, it may also be
// waiting for another to start, which this one holds up. A thread state is cheap to lose.
bool Realm::lockToVacate(ThreadState& threadState) {
  constexpr std::chrono::seconds kLongestWait{2};
  const bool isHopeless = stuckHolder_ != 0 && fairLock_.holder() == stuckHolder_;
  const bool entered = !isHopeless && fairLock_.enter(threadState.id, true, nullptr, Clock::now() + kLongestWait);
  stuckHolder_ = entered ? 0 : fairLock_.holder();
  if (entered) takeThreadState(threadState);
  return entered;
}

void Realm::vacate(ThreadState& threadState) {
  if (threadState.v8 && !threadState.isLoop && lockToVacate(threadState)) {
    threadState.v8.reset();
    seats_.add(-1);
    lockTimes_.givenUp(Ticks::now());
    addonLocals_.leave();
    fairLock_.leave();
  }
  // Without the lock, the destructor must not touch the isolate.
  std::ignore = threadState.v8.release();
}

bool Realm::call(napi_ref function, size_t count, const napi_value* arguments) {
  napi_value callee = nullptr;
  napi_value result = nullptr;
  napi_get_reference_value(env_, function, &callee);
  if (napi_call_function(env_, callee, callee, count, arguments, &result) == napi_ok) return true;
  napi_get_and_clear_last_exception(env_, &result);
  return false;
}

void Realm::drain(double request) {
  ThreadState& threadState = *current_;
  TaskScope tasks(request);
  Turn turn;
  // A handler below this, which waits in `blocking`, lends the tasks neither its context nor its deadline.
  const std::unique_ptr<SavedContext> context = threadState.depth > 0 ? v8_.contexts.setContextAside() : nullptr;
  const auto outer =
      std::tuple(std::exchange(threadState.tasks, &tasks), std::exchange(threadState.turn, &turn),
                 std::exchange(threadState.deadline, kNever), std::exchange(threadState.releasing, false));
  threadState.depth++;
  do {
    stops_.beginTurn(turn);
    v8_.threads.inScope([&] {
      if (!call(drain_, 0, nullptr)) v8_.contexts.unwindContext({}, nullptr);
    });
  } while (stops_.endTurn(turn));
  threadState.depth--;
  tasks.showOwnLocals(threadState.java);
  std::tie(threadState.tasks, threadState.turn, threadState.deadline, threadState.releasing) = outer;
  stops_.watch(threadState.nextLook());
}

void Realm::endLoopTurn() {
  const bool stopped = stops_.endTurn(loopTurn_);
  loopTasks_.showOwnLocals(current_->java);
  if (!stopped) return;
  v8_.contexts.addScopeDepth(1);
  drain(0);
  v8_.contexts.addScopeDepth(-1);
}

bool Realm::runOnHomeThread(const std::function<void()>& job) {
  if (onHomeThread_ || fairLock_.closed()) {
    job();
    return true;
  }
  if (!homeThread_) homeThread_ = HomeThread::start();
  if (!homeThread_) return false;
  const Stop withdrawn = stops_.withdraw();
  onHomeThread_ = true;
  current_->v8->suspend(false);
  homeThread_->run([&] {
    if (homeThreadState_) {
      homeThreadState_->resume();
    } else {
      homeThreadState_ = v8_.threads.createThreadState(stackLimitOfThread());
    }
    v8_.threads.inScope([&] { job(); });
    homeThreadState_->suspend(false);
  });
  current_->v8->resume();
  onHomeThread_ = false;
  stops_.watch(current_->nextLook());
  stops_.resume(withdrawn);
  return true;
}

void Realm::close() {
  current_->deadline = kNever;
  loopTurn_.nextLook = kNever;
  loopTasks_.showOwnLocals(current_->java);
  stops_.close();
  lockTimes_.givenUp(Ticks::now());
  fairLock_.close();
  loop_.close();
  if (homeThread_) homeThread_->run({});
  // Like the state of every thread that outlives the isolate, it must not touch that any more.
  std::ignore = homeThreadState_.release();
  napi_delete_reference(env_, drain_);
  v8_.session.close();
}

void Unlocked::giveUp(Realm& realm) {
  if (realm.fairLock().closed()) return;
  threadState_ = &realm.current();
  stop_ = realm.stops().withdraw();
  realm.unlock();
}

void Unlocked::takeBack() {
  // Returning would run JavaScript frames of an isolate that has shut down.
  if (!threadState_->realm->lock(*threadState_)) sleepForever();
  threadState_->realm->stops().resume(stop_);
}

}  // namespace tsjni
