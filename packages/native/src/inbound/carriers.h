#pragma once

#include <atomic>
#include <cstdint>

namespace tsjni {

// Counts a virtual thread's call for as long as it lives. The bridge's Carriers.java reads the counts.
class PinnedCarrier {
 public:
  explicit PinnedCarrier(bool isVirtual) : counts_(isVirtual) {
    if (counts_) begun++;
  }
  ~PinnedCarrier() {
    if (counts_) ended++;
  }
  PinnedCarrier(const PinnedCarrier&) = delete;
  PinnedCarrier& operator=(const PinnedCarrier&) = delete;

  static inline std::atomic<int64_t> begun{0};
  static inline std::atomic<int64_t> ended{0};

 private:
  bool counts_;
};

}  // namespace tsjni
