#include "jni/twins.h"

#include <limits>
#include <mutex>
#include <vector>

namespace tsjni {
namespace {

std::mutex mutex;

std::vector<Native*>& all() {
  // Never destroyed: other threads run during exit().
  static auto* natives = new std::vector<Native*>();
  return *natives;
}

// Changing realms costs V8 a swap of thread state, and the CPU its caches.
thread_local const Side* latest = nullptr;

const Native* choose(const Native& original) {
  const Native* best = &original;
  int fewest = std::numeric_limits<int>::max();
  for (const Native* each = &original; each != nullptr; each = each->twin) {
    if (each->side->realm.gate().closed()) continue;
    const Seat& seat = seatIn(each->side->realm);
    if (seat.holdsLock || seat.depth > 0) return each;
    const int callers = each->side->callers;
    if (callers < fewest || (callers == fewest && each->side == latest)) {
      best = each;
      fewest = callers;
    }
  }
  return best;
}

}  // namespace

ChosenTwin::ChosenTwin(const Native& original) : native_(choose(original)) {
  // Two threads may have found the same realm free. The second looks once more.
  if (native_->side->callers++ > 0) {
    const Native* other = choose(original);
    if (other->side->callers == 0) {
      native_->side->callers--;
      native_ = other;
      native_->side->callers++;
    }
  }
  latest = native_->side;
}

int32_t enrol(Native* native) {
  const std::lock_guard lock(mutex);
  all().push_back(native);
  return static_cast<int32_t>(all().size() - 1);
}

Native& nativeNumbered(int32_t number) {
  const std::lock_guard lock(mutex);
  return *all()[number];
}

void addTwin(Native& original, Native& twin) {
  const std::lock_guard lock(mutex);
  twin.twin = original.twin.load();
  original.twin = &twin;
}

}  // namespace tsjni
