#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace tsjni {

// The numbers of slots, by their objects' identity hashes. It outgrows the CPU's caches, so the hashes stand side by
// side: a search then reads one line of memory, where a chain would read one for each link.
class IdentityIndex {
 public:
  // The first slot with this hash that `isMeant` accepts, or -1.
  template <typename IsMeant>
  int32_t find(int32_t hash, IsMeant isMeant) const {
    for (size_t at = homeOf(hash); entries_[at].slot >= 0; at = after(at)) {
      if (entries_[at].hash == hash && isMeant(entries_[at].slot)) return entries_[at].slot;
    }
    return -1;
  }

  void add(int32_t hash, int32_t slot) {
    if (2 * ++count_ > entries_.size()) {
      for (const Entry& entry : std::exchange(entries_, std::vector<Entry>(2 * entries_.size()))) {
        if (entry.slot >= 0) place(entry);
      }
    }
    place({hash, slot});
  }

  void remove(int32_t hash, int32_t slot) {
    size_t gap = homeOf(hash);
    while (entries_[gap].slot != slot) gap = after(gap);
    // A search ends at a gap, so each later entry that was pushed past this one moves up.
    for (size_t at = after(gap); entries_[at].slot >= 0; at = after(at)) {
      if (((at - homeOf(entries_[at].hash)) & mask()) < ((at - gap) & mask())) continue;
      entries_[std::exchange(gap, at)] = entries_[at];
    }
    entries_[gap] = {};
    count_--;
  }

 private:
  struct Entry {
    int32_t hash = 0;
    int32_t slot = -1;
  };

  size_t mask() const { return entries_.size() - 1; }
  size_t after(size_t at) const { return (at + 1) & mask(); }
  // A JVM may count its hashes up, or take addresses. Those would make one long run.
  size_t homeOf(int32_t hash) const { return ((static_cast<uint32_t>(hash) * 0x9e3779b97f4a7c15U) >> 32U) & mask(); }

  void place(const Entry& entry) {
    size_t at = homeOf(entry.hash);
    while (entries_[at].slot >= 0) at = after(at);
    entries_[at] = entry;
  }

  // Their number is a power of two, and half of them at least are empty.
  std::vector<Entry> entries_ = std::vector<Entry>(2048);
  size_t count_ = 0;
};

}  // namespace tsjni
