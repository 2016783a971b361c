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

  template <typename Wait>
  bool whileQueued(bool bounded, Wait wait) const {
    if (counts_) queued(bounded)++;
    const bool result = wait();
    if (counts_) queued(bounded)--;
    return result;
  }

  static std::atomic<int32_t>& queued(bool bounded) { return bounded ? queuedBounded_ : queuedUnbounded_; }

  static inline std::atomic<int64_t> begun{0};
  static inline std::atomic<int64_t> ended{0};

 private:
  static inline std::atomic<int32_t> queuedBounded_{0};
  static inline std::atomic<int32_t> queuedUnbounded_{0};

  bool counts_;
};

}  // namespace tsjni
