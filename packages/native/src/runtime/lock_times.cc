#include "runtime/lock_times.h"

#include <algorithm>
#include <utility>

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

int64_t ifLong(int64_t ticks) {
  constexpr int64_t kLongNanos = 20'000'000;
  return Ticks::toNanos(ticks) >= kLongNanos ? ticks : 0;
}

}  // namespace

void LockTimes::LongTurn::report(JNIEnv* java) const {
  if (java == nullptr || !isReporting) return;
  const ExceptionSetAside aside(java);
  const StaticMethod& method = Vm::get()->noteLongTurn;
  java->CallStaticVoidMethod(method.owner, method.id, jlong{Ticks::toNanos(waited)}, jlong{Ticks::toNanos(held)});
  if (threw(java)) java->ExceptionClear();
}

int64_t LockTimes::beginWait() {
  const int64_t start = Ticks::now();
  const std::lock_guard lock(mutex_);
  waitBalance_ -= static_cast<uint64_t>(start);
  waits_++;
  return start;
}

LockTimes::LongTurn LockTimes::endWait(int64_t start, bool failed) {
  const int64_t length = Ticks::between(start, Ticks::now());
  if (!failed) longWait_ = ifLong(length);
  const std::lock_guard lock(mutex_);
  waitBalance_ += static_cast<uint64_t>(start + length);
  waits_--;
  return {failed ? ifLong(length) : 0, 0};
}

LockTimes::LongTurn LockTimes::takeLongTurn(int64_t held) { return {std::exchange(longWait_, 0), ifLong(held)}; }

int64_t LockTimes::waitedNanos() {
  const std::lock_guard lock(mutex_);
  const uint64_t sum = waitBalance_ + (waits_ * static_cast<uint64_t>(Ticks::now()));
  mostWaited_ = std::max(mostWaited_, static_cast<int64_t>(sum));
  return Ticks::toNanos(mostWaited_);
}

int64_t LockTimes::heldNanos() {
  const std::lock_guard lock(mutex_);
  const int64_t before = held_.get();
  const int64_t since = since_.get();
  mostHeld_ = std::max(mostHeld_, before + (since == 0 ? 0 : Ticks::between(since, Ticks::now())));
  return Ticks::toNanos(mostHeld_);
}

}  // namespace tsjni
