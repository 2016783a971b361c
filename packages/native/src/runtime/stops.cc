#include "runtime/stops.h"

#include <array>
#include <utility>

#include "runtime/realm.h"
#include "runtime/running_call.h"

namespace tsjni {
namespace {

constexpr std::chrono::milliseconds kBetweenLooks{5};
// A call that is past its deadline may still run short steps, such as its `finally` blocks.
constexpr std::chrono::milliseconds kShortStep{2};
constexpr std::chrono::microseconds kBetweenTries{20};

}  // namespace

Stops::Stops(Realm& realm, Watchdog& watchdog, napi_value onStop, std::string runtimeScript)
    : realm_(realm), watchdog_(watchdog), reprieve_(realm.v8().interrupts, std::move(runtimeScript)) {
  watchdog.connect(realm.v8().interrupts, [](void* data) { static_cast<Stops*>(data)->look(); }, this);
  napi_create_reference(realm.env(), onStop, 1, &onStop_);
}

void Stops::plan(Clock::time_point nextLook) {
  watchdog_.setAlarm(nextLook);
  // The alarm that this replaces may have been that of a stop which was put off.
  if (heapFull_) watchdog_.ringNow();
}

Stop Stops::cancel() {
  realm_.v8().interrupts.cancelTermination();
  const Stop reason = std::exchange(reason_, Stop::kNone);
  return std::exchange(heapFull_, false) ? Stop::kHeap : reason;
}

void Stops::guardHeap() {
  realm_.v8().heap.onHeapLimit([](void* data) { static_cast<Stops*>(data)->onHeapFull(); }, this);
}

void Stops::onHeapFull() {
  heapFull_ = true;
  watchdog_.ringNow();
}

// Runs in an interrupt.
void Stops::look() {
  if (realm_.fairLock().closed() || reason_ != Stop::kNone || realm_.isOnHomeThread()) return;
  ThreadState& threadState = realm_.current();
  const V8Api& v8 = realm_.v8();
  const Clock::time_point now = Clock::now();
  v8.threads.inScope([&] {
    Turn* turn = threadState.turn;
    const bool isLateHandler = now >= threadState.deadline;
    if (!heapFull_ && !isLateHandler && (turn == nullptr || !isOverdue(*turn, now))) {
      reprieve_.end();
      return plan(threadState.nextLook());
    }
    if (reprieve_.isGranted({threadState.deadline, turn == nullptr ? kNever : turn->start}, now, isLateHandler))
      return watchdog_.setAlarm(Clock::now() + kBetweenTries);

    reason_ = heapFull_ ? Stop::kHeap : Stop::kTimeout;
    if (stoppedCall_ != nullptr) napi_delete_reference(realm_.env(), std::exchange(stoppedCall_, nullptr));
    if (napi_value call = v8.contexts.runningCall()) napi_create_reference(realm_.env(), call, 1, &stoppedCall_);
    v8.interrupts.terminate([](void* data) { static_cast<Stops*>(data)->endStopOutsideHandler(); }, this);
  });
}

bool Stops::isOverdue(Turn& turn, Clock::time_point now) {
  if (turn.nextLook == kNever) return false;
  const Clock::duration sinceLastLook = now - std::exchange(turn.lastLook, now);
  turn.nextLook = now + kBetweenLooks;
  const RunningCall call(realm_);
  const TimeLimit limit = call.timeLimit();
  // Time before the first sight of a call may have been another's.
  const auto [entry, isFirstSight] = turn.used.try_emplace(limit.id);
  if (!isFirstSight) entry->second += sinceLastLook;
  const Clock::duration used = entry->second;

  if (limit.isPending) return now >= limit.deadline && used >= kShortStep;
  // What a call leaves behind is its fault if the caller still waits for it, or the call was a runaway already.
  // A server or an interval that it happened to start is not.
  const TaskScope* tasks = realm_.current().tasks;
  const bool delaysCaller = tasks != nullptr && tasks->isOwn(call);
  const bool applies = limit.id != 0 && (limit.hasExpired || delaysCaller || turn.start < limit.deadline);
  if (applies) return used >= limit.length;
  return turnLimit_.count() != 0 && used >= turnLimit_;
}

void Stops::endStopOutsideHandler() {
  ThreadState& threadState = realm_.current();
  // A handler's stop goes on unwinding, up to the native that called it.
  if (reason_ == Stop::kNone || threadState.tasks == nullptr) return;
  const Stop stop = cancel();
  stoppedInTurn_ = true;
  threadState.turn->nextLook = kNever;
  watch(kNever);
  realm_.v8().threads.inScope([&] {
    realm_.v8().contexts.unwindContext({}, nullptr);
    conclude(stop, true, false);
  });
  // Node goes straight on to the next callback, which has its own time.
  beginTurn(*threadState.turn);
}

void Stops::conclude(Stop stop, bool landed, bool inHandler) {
  napi_env env = realm_.env();
  std::array<napi_value, 3> arguments{};
  napi_get_undefined(env, &arguments[1]);
  if (stoppedCall_ != nullptr) {
    napi_get_reference_value(env, stoppedCall_, &arguments[1]);
    napi_delete_reference(env, std::exchange(stoppedCall_, nullptr));
  }
  reprieve_.end();
  if (stop == Stop::kHeap) realm_.v8().heap.restoreHeapLimit();
  napi_create_int32(env, static_cast<int>(stop), arguments.data());
  napi_get_boolean(env, inHandler, &arguments[2]);
  if (landed) realm_.call(onStop_, arguments.size(), arguments.data());
}

void Stops::limitTurns(std::chrono::milliseconds limit) {
  turnLimit_ = limit;
  if (limit.count() != 0) watchTurns();
}

void Stops::watchTurns() {
  Turn* underWay = realm_.current().turn;
  if (!std::exchange(watchesTurns_, true) && underWay != nullptr) beginTurn(*underWay);
}

void Stops::beginTurn(Turn& turn) {
  if (!watchesTurns_) return;
  turn.used.clear();
  turn.start = turn.lastLook = Clock::now();
  turn.nextLook = turn.start + kBetweenLooks;
  watch(realm_.current().nextLook());
}

bool Stops::endTurn(Turn& turn) {
  endStopOutsideHandler();
  turn.nextLook = kNever;
  watch(kNever);
  if (const Stop late = withdraw(); late != Stop::kNone) {
    realm_.v8().threads.inScope([&] { conclude(late, false, false); });
  }
  return std::exchange(stoppedInTurn_, false);
}

void Stops::close() {
  watchesTurns_ = false;
  watchdog_.close();
  napi_delete_reference(realm_.env(), onStop_);
  if (stoppedCall_ != nullptr) napi_delete_reference(realm_.env(), stoppedCall_);
}

}  // namespace tsjni
