#include "inbound/replicas.h"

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
thread_local const InboundState* latest = nullptr;

const Native* choose(const Native& original) {
  const Native* best = &original;
  int fewest = std::numeric_limits<int>::max();
  for (const Native* each = &original; each != nullptr; each = each->nextReplica) {
    if (each->isolate->realm.fairLock().closed()) continue;
    const ThreadState& threadState = threadStateIn(each->isolate->realm);
    if (threadState.holdsLock || threadState.depth > 0) return each;
    const int callers = each->isolate->callers;
    if (callers < fewest || (callers == fewest && each->isolate == latest)) {
      best = each;
      fewest = callers;
    }
  }
  return best;
}

}  // namespace

ChosenReplica::ChosenReplica(const Native& original) : native_(choose(original)) {
  // Two threads may have found the same realm free. The second looks once more.
  if (native_->isolate->callers++ > 0) {
    const Native* other = choose(original);
    if (other->isolate->callers == 0) {
      native_->isolate->callers--;
      native_ = other;
      native_->isolate->callers++;
    }
  }
  latest = native_->isolate;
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

std::vector<const Native*> allNatives() {
  const std::lock_guard lock(mutex);
  return {all().begin(), all().end()};
}

void addReplica(Native& original, Native& replica) {
  const std::lock_guard lock(mutex);
  replica.nextReplica = original.nextReplica.load();
  original.nextReplica = &replica;
}

}  // namespace tsjni
