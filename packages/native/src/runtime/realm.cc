#include "runtime/realm.h"

#include <unistd.h>

#include <algorithm>
#include <tuple>
#include <utility>

namespace tsjni {

Realm::Realm(napi_env env, std::unique_ptr<Engine> engine, const Hooks& hooks)
    : env_(env),
      engine_(std::move(engine)),
      stops_(*this, hooks.onStop, hooks.runtimeScript),
      loop_(*this, env),
      current_(&seatIn(*this)),
      loopId_(current_->id) {
  napi_create_reference(env, hooks.drain, 1, &drain_);
  // A process's first stack may be unlimited.
  constexpr uintptr_t kMostStack = uintptr_t{4} << 20U;
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  current_->engine = engine_->adoptSeat(std::max(current_->stackLimit, here - kMostStack));
  current_->isLoop = true;
  current_->turn = &loopTurn_;
  current_->tasks = &loopTasks_;
  current_->holdsLock = gate_.tryEnter(current_->id);
  addonLocals_.adoptLoadedAddons();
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
  stops_.watch(seat.nextLook());
}

void Realm::unlock() {
  Seat& seat = *current_;
  stops_.watch(kNever);
  // A stop that came too late for this thread must not hit the next one.
  if (const Stop late = stops_.withdraw(); late != Stop::kNone) {
    engine_->inScope([&] { stops_.conclude(late, false, false); });
  }
  if (!seat.isLoop) loop_.wakeIfNeeded();
  addonLocals_.leave();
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

void Realm::drain(double request) {
  Seat& seat = *current_;
  TaskScope tasks(request);
  Turn turn;
  // A handler below this, which waits in `blocking`, lends the tasks neither its context nor its deadline.
  const std::unique_ptr<SavedContext> context = seat.depth > 0 ? engine_->setContextAside() : nullptr;
  const auto outer = std::tuple(std::exchange(seat.tasks, &tasks), std::exchange(seat.turn, &turn),
                                std::exchange(seat.deadline, kNever), std::exchange(seat.releasing, false));
  seat.depth++;
  do {
    stops_.beginTurn(turn);
    engine_->inScope([&] {
      if (!call(drain_, 0, nullptr)) engine_->unwindContext({}, nullptr);
    });
  } while (stops_.endTurn(turn));
  seat.depth--;
  tasks.showOwnLocals(seat.java);
  std::tie(seat.tasks, seat.turn, seat.deadline, seat.releasing) = outer;
  stops_.watch(seat.nextLook());
}

void Realm::endLoopTurn() {
  const bool stopped = stops_.endTurn(loopTurn_);
  loopTasks_.showOwnLocals(current_->java);
  if (!stopped) return;
  engine_->addScopeDepth(1);
  drain(0);
  engine_->addScopeDepth(-1);
}

void Realm::runOnHomeThread(const std::function<void()>& job) {
  if (onHomeThread_ || gate_.closed()) return job();
  if (!homeThread_) homeThread_ = std::make_unique<HomeThread>();
  const Stop withdrawn = stops_.withdraw();
  onHomeThread_ = true;
  current_->engine->suspend(false);
  homeThread_->run([&] {
    if (homeSeat_) {
      homeSeat_->resume();
    } else {
      homeSeat_ = engine_->createSeat(stackLimitOfThread());
    }
    engine_->inScope([&] { job(); });
    homeSeat_->suspend(false);
  });
  current_->engine->resume();
  onHomeThread_ = false;
  stops_.watch(current_->nextLook());
  stops_.resume(withdrawn);
}

void Realm::close() {
  current_->deadline = kNever;
  loopTurn_.nextLook = kNever;
  loopTasks_.showOwnLocals(current_->java);
  stops_.close();
  gate_.close();
  loop_.close();
  if (homeThread_) homeThread_->run({});
  // Like every seat of a thread that outlives the isolate, it must not touch that any more.
  std::ignore = homeSeat_.release();
  napi_delete_reference(env_, drain_);
  engine_->close();
}

void Unlocked::giveUp(Realm& realm) {
  if (realm.gate().closed()) return;
  seat_ = &realm.current();
  stop_ = realm.stops().withdraw();
  realm.unlock();
}

void Unlocked::takeBack() {
  // Returning would run JavaScript frames of an isolate that has shut down.
  while (!seat_->realm->lock(*seat_)) pause();
  seat_->realm->stops().resume(stop_);
}

}  // namespace tsjni
