#include "values/blocks.h"

#include <algorithm>
#include <bit>
#include <chrono>
#include <cstdlib>
#include <deque>
#include <mutex>

#include "platform/internals.h"

namespace tsjni {
namespace {

using Clock = std::chrono::steady_clock;

constexpr size_t kMostKept = size_t{32} << 20U;
constexpr std::chrono::seconds kLongestKept{2};

// Eight sizes between two powers of two, so that arrays of about one size share their blocks.
size_t capacityFor(size_t size) {
  const size_t mask = (std::bit_floor(size) / 8) - 1;
  return (size + mask) & ~mask;
}

class Spares {
 public:
  // The latest, which the caches are most likely to have.
  void* take(size_t capacity) {
    const std::lock_guard lock(mutex_);
    const auto found = std::ranges::find(spares_, capacity, &Spare::capacity);
    if (found == spares_.end()) return nullptr;
    void* data = found->data;
    total_ -= capacity;
    spares_.erase(found);
    return data;
  }

  void put(void* data, size_t capacity) {
    const std::lock_guard lock(mutex_);
    spares_.push_front({data, capacity, Clock::now()});
    total_ += capacity;
    while (total_ > kMostKept) freeOldest();
  }

  void trim() {
    const std::lock_guard lock(mutex_);
    const Clock::time_point limit = Clock::now() - kLongestKept;
    while (!spares_.empty() && spares_.back().since < limit) freeOldest();
  }

 private:
  struct Spare {
    void* data;
    size_t capacity;
    Clock::time_point since;
  };

  void freeOldest() {
    std::free(spares_.back().data);
    total_ -= spares_.back().capacity;
    spares_.pop_back();
  }

  std::mutex mutex_;
  std::deque<Spare> spares_;
  size_t total_ = 0;
};

Spares& spares() {
  // Never destroyed: V8's threads drop blocks during exit().
  static auto* all = new Spares();
  return *all;
}

const bool kReuses = Probes::fastPath("fast-reused-blocks");

bool isReused(size_t size) { return size >= Block::kLarge && size <= kMostKept / 2 && kReuses; }

}  // namespace

Block::Block(size_t size) {
  if (size == 0) return;
  const size_t capacity = isReused(size) ? capacityFor(size) : size;
  void* data = isReused(size) ? spares().take(capacity) : nullptr;
  // NOLINTNEXTLINE(clang-analyzer-optin.portability.UnixAPI): the capacity is never less than the size.
  if (data == nullptr) data = std::malloc(capacity);
  if (data != nullptr) bytes_ = {static_cast<std::byte*>(data), size};
}

void Block::drop(void* data, size_t size, void* /*unused*/) {
  if (isReused(size)) {
    spares().put(data, capacityFor(size));
  } else {
    std::free(data);
  }
}

void Block::trim() { spares().trim(); }

}  // namespace tsjni
