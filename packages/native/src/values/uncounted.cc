#include "values/uncounted.h"

#include <algorithm>
#include <mutex>
#include <utility>
#include <vector>

namespace tsjni {
namespace {

constexpr size_t kSmallestSweep = 1024;

struct Kept {
  jobject buffer;
  std::weak_ptr<void> memory;
};

std::mutex mutex;
size_t nextSweep = kSmallestSweep;

std::vector<Kept>& all() {
  // Never destroyed: other threads run during exit().
  static auto* list = new std::vector<Kept>();
  return *list;
}

void dropDead(JNIEnv* java) {
  std::erase_if(all(), [&](const Kept& kept) {
    const bool dead = kept.memory.expired();
    if (dead) java->DeleteGlobalRef(kept.buffer);
    return dead;
  });
  nextSweep = std::max(kSmallestSweep, all().size() * 2);
}

}  // namespace

void keepUncounted(JNIEnv* java, jobject buffer, std::weak_ptr<void> memory) {
  const std::lock_guard lock(mutex);
  if (all().size() >= nextSweep) dropDead(java);
  all().push_back({java->NewGlobalRef(buffer), std::move(memory)});
}

void sweepUncounted(JNIEnv* java) {
  const std::lock_guard lock(mutex);
  dropDead(java);
}

}  // namespace tsjni
