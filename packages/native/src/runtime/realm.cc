#include "runtime/realm.h"

#include <unistd.h>

#include <algorithm>
#include <utility>

namespace tsjni {

Realm::Realm(napi_env env, std::unique_ptr<Engine> engine, const Hooks& hooks)
    : env_(env),
      engine_(std::move(engine)),
      watchdog_(
          *engine_, [](void* data) { static_cast<Realm*>(data)->stopScript(); }, this),
      loop_(*this, env),
      current_(&seatIn(*this)),
      loopId_(current_->id) {
  napi_create_reference(env, hooks.drain, 1, &drain_);
  napi_create_reference(env, hooks.onStop, 1, &onStop_);
  napi_create_reference(env, hooks.onInterrupt, 1, &onInterrupt_);
  // A process's first stack may be unlimited.
  constexpr uintptr_t kMostStack = uintptr_t{4} << 20U;
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  current_->engine = engine_->adoptSeat(std::max(current_->stackLimit, here - kMostStack));
  current_->isLoop = true;
  current_->holdsLock = gate_.tryEnter(current_->id);
}

bool Realm::lock(Seat& seat, const Gate::Patience& patience) {
  if (!gate_.enter(seat.id, seat.isLoop, patience)) return false;
  takeSeat(seat);
  return true;
}

bool Realm::tryLock(Seat& seat) {
  if (!gate_.tryEnter(seat.id)) return false;
  takeSeat(seat);
  return true;
}

void Realm::takeSeat(Seat& seat) {
  if (seat.engine) {
    seat.engine->resume();
  } else {
    seat.engine = engine_->createSeat(seat.stackLimit);
    seats_++;
  }
  seat.holdsLock = true;
  current_ = &seat;
  watchdog_.setDeadline(seat.deadline);
}

void Realm::unlock() {
  Seat& seat = *current_;
  watchdog_.setDeadline(Watchdog::kNever);
  // A stop that came too late for this thread must not hit the next one.
  watchdog_.recover();
  if (!seat.isLoop) loop_.wakeIfNeeded();
  seat.holdsLock = false;
  seat.engine->suspend(!seat.isLoop && seat.depth == 0);
  gate_.leave();
}

void Realm::vacate(Seat& seat) {
  // The holder may be waiting for this thread to end, as the `java` command does for main. A seat is cheap to lose.
  int patience = 20;
  if (seat.engine && !seat.isLoop && lock(seat, [&] { return --patience > 0; })) {
    seat.engine.reset();
    seats_--;
    gate_.leave();
  }
  // Without the lock, the destructor must not touch the isolate.
  std::ignore = seat.engine.release();
}

bool Realm::call(napi_ref function, size_t count, const napi_value* arguments) {
  napi_value callee = nullptr;
  napi_value result = nullptr;
  napi_get_reference_value(env_, function, &callee);
  if (napi_call_function(env_, callee, callee, count, arguments, &result) == napi_ok) return true;
  napi_get_and_clear_last_exception(env_, &result);
  return false;
}

void Realm::drain() {
  beginTurn();
  call(drain_, 0, nullptr);
  endTurn();
}

void Realm::interrupt() {
  const auto answer = [](void* data) {
    Realm& realm = *static_cast<Realm*>(data);
    if (!realm.gate_.closed()) realm.engine_->inScope([&] { realm.call(realm.onInterrupt_, 0, nullptr); });
  };
  if (!gate_.closed()) engine_->interrupt(answer, this);
}

void Realm::beginTurn() {
  if (!limitsTurns()) return;
  current_->deadline = Watchdog::Clock::now() + turnLimit_;
  watchdog_.setDeadline(current_->deadline);
}

void Realm::endTurn() {
  current_->deadline = Watchdog::kNever;
  watchdog_.setDeadline(Watchdog::kNever);
  if (std::exchange(loopTerminated_, false)) engine_->cancelTermination();
  reportStop();
}

void Realm::stopScript() {
  if (!watchdog_.stopped() || gate_.closed()) return;
  // Node ends the process if a callback of the loop leaves its async context open, and reporting closes that.
  // So it must come first. The loop may then go straight on to the next timer, which needs a limit of its own.
  if (current_->isLoop && current_->depth == 0) {
    reportStop();
    beginTurn();
    loopTerminated_ = true;
  }
  engine_->terminate();
}

void Realm::reportStop() {
  const Stop stop = watchdog_.recover();
  if (stop == Stop::kNone) return;
  engine_->inScope([&] {
    napi_value reason = nullptr;
    napi_create_int32(env_, static_cast<int>(stop), &reason);
    call(onStop_, 1, &reason);
  });
}

void Realm::close() {
  turnLimit_ = {};
  current_->deadline = Watchdog::kNever;
  watchdog_.setDeadline(Watchdog::kNever);
  gate_.close();
  loop_.close();
  napi_delete_reference(env_, drain_);
  napi_delete_reference(env_, onStop_);
  napi_delete_reference(env_, onInterrupt_);
  engine_->close();
}

Unlocked::Unlocked(Realm& realm, bool wanted) {
  if (!wanted || realm.gate().closed()) return;
  seat_ = &realm.current();
  realm.watchdog().setDeadline(Watchdog::kNever);
  stop_ = realm.watchdog().recover();
  realm.unlock();
}

Unlocked::~Unlocked() {
  if (seat_ == nullptr) return;
  // Returning would run JavaScript frames of an isolate that has shut down.
  while (!seat_->realm->lock(*seat_)) pause();
  if (stop_ != Stop::kNone) seat_->realm->watchdog().stop(stop_);
}

}  // namespace tsjni
